import { Ban, RotateCw } from 'lucide-react';
import { toast } from 'sonner';
import { Button } from '../../ui/button';
import { formatCount } from '../../ui/format';
import { useDialog } from '../../ui/use-dialog';
import { api } from '../api/client';
import { useAction } from '../api/use-action';
import { ReasonDialog } from '../recovery/reason-dialog';
import { useForbiddenOn } from '../session/member';
import { describeTotal, type Spawn } from './spawn';

export function SpawnActions({ spawn }: { spawn: Spawn }) {
  const { id, counts } = spawn;
  const forbidden = useForbiddenOn(spawn, 'players.give');
  const [dialog, openDialog] = useDialog();

  // It asks nothing first: a spawn that is under way is stopped in a hurry.
  const cancel = useAction(async () => {
    const { players } = await api.spawns.cancel.mutate({ id });
    toast(`Cancelled for ${formatCount(players, 'player')}`);
  });

  const resend = useAction(async () => {
    const commandIds = (await api.spawns.failed.query({ id })).map((command) => command.id);
    const players = commandIds.length;
    openDialog((onClose) => (
      <ReasonDialog
        title={`Send again to ${formatCount(players, 'player')}?`}
        subtitle={`In total ${describeTotal({ ...spawn, players })}`}
        verb="Send again"
        onConfirm={(reason) => api.spawns.resend.mutate({ id, commandIds, reason })}
        onClose={onClose}
      >
        <p>It goes only to those for whom it failed, who have certainly got nothing.</p>
      </ReasonDialog>
    ));
  });

  return (
    <>
      {counts.waiting && (
        <Button icon={Ban} forbidden={forbidden} {...cancel}>
          Cancel all waiting
        </Button>
      )}
      {counts.failed && (
        <Button icon={RotateCw} forbidden={forbidden} {...resend}>
          Send again to the failed
        </Button>
      )}
      {dialog}
    </>
  );
}
