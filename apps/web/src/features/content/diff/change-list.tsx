import { documentId } from '@hotdrop/core/content';
import { LongList } from '../../../ui/lists';
import type { Comparison } from '../collection';
import type { ChangeListProps } from '../other-kinds';
import { ChangeRow, compare } from './change-row';

const SHOWN_AT_FIRST = 10;

export function ChangeList({ changes, stage }: ChangeListProps) {
  const comparison: Comparison = {
    from: stage,
    to: stage,
    earlierChanges: changes.map(({ kind, key, before }) => ({ kind, key, data: before })),
    changes: changes.map(({ kind, key, after }) => ({ kind, key, data: after })),
  };
  return (
    <LongList rows={changes} first={SHOWN_AT_FIRST}>
      {(change) => (
        <ChangeRow key={documentId(change)} change={compare(change)} comparison={comparison} />
      )}
    </LongList>
  );
}
