import { describeDocument } from '@hotdrop/core/kinds';
import { type ContentChange, tighteningsOf } from '@hotdrop/core/recovery';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { formatCount } from '../../ui/format';
import { Notice } from '../../ui/notice';
import { type Inputs, trpc } from '../api/client';
import { ExposureWarning } from '../events/exposure-warning';

const SHOWN = 5;

/** Says who a publish affects. It takes no room when nobody is. */
export function PublishImpact(request: Inputs['recovery']['impact']) {
  const { data: impact = [], error } = useQuery(
    trpc.recovery.impact.queryOptions(request, { gcTime: 0, placeholderData: keepPreviousData }),
  );
  if (error) return <Notice>Who this affects could not be counted. {error.message}</Notice>;
  if (impact.length === 0) return null;

  return (
    <Notice tone="warning">
      <ul>
        {impact.slice(0, SHOWN).map(({ kind, key, what, holders, inventories }) => (
          <li key={`${kind} ${key} ${what}`}>
            {describeDocument({ kind, key })} {what}:{' '}
            <span className="font-medium">{formatCount(holders, 'holder')}</span>,{' '}
            {formatCount(inventories, 'inventory', 'inventories')}.
          </li>
        ))}
        {impact.length > SHOWN && <li>And {formatCount(impact.length - SHOWN, 'more change')}.</li>}
      </ul>
      Nothing is destroyed. What no longer fits can still be taken out.
    </Notice>
  );
}

/** For changes that are not drafts. The dashboard is only asked about those that can matter. */
export function ChangesImpact({ changes }: { changes: ContentChange[] }) {
  const tightened = changes
    .filter((change) => tighteningsOf(change).length > 0)
    .map(({ kind, key, after }) => ({ kind, key, data: after }));
  return (
    <>
      <ExposureWarning changes={changes} />
      {tightened.length > 0 && <PublishImpact changes={tightened} />}
    </>
  );
}
