import { useState } from 'react';
import { formatCount } from '../../ui/format';
import { Checkbox } from '../../ui/inputs';
import { Notice } from '../../ui/notice';
import { api, type Outputs } from '../api/client';
import { newCommandId } from '../players/command-dialog';
import { useWhyForbidden } from '../session/member';
import { ReasonDialog } from './reason-dialog';

export type Held = Outputs['recovery']['purges']['held'][number];

export const describeHeld = ({ items, holders }: Pick<Held, 'items' | 'holders'>) =>
  `${formatCount(items, 'item')}, ${formatCount(holders, 'holder')}`;

type PurgeDialogProps = { item: string; held: Held[]; onClose(): void };

export function PurgeDialog({ item, held, onClose }: PurgeDialogProps) {
  const [id] = useState(newCommandId);
  const whyForbidden = useWhyForbidden();
  const whyNot = (server: Held) => whyForbidden(server, 'inventories.purge');
  const [chosen, setChosen] = useState(held.filter((each) => each.items > 0 && !whyNot(each)));
  const serverIds = chosen.map(({ serverId }) => serverId);
  const total = chosen.reduce((sum, { items }) => sum + items, 0);

  return (
    <ReasonDialog
      danger
      title={`Purge “${item}”?`}
      subtitle="It is taken from every player, bag, stash and vehicle, and from the ground."
      verb={`Purge ${formatCount(total, 'item')}`}
      disabled={chosen.length === 0}
      onConfirm={(reason) => api.recovery.purge.mutate({ id, item, serverIds, reason })}
      onClose={onClose}
    >
      <ul className="divide-y rounded-lg border">
        {held.map((server) => (
          <li key={server.serverId}>
            {/* biome-ignore lint/a11y/noLabelWithoutControl: Checkbox is the input */}
            <label className="flex items-center gap-3 px-3 py-2">
              <Checkbox
                checked={chosen.includes(server)}
                disabled={Boolean(whyNot(server))}
                onChange={(isOn) =>
                  setChosen(isOn ? [...chosen, server] : chosen.filter((each) => each !== server))
                }
              />
              <span className="min-w-0 flex-1 truncate font-medium">{server.name}</span>
              <span className="text-muted tabular-nums">
                {whyNot(server) ?? describeHeld(server)}
              </span>
            </label>
          </li>
        ))}
      </ul>
      {chosen.some(({ isForeign }) => isForeign) && (
        <Notice tone="warning">
          On another inventory, only what players carry is taken, as each next comes online. Its own
          stashes and vehicles are out of reach.
        </Notice>
      )}
      <p className="text-muted">
        What is inside a purged container stays with its holder. A purge can be undone once.
      </p>
    </ReasonDialog>
  );
}
