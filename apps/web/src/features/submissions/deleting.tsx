import { Trash2 } from 'lucide-react';
import { toast } from 'sonner';
import { Button } from '../../ui/button';
import { formatCount } from '../../ui/format';
import { useDialog } from '../../ui/use-dialog';
import { api, type Outputs } from '../api/client';
import { ConfirmDialog } from '../forms/form-dialog';
import { RetentionButton } from '../forms/retention-button';
import { useWhyForbidden } from '../session/member';

export type ListedSubmission = Outputs['submissions']['list']['rows'][number];

type DeleteButtonProps = { submissions: ListedSubmission[]; onDeleted?(): void };

export function DeleteButton({ submissions, onDeleted }: DeleteButtonProps) {
  const whyForbidden = useWhyForbidden();
  const [dialog, openDialog] = useDialog();
  const forbidden = [...new Set(submissions.map(({ serverId }) => serverId))]
    .map((serverId) => whyForbidden({ serverId }, 'submissions.delete'))
    .find(Boolean);

  async function remove() {
    const { deleted } = await api.submissions.delete.mutate({
      ids: submissions.map(({ id }) => id),
    });
    toast(`Deleted ${formatCount(deleted, 'submission')}`);
    onDeleted?.();
  }

  function ask() {
    const title = `Delete ${formatCount(submissions.length, 'submission')}?`;
    openDialog((onClose) => (
      <ConfirmDialog title={title} action="Delete" onConfirm={remove} onClose={onClose}>
        <p>The answers are gone for good. What the form's actions did is not undone.</p>
      </ConfirmDialog>
    ));
  }

  return (
    <>
      <Button icon={Trash2} forbidden={forbidden} onClick={ask}>
        Delete
      </Button>
      {dialog}
    </>
  );
}

export function SubmissionRetentionButton() {
  return (
    <RetentionButton
      subject="submissions are"
      load={() => api.submissions.retention.query()}
      save={(days) => api.submissions.setRetention.mutate({ days })}
    >
      Older submissions are deleted for good, on all servers, starting within ten minutes.
    </RetentionButton>
  );
}
