import type { MenuEntry, MenuValue } from './model';

type Range = { min: number; max: number; step: number };

const MOST_DECIMALS = 10;
const SLACK = 1e-6;

function decimalsOf(value: number): number {
  let decimals = 0;
  while (decimals < MOST_DECIMALS && Number(value.toFixed(decimals)) !== value) decimals++;
  return decimals;
}

/** How many it takes to write every value of the range. */
export function rangeDecimals({ min, step }: Range): number {
  return Math.max(decimalsOf(min), decimalsOf(step));
}

/** Counted from the lowest each time, so that a tenth added ten times is exactly 1. */
function valueAtStep(range: Range, steps: number, wraps: boolean): number {
  const last = Math.floor((range.max - range.min) / range.step + SLACK);
  const [below, above] = wraps ? [last, 0] : [0, last];
  let kept = steps;
  if (steps < 0) kept = below;
  if (steps > last) kept = above;
  const value = Number((range.min + kept * range.step).toFixed(rangeDecimals(range)));
  return Math.min(range.max, Math.max(range.min, value));
}

function rangeOf(entry: MenuEntry): Range | undefined {
  if (entry.type === 'list' && entry.choices.length > 0) {
    return { min: 0, max: entry.choices.length - 1, step: 1 };
  }
  return entry.type === 'range' ? entry : undefined;
}

/** The next value of a list or a range, in one direction. */
export function steppedValue(entry: MenuEntry, by: -1 | 1, wraps: boolean): number | undefined {
  const range = rangeOf(entry);
  if (!range || !('value' in entry)) return undefined;
  const value = Number(entry.value);
  const steps = (value - range.min) / range.step;
  const next = by > 0 ? Math.floor(steps + SLACK) + 1 : Math.ceil(steps - SLACK) - 1;
  const stepped = valueAtStep(range, next, wraps);
  // A value that started beyond the last step must not move against the key.
  return wraps || Math.sign(stepped - value) === by ? stepped : undefined;
}

/** The nearest value that the entry can hold, if it holds values of that type. */
export function fittedValue(entry: MenuEntry, value: MenuValue): MenuValue | undefined {
  if (entry.type === 'checkbox') return typeof value === 'boolean' ? value : undefined;
  if (entry.type === 'text') {
    return typeof value === 'string' ? value.slice(0, entry.maxLength) : undefined;
  }
  const range = rangeOf(entry);
  if (!range || typeof value !== 'number') return undefined;
  return valueAtStep(range, Math.round((value - range.min) / range.step), false);
}

export function entryValue(entry: MenuEntry | undefined): MenuValue | undefined {
  return entry && 'value' in entry ? entry.value : undefined;
}
