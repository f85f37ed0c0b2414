import { type Change, jsonEquals } from '@hotdrop/core/content';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useDebounce } from 'use-debounce';
import { formatCount, formatList, formatNumber, inSentence } from '../../ui/format';
import { Notice } from '../../ui/notice';
import { type Inputs, trpc } from '../api/client';
import { CHECK_LOOKS } from './checks';
import { FindingText } from './finding';

const TYPING_MS = 700;

type Proposed = Inputs['health']['preview'];

const usePreview = (proposed: Proposed, enabled: boolean) =>
  useQuery(
    trpc.health.preview.queryOptions(proposed, {
      enabled,
      gcTime: 0,
      placeholderData: keepPreviousData,
    }),
  );

function Warnings({ query: { data, error } }: { query: ReturnType<typeof usePreview> }) {
  if (error) return <Notice>The health checks could not be run. {error.message}</Notice>;
  if (!data?.total) return null;
  const { findings, total } = data;
  return (
    <Notice tone="warning">
      <details>
        <summary className="cursor-pointer">
          <span className="font-medium">
            Publishing would cause {formatCount(total, 'health finding')}:
          </span>{' '}
          {formatList([...new Set(findings.map((it) => inSentence(CHECK_LOOKS[it.check].title)))])}.
        </summary>
        <ul className="mt-2 grid max-h-[35dvh] grid-cols-1 gap-3 overflow-y-auto">
          {findings.map((finding) => (
            <li key={finding.id}>
              <FindingText finding={finding} />
            </li>
          ))}
          {total > findings.length && <li>And {formatNumber(total - findings.length)} more.</li>}
        </ul>
      </details>
    </Notice>
  );
}

/** What the chosen drafts would newly cause. It never stops a publish, nor makes it wait. */
export function DraftWarnings({ drafts }: { drafts: NonNullable<Proposed['drafts']> }) {
  const query = usePreview({ drafts }, true);
  const isBehind = query.isPending || query.isPlaceholderData;
  const notes = (query.data?.notes ?? []).map(
    ({ check, count }) => `${inSentence(CHECK_LOOKS[check].title)} (${formatNumber(count)})`,
  );
  let footnote = notes.length > 0 ? `New notes on the Health page: ${formatList(notes)}.` : '';
  if (isBehind) footnote = 'Running the health checks…';
  else if (query.data?.total === 0) footnote ||= 'The health checks find nothing new.';
  return (
    <>
      <Warnings query={query} />
      {drafts.length > 0 && footnote && <p className="text-muted text-xs">{footnote}</p>}
    </>
  );
}

/** For an editor. It leaves out notes, which nearly every new item would have at first. */
export function EditWarnings({ change, isChanged }: { change: Change; isChanged: boolean }) {
  const [settled] = useDebounce(isChanged ? change : null, TYPING_MS, { equalityFn: jsonEquals });
  const query = usePreview({ changes: settled ? [settled] : [] }, settled !== null);
  return isChanged && settled ? <Warnings query={query} /> : null;
}
