import { useQuery } from '@tanstack/react-query';
import { type ProgressState, ProgressToast, showProgress } from '../../ui/progress-toast';
import { type Outputs, trpc } from '../api/client';
import { trackProposal } from '../review/proposal-toast';
import { type Command, describeAction, describeOutcome, lookOf } from './command';

const PROGRESS: Record<Command['state'], ProgressState> = {
  // A player may be away for days; the list of commands goes on showing it.
  waiting: 'attention',
  sent: 'pending',
  done: 'success',
  failed: 'attention',
  cancelled: 'attention',
  needs_checking: 'attention',
  checked: 'success',
};

function CommandToast({ id, player }: { id: string; player: string }) {
  const { data: command } = useQuery(trpc.commands.get.queryOptions({ id }));
  if (!command)
    return <ProgressToast id={id} state="pending" headline={`Sending to ${player}`} details={[]} />;
  return (
    <ProgressToast
      id={id}
      state={PROGRESS[command.state]}
      headline={`${describeAction(command.action)}: ${lookOf(command).label.toLowerCase()}`}
      details={[describeOutcome(command) ?? player]}
    />
  );
}

export function trackCommand(id: string, player: string): void {
  showProgress(id, <CommandToast id={id} player={player} />);
}

export type Granted = Outputs['commands']['give'];

/** For a command that may have to wait for approval. */
export function trackGrant({ id, proposal }: Granted, player: string): void {
  if (proposal) trackProposal(proposal);
  else trackCommand(id, player);
}
