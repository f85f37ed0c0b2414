import type { FieldChange, Json, JsonObject } from '@hotdrop/core/content';
import { findKind } from '@hotdrop/core/kinds';
import { ArrowRight } from 'lucide-react';
import { cn } from '../../../ui/cn';
import { pathLabel } from '../../forms/describe-field';
import { ItemImage } from '../../items/item-image';
import { collectionOf } from '../collections';
import { compareLines } from './compare-lines';
import { describeValue, isBlank } from './describe-value';

const VALUE_CLASS = 'wrap-anywhere min-w-0 whitespace-pre-wrap rounded px-1.5  py-0.5';

type ChangeProps = { kind: string; change: FieldChange; data?: JsonObject };

function Change({ kind, change, data }: ChangeProps) {
  const { path } = change;
  const schema = findKind(kind)?.schema;
  const linesOf = (value: Json | undefined) =>
    collectionOf({ kind })?.describeValue?.(path, value) ??
    describeValue(schema, path, value, data);
  const [before, after] = [linesOf(change.before), linesOf(change.after)];
  const { gone, come, hidesNewOrder } = compareLines(before, after);
  const isList = before.length > 1 || after.length > 1;

  function show(lines: string[]) {
    if (path.at(-1) !== 'imageHash') return lines.join('\n');
    return <ItemImage item={{ imageHash: lines[0] }} size={32} />;
  }

  return (
    <div className="grid @md:grid-cols-[10rem_1fr] grid-cols-1 gap-x-3 py-1">
      <dt className="wrap-anywhere py-0.5 text-muted">{pathLabel(schema, path, data)}</dt>
      <dd className={cn('flex min-w-0 items-start gap-1', isList ? 'flex-col' : 'flex-wrap')}>
        {gone.length > 0 && (
          <del className={cn(VALUE_CLASS, 'bg-danger/10 text-danger decoration-danger/50')}>
            {show(gone)}
          </del>
        )}
        {!isList && gone.length > 0 && come.length > 0 && (
          <ArrowRight className="mt-1.5 size-3 text-muted" />
        )}
        {come.length > 0 && (
          <ins className={cn(VALUE_CLASS, 'bg-success/10 text-success no-underline')}>
            {show(come)}
          </ins>
        )}
        {hidesNewOrder && <span className="px-1.5 text-muted">The order has changed too.</span>}
      </dd>
    </div>
  );
}

type FieldDiffProps = {
  kind: string;
  changes: FieldChange[];
  /** The whole document, which says what variant a changed field belongs to. */
  data?: JsonObject;
};

/** `kind` supplies the labels. Anything else that has fields is shown under their names. */
export function FieldDiff({ kind, changes, data }: FieldDiffProps) {
  const shown = changes.filter(({ before, after }) => !isBlank(before) || !isBlank(after));
  if (shown.length === 0) return <p className="text-muted">No visible change.</p>;
  return (
    <dl className="@container">
      {shown.map((change) => (
        <Change key={JSON.stringify(change.path)} kind={kind} change={change} data={data} />
      ))}
    </dl>
  );
}
