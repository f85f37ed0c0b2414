import { useQuery } from '@tanstack/react-query';
import { Undo2 } from 'lucide-react';
import { Button } from '../../ui/button';
import { formatCount, formatNumber } from '../../ui/format';
import { useDialog } from '../../ui/use-dialog';
import { api, type Outputs, trpc } from '../api/client';
import { useAction } from '../api/use-action';
import { ReasonDialog } from '../recovery/reason-dialog';
import { useForbiddenOn } from '../session/member';
import type { Spawn } from '../spawning/spawn';
import { TallyTable } from './tally-table';

type Preview = Outputs['economy']['previewReversal'];

function remarksOn({ offline, waiting, onItsWay, inDoubt }: Preview): string[] {
  const remarks: Array<[players: number, remark: string]> = [
    [offline, 'offline. It is taken at their next login.'],
    [waiting, 'still waiting for it. That is cancelled.'],
    [onItsWay, 'being given it now. It is taken back once it lands.'],
    [inDoubt, 'in doubt after a crash. Nothing is taken from them.'],
  ];
  return remarks.flatMap(([players, remark]) =>
    players > 0 ? `${formatNumber(players)} ${players === 1 ? 'is' : 'are'} ${remark}` : [],
  );
}

export function ReverseButton({ spawn }: { spawn: Spawn }) {
  const { id } = spawn;
  const forbidden = useForbiddenOn(spawn, 'economy.manage');
  const { data: reversal } = useQuery(trpc.economy.reversal.queryOptions({ id }));
  const [dialog, openDialog] = useDialog();

  const open = useAction(async () => {
    const preview = await api.economy.previewReversal.query({ id });
    openDialog((onClose) => (
      <ReasonDialog
        danger
        title="Reverse this spawn?"
        subtitle={`${formatCount(preview.players, 'player')} got it`}
        verb="Reverse"
        onConfirm={(reason) => api.economy.reverse.mutate({ id, reason })}
        onClose={onClose}
      >
        <p>
          Each loses what it gave them, as far as they still carry it. What they have used, opened,
          stored or handed on stays. This happens once.
        </p>
        <TallyTable tallies={preview.totals} header="Still carried" />
        <ul className="text-muted empty:hidden">
          {remarksOn(preview).map((remark) => (
            <li key={remark}>{remark}</li>
          ))}
        </ul>
      </ReasonDialog>
    ));
  });

  return (
    <>
      {!reversal && (
        <Button icon={Undo2} forbidden={forbidden} {...open}>
          Reverse
        </Button>
      )}
      {dialog}
    </>
  );
}
