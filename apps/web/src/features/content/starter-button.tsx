import { useQuery } from '@tanstack/react-query';
import { toast } from 'sonner';
import { Button } from '../../ui/button';
import { formatCount } from '../../ui/format';
import { useDialog } from '../../ui/use-dialog';
import { api, trpc } from '../api/client';
import { useAction } from '../api/use-action';
import { ConfirmDialog } from '../forms/form-dialog';
import { useForbiddenOn } from '../session/member';
import { announce } from './actions/action';

async function addStarterContent() {
  announce(await api.starter.add.mutate(), 'Your own content already uses all of its keys');
}

async function removeStarterContent() {
  const { kept, ...published } = await api.starter.remove.mutate();
  announce(published, 'Nothing was removed');
  if (kept.length > 0) toast(`Kept ${formatCount(kept.length, 'sample')} that you edited or use`);
}

export function useHasStarterContent(): boolean {
  return Boolean(useQuery(trpc.starter.status.queryOptions()).data?.documents);
}

export function StarterButton() {
  const isInstalled = useHasStarterContent();
  const forbidden = useForbiddenOn('everywhere', 'content.publish');
  const add = useAction(addStarterContent);
  const [dialog, openDialog] = useDialog();

  function confirmRemoval() {
    openDialog((onClose) => (
      <ConfirmDialog
        title="Remove the starter content?"
        action="Remove and publish"
        onConfirm={removeStarterContent}
        onClose={onClose}
      >
        <p className="text-muted">
          This publishes a release. Whatever you have edited, or use in content of your own, stays.
        </p>
      </ConfirmDialog>
    ));
  }

  return (
    <>
      <Button forbidden={forbidden} {...(isInstalled ? { onClick: confirmRemoval } : add)}>
        {isInstalled ? 'Remove samples' : 'Publish samples'}
      </Button>
      {dialog}
    </>
  );
}
