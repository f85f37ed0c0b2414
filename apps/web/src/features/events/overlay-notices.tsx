import { describeDocument } from '@hotdrop/core/kinds';
import { formatCount, formatSome } from '../../ui/format';
import { Link } from '../../ui/leave-guard';
import { Notice } from '../../ui/notice';
import type { Outputs } from '../api/client';
import { eventHref } from './use-events';
import { describeReach, formatTime } from './wording';

type Rehearsal = Outputs['events']['rehearse'];
type Overlaid = Pick<Rehearsal, 'changes' | 'changeCount' | 'skipped' | 'untried'>;

const NAMED = 3;

export function LeftOut({ skipped }: Pick<Overlaid, 'skipped'>) {
  const reasons = [...new Set(skipped.map(({ reason }) => reason))];
  return reasons.slice(0, NAMED).map((reason) => {
    const names = skipped.filter((each) => each.reason === reason).map(describeDocument);
    return (
      <Notice key={reason} tone="warning">
        A change is left out for {formatSome([...new Set(names)], NAMED)}. {reason}.
      </Notice>
    );
  });
}

/** `subject` is the event that the others meet. */
export function Clashes({ clashes, subject }: Pick<Rehearsal, 'clashes'> & { subject: string }) {
  const byEvent = new Map(clashes.map((clash) => [clash.other, clash]));
  return [...byEvent.values()].map(({ other, label, at }) => {
    const fields = clashes.filter((clash) => clash.other === other).map(describeReach);
    return (
      <Notice key={other} tone="warning">
        {subject} and{' '}
        <Link href={eventHref(other)} className="font-medium underline">
          {label}
        </Link>{' '}
        both change {formatSome(fields, NAMED)} on {formatTime(at)}. The higher priority is applied
        on top of the other.
      </Notice>
    );
  });
}

export function Unlisted({ changes, changeCount, untried }: Overlaid) {
  const count = changeCount - changes.length + untried;
  if (count === 0) return null;
  return (
    <p className="border-t px-4 py-2 text-muted">
      It may change {formatCount(count, 'more document')}.
    </p>
  );
}
