import { Card } from '../../ui/page';
import { serverLabel, useServers } from '../servers/server';

const UNSEEN_ON: Record<string, string> = {
  ox: 'Cash shows as the item “money”. What scripts remove has no source and is “Observed”. What they add to or take from stashes, what is inside bags, and drops that expire are not seen.',
  qb: 'A shop purchase shows without its price, and crafting and using count as “Script”. Drops that expire are not seen.',
  esx: 'Every change that Hotdrop did not make is “Observed”, so a hand-over between players counts as destroyed and created. There are no stashes and no serials.',
};

/** Says, for each server on another framework or inventory, what its figures leave out. */
export function BlindSpots({ serverId }: { serverId?: string }) {
  const servers = useServers().data?.servers ?? [];
  const notes = servers.flatMap((server) => {
    const { id, setup } = server;
    if (!setup || (serverId ?? id) !== id) return [];
    const money =
      setup.framework.id !== 'standalone' &&
      `Money that other scripts pay or charge through ${setup.framework.label}, such as wages, is in balances but not in the charts.`;
    const text = [money, UNSEEN_ON[setup.inventory.id]].filter(Boolean).join(' ');
    return text ? { id, name: serverLabel(server), text } : [];
  });
  if (notes.length === 0) return null;

  return (
    <Card title="What the ledger cannot see">
      <ul className="divide-y">
        {notes.map(({ id, name, text }) => (
          <li key={id} className="wrap-anywhere px-4 py-2.5 text-muted">
            <span className="font-medium text-ink">{name}.</span> {text}
          </li>
        ))}
      </ul>
    </Card>
  );
}
