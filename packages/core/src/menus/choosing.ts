import type { Condition } from '../actions/conditions';
import { fillActions } from '../actions/filling';
import type { Interaction } from '../actions/interaction';
import { type EntryControl, MAX_ENTRY_TEXT, type StaffEntry } from './entries';
import type { MenuValue } from './model';
import { identified } from './showing';

/** A cooldown belongs to the entry that has it, so a submenu's is one for all that it holds. */
export function conditionsAt(owner: string, path: string[], conditions: Condition[]): Condition[] {
  const place = [owner, ...path].join('/');
  return conditions.map((each) =>
    each.type === 'cooldown' ? { ...each, shared: each.shared || place } : each,
  );
}

export function isOnStep(value: number, { min, step }: { min: number; step: number }): boolean {
  const steps = (value - min) / step;
  return Math.abs(steps - Math.round(steps)) < 1e-6;
}

/** What `{value}` stands for, or undefined if the control could not have given this. */
function checkedValue(control: EntryControl, value?: MenuValue): MenuValue | null | undefined {
  switch (control.type) {
    case 'button':
      return null;
    case 'header':
      return undefined;
    case 'checkbox':
      return typeof value === 'boolean' ? value : undefined;
    case 'list':
      return typeof value === 'number' ? control.choices[value] : undefined;
    case 'text':
      return typeof value === 'string' && value.length <= MAX_ENTRY_TEXT ? value : undefined;
    case 'range': {
      if (typeof value !== 'number' || value < control.min || value > control.max) return undefined;
      return value === control.start || isOnStep(value, control) ? value : undefined;
    }
  }
}

export type ChosenEntry = Interaction & { keepOpen: boolean };

/**
 * What choosing an entry comes to, under the conditions of every submenu above it. Undefined for a
 * path or a value that no honest client sends. `owner` names the document that has the entries.
 */
export function chooseEntry(
  entries: StaffEntry[],
  { path, value }: { path: string[]; value?: MenuValue },
  owner: string,
): ChosenEntry | undefined {
  const conditions: Condition[] = [];
  let chosen: StaffEntry | undefined;
  for (const [depth, id] of path.entries()) {
    chosen = identified(chosen?.entries ?? entries).find(([each]) => each === id)?.[1];
    if (!chosen) return undefined;
    conditions.push(...conditionsAt(owner, path.slice(0, depth + 1), chosen.conditions));
  }
  if (!chosen || chosen.entries.length > 0) return undefined;

  const { control = { type: 'button' }, actions, keepOpen } = chosen;
  const checked = checkedValue(control, value);
  if (checked === undefined) return undefined;
  const times = control.type === 'range' && control.multiplies ? Number(checked) : 1;
  return { conditions, actions: fillActions(actions, { value: checked }, times), keepOpen };
}
