import { Check } from 'lucide-react';
import { Button } from '../../ui/button';
import { ModalFooter } from '../../ui/dialog';
import { useDialog } from '../../ui/use-dialog';
import { api } from '../api/client';
import { useAction } from '../api/use-action';
import { trackCommand } from '../players/command-toast';
import { ReasonDialog } from '../recovery/reason-dialog';
import { trackRelease } from '../releases/release-toast';
import { isOpen, type ProposalDetails } from './proposal';

export function ProposalActions({ proposal }: { proposal: ProposalDetails }) {
  const { id, type, title, state, proposedBy, needsAttention, forbidden } = proposal;
  const [dialog, openDialog] = useDialog();
  const withdraw = useAction(() => api.reviews.withdraw.mutate({ id }));
  const dismiss = useAction(() => api.reviews.dismiss.mutate({ id }));
  const approve = useAction(async () => {
    const outcome = await api.reviews.approve.mutate({ id });
    if (outcome.release !== null) trackRelease(outcome.release);
    if (outcome.state === 'done' && type === 'command') trackCommand(id, title);
  });

  function reject() {
    openDialog((onClose) => (
      <ReasonDialog
        danger
        title="Reject this proposal?"
        subtitle={title}
        verb="Reject"
        onConfirm={(reason) => api.reviews.reject.mutate({ id, reason })}
        onClose={onClose}
      >
        <p className="text-muted">
          {proposedBy} will see your reason. {type === 'release' && 'Drafts stay as they are.'}
        </p>
      </ReasonDialog>
    ));
  }

  if (needsAttention) {
    return (
      <ModalFooter>
        <Button forbidden={forbidden.dismiss} {...dismiss}>
          Mark as seen
        </Button>
      </ModalFooter>
    );
  }
  if (!isOpen(proposal)) return null;
  return (
    <ModalFooter>
      <Button variant="ghost" className="mr-auto" forbidden={forbidden.withdraw} {...withdraw}>
        Withdraw
      </Button>
      <Button forbidden={forbidden.decide} onClick={reject}>
        Reject
      </Button>
      {state === 'waiting' && (
        <Button variant="primary" icon={Check} forbidden={forbidden.decide} {...approve}>
          Approve
        </Button>
      )}
      {dialog}
    </ModalFooter>
  );
}
