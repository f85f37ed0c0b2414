import {
  type DocumentRef,
  diffFields,
  type FieldChange,
  type JsonObject,
} from '@hotdrop/core/content';
import { ChevronRight } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Badge, type StateLook } from '../../../ui/badge';
import { cn } from '../../../ui/cn';
import type { Comparison } from '../collection';
import { collectionOf } from '../collections';
import { Thumbnail } from '../thumbnail';
import { drafting, Effects } from './effects';
import { FieldDiff } from './field-diff';

const OUTCOMES = {
  added: { label: 'Added', tone: 'success' },
  changed: { label: 'Changed', tone: 'warning' },
  deleted: { label: 'Deleted', tone: 'danger' },
  unchanged: { label: 'Unchanged', tone: 'neutral' },
} satisfies Record<string, StateLook>;

export type DocumentChange = DocumentRef & {
  outcome: keyof typeof OUTCOMES;
  /** The newest data that the document has had. */
  data: JsonObject;
  changes: FieldChange[];
};

type Versions = DocumentRef & { before: JsonObject | null; after: JsonObject | null };

export function compare({ kind, key, before, after }: Versions): DocumentChange {
  const outcome = !before ? 'added' : after ? 'changed' : 'deleted';
  return { kind, key, outcome, data: after ?? before ?? {}, changes: diffFields(before, after) };
}

type ChangeRowProps = {
  change: DocumentChange;
  /** What the change is part of. Without it, it is saved as a draft by itself. */
  comparison?: Comparison;
  leading?: ReactNode;
  badge?: ReactNode;
  footer?: ReactNode;
};

/** One document in a list of changes. An edit starts open; a whole document starts folded. */
export function ChangeRow({ change, comparison, leading, badge, footer }: ChangeRowProps) {
  const { kind, key, outcome, data, changes } = change;
  const [isOpen, setOpen] = useState(outcome === 'changed');
  const collection = collectionOf(change);
  const { label, tone } = OUTCOMES[outcome];

  return (
    <li className="@container px-4">
      <div className="flex items-center gap-3">
        {leading}
        <button
          type="button"
          aria-expanded={isOpen}
          onClick={() => setOpen(!isOpen)}
          className="flex h-11 min-w-0 flex-1 items-center gap-2.5 text-left"
        >
          <Thumbnail collection={collection} data={data} />
          <span className="truncate font-medium">{collection?.kind.title(data) ?? key}</span>
          <span className="@max-md:hidden truncate text-muted text-xs">
            {collection?.kind.singular} · <span className="font-mono">{key}</span>
          </span>
          <span className="ml-auto" />
          {badge}
          <Badge tone={tone}>{label}</Badge>
          <ChevronRight className={cn('text-muted transition-transform', isOpen && 'rotate-90')} />
        </button>
      </div>
      {isOpen && (
        <div className={cn('pb-3', leading ? '@md:pl-16.5' : '@md:pl-9.5')}>
          <Effects document={change} comparison={comparison ?? drafting([change])} />
          <FieldDiff kind={kind} changes={changes} data={data} />
          {footer}
        </div>
      )}
    </li>
  );
}
