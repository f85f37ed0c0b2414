import { useQuery } from '@tanstack/react-query';
import { Notice } from '../../ui/notice';
import { formatMoment } from '../../ui/time';
import { trpc } from '../api/client';

/** Of one server's ledger, or of all. */
export function GapNotices({ serverId }: { serverId?: string }) {
  const { data: gaps = [] } = useQuery(trpc.backups.gaps.queryOptions());
  const shown = gaps.filter((gap) => !serverId || gap.serverId === serverId);
  if (shown.length === 0) return null;
  return (
    <div className="flex flex-col gap-2 px-4 py-2">
      {shown.map(({ serverId: id, serverName, from, to }) => (
        <Notice key={`${id} ${from} ${to}`} tone="warning">
          A backup was restored, so the ledger of {serverName} lacks lines from {formatMoment(from)}
          {to === null
            ? ' on. Its inventories are out of date here until it connects with a current agent.'
            : ` to ${formatMoment(to)}.`}
        </Notice>
      ))}
    </div>
  );
}
