import { tzOffset } from '@date-fns/tz/tzOffset';
import { WEEKDAYS } from '../actions/time-window';
import { DAY_MS } from '../time';
import { type Schedule, wallTime } from './schedule';

/** Epoch milliseconds. It includes its start, but not its end. */
export type Span = { start: number; end: number };

/**
 * A time that the clocks skip counts as if they had not yet changed, and of one that comes twice,
 * the first counts.
 */
export function instantOf(wall: number, timeZone: string): number {
  const offsetAt = (time: number) => tzOffset(timeZone, new Date(time)) * 60_000;
  const [before, after] = [offsetAt(wall - DAY_MS), offsetAt(wall + DAY_MS)];
  const hasChanged = offsetAt(wall - before) !== before && offsetAt(wall - after) === after;
  return wall - (hasChanged ? after : before);
}

function startsOn({ repeat, days, start }: Schedule, wall: number): boolean {
  const [first, day] = [new Date(wallTime(start)), new Date(wall)];
  if (repeat === 'weekly') {
    if (days.length === 0) return day.getUTCDay() === first.getUTCDay();
    return days.some((each) => each === WEEKDAYS.at(day.getUTCDay() - 1));
  }
  if (repeat !== 'monthly') return true;
  const isMonthsLast = new Date(wall + DAY_MS).getUTCDate() === 1;
  const lateBy = day.getUTCDate() - first.getUTCDate();
  return lateBy === 0 || (lateBy < 0 && isMonthsLast);
}

function* wallStarts(schedule: Schedule, from: number, to: number): Generator<number> {
  const first = wallTime(schedule.start);
  if (schedule.repeat === 'never') {
    yield first;
    return;
  }
  const last = Math.min(to, schedule.until ? wallTime(schedule.until) + DAY_MS - 1 : Infinity);
  const daysPassed = Math.max(0, Math.floor((from - first) / DAY_MS));
  for (let wall = first + daysPassed * DAY_MS; wall <= last; wall += DAY_MS) {
    if (startsOn(schedule, wall)) yield wall;
  }
}

/** The times at which a schedule holds that reach into `range`, in order. */
export function occurrencesIn(schedule: Schedule, range: Span): Span[] {
  const { timeZone } = schedule;
  const length = wallTime(schedule.end) - wallTime(schedule.start);
  // No zone is a whole day from UTC.
  const starts = wallStarts(schedule, range.start - length - DAY_MS, range.end + DAY_MS);
  return [...starts]
    .map((wall) => ({ start: instantOf(wall, timeZone), end: instantOf(wall + length, timeZone) }))
    .filter(({ start, end }) => start < end && start < range.end && end > range.start);
}
