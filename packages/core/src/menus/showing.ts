import type { Condition } from '../actions/conditions';
import { type EntryControl, MAX_ENTRY_TEXT, type StaffEntry } from './entries';
import type { StaffMenu } from './kinds';
import type { Menu, MenuControl, MenuEntry } from './model';

/** Why the player may not have the entry at this path, if they may not. */
export type EntryLock = (conditions: Condition[], path: string[]) => string | undefined;

/** An entry goes by its label, so that reordering keeps its cooldown and the player's cursor. */
export function identified(entries: StaffEntry[]): Array<[id: string, entry: StaffEntry]> {
  const taken = new Set<string>();
  return entries.map((entry) => {
    let id = entry.label;
    for (let twin = 2; taken.has(id); twin++) id = `${entry.label}#${twin}`;
    taken.add(id);
    return [id, entry];
  });
}

function controlOf(control: EntryControl = { type: 'button' }): MenuControl {
  switch (control.type) {
    case 'checkbox':
      return { type: 'checkbox', value: control.checked };
    case 'list':
      return { type: 'list', value: 0, choices: control.choices.map((label) => ({ label })) };
    case 'range': {
      const { min, max, step, start = min } = control;
      return { type: 'range', value: start, min, max, step };
    }
    case 'text':
      return { ...control, value: '', maxLength: MAX_ENTRY_TEXT };
    default:
      return control;
  }
}

const barOf = (percent: number | undefined) => (percent === undefined ? undefined : { percent });

function looksOf({ label, description, aside, icon, iconColor, ...entry }: StaffEntry) {
  const { image, facts = [] } = entry;
  const shownFacts = facts.map((fact) => ({ ...fact, progress: barOf(fact.progress) }));
  return {
    label,
    description,
    aside,
    icon: icon ? { name: icon, color: iconColor } : undefined,
    progress: barOf(entry.progress),
    panel: image || facts.length > 0 ? { image, facts: shownFacts } : undefined,
    keepsOpen: entry.keepOpen || undefined,
  };
}

/** What one player sees of staff's entries. A submenu with nothing to see is left out. */
export function shownEntries(
  entries: StaffEntry[],
  lockOf: EntryLock = () => undefined,
  above: string[] = [],
): MenuEntry[] {
  return identified(entries).flatMap(([id, entry]): MenuEntry[] => {
    const path = [...above, id];
    const lock = lockOf(entry.conditions, path);
    const looks = { id, ...looksOf(entry) };
    if (lock !== undefined) {
      const locked = { ...looks, type: 'button', state: 'disabled', description: lock } as const;
      return entry.showLocked ? [locked] : [];
    }
    if (entry.entries.length === 0) return [{ ...looks, ...controlOf(entry.control) }];
    const inner = shownEntries(entry.entries, lockOf, path);
    return inner.length > 0 ? [{ ...looks, type: 'submenu', entries: inner }] : [];
  });
}

export function shownMenu(menu: StaffMenu, lockOf?: EntryLock): Menu {
  return {
    title: menu.label,
    entries: shownEntries(menu.entries, lockOf),
    input: menu.input,
    position: menu.position,
    canClose: true,
    hasSearch: menu.search,
    wraps: true,
    isMarkdown: true,
  };
}
