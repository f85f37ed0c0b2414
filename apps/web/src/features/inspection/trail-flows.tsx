import { formatNumber } from '../../ui/format';
import { Link } from '../../ui/leave-guard';
import { Card } from '../../ui/page';
import { TimeAgo } from '../../ui/time';
import type { Outputs } from '../api/client';
import { describeWhy } from './causes';
import { Change } from './ledger-table';
import { HolderLink, trailHref } from './links';

type Flows = Outputs['inventories']['flows'];

const SIDES = {
  incoming: {
    title: 'Came in',
    sign: 1,
    preposition: 'From',
    alone: 'Created',
    observed: 'Appeared',
  },
  outgoing: {
    title: 'Went out',
    sign: -1,
    preposition: 'To',
    alone: 'Destroyed',
    observed: 'Gone',
  },
};

function Side({ flows, item, side }: { flows: Flows; item: string; side: keyof typeof SIDES }) {
  const { title, sign, preposition, alone, observed } = SIDES[side];
  const rows = flows.rows.filter((row) => row[side] > 0);
  return (
    <Card title={`${title}: ${formatNumber(flows[side])}`}>
      {rows.length === 0 && <p className="p-6 text-center text-muted">None.</p>}
      <ul className="divide-y">
        {rows.map(({ counterpart, ...row }) => (
          <li
            key={JSON.stringify([counterpart, row.cause, row.by])}
            className="flex gap-3 px-4 py-2.5"
          >
            <span className="min-w-10 text-right">
              <Change delta={sign * row[side]} />
            </span>
            <div className="wrap-anywhere min-w-0 flex-1">
              <p className="font-medium">
                {counterpart && (
                  <>
                    {preposition} <HolderLink holder={counterpart} />
                  </>
                )}
                {!counterpart && (row.cause.startsWith('observed') ? observed : alone)}
              </p>
              <p className="text-muted text-xs">
                {describeWhy(row)}, last <TimeAgo at={row.lastAt ?? 0} />
              </p>
            </div>
            {counterpart && (
              <Link
                href={trailHref({
                  server: counterpart.serverId,
                  holder: counterpart.inventoryId,
                  item,
                })}
                className="shrink-0 text-xs leading-6 underline underline-offset-2"
              >
                Follow
              </Link>
            )}
          </li>
        ))}
      </ul>
    </Card>
  );
}

export function TrailFlows(props: { flows: Flows; item: string }) {
  return (
    <>
      <div className="grid @2xl:grid-cols-2 grid-cols-1 items-start gap-5">
        <Side {...props} side="incoming" />
        <Side {...props} side="outgoing" />
      </div>
      {props.flows.carriedForward !== 0 && (
        <p className="text-muted">
          Older lines have been pruned. They came to {formatNumber(props.flows.carriedForward)}.
        </p>
      )}
      {props.flows.isCut && (
        <p className="text-muted">
          Only the latest counterparts are listed. The totals count all of them.
        </p>
      )}
    </>
  );
}
