import type { Menu, MenuEntry, MenuValue } from './model';
import { entryValue, fittedValue } from './values';

/** What the player has set, and in which step. */
type Setting = { path: string[]; value: MenuValue; step: number };

/** A menu as one player has it. */
export type MenuState = {
  menu: Menu;
  /** The submenus that are open, from the top level down. */
  trail: string[];
  /** The id under the cursor. There is none where the cursor can stop on nothing. */
  pointed: string | undefined;
  /** It narrows the open level, and ends with it. */
  search: string;
  /** By `pathKey`. */
  settings: Record<string, Setting>;
  /** Counts the inputs so far. */
  step: number;
};

export const pathKey = (path: string[]): string => JSON.stringify(path);

function entriesIn(menu: Menu, trail: string[]): MenuEntry[] | undefined {
  if (trail.length === 0) return menu.entries;
  const parent = entryAt(menu, trail);
  return parent?.type === 'submenu' && !parent.state ? parent.entries : undefined;
}

/** Undefined also for one inside a submenu that cannot be opened. */
export function entryAt(menu: Menu, path: string[]): MenuEntry | undefined {
  if (path.length === 0) return undefined;
  return entriesIn(menu, path.slice(0, -1))?.find(({ id }) => id === path.at(-1));
}

/** It stops on a disabled entry, so that the keyboard can reach the reason and the panel. */
export function isCursorStop(entry: MenuEntry): boolean {
  return entry.type !== 'header' && entry.state !== 'readOnly';
}

const folded = (text: string) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** The open level as the player sees it: searched, and with their own values. */
export function rowsOf({ menu, trail, search, settings }: MenuState): MenuEntry[] {
  const words = folded(search).split(/\s+/).filter(Boolean);
  function isFound({ type, label, description = '' }: MenuEntry) {
    const text = folded(`${label} ${description}`);
    return type !== 'header' && words.every((word) => text.includes(word));
  }
  const entries = entriesIn(menu, trail) ?? [];
  return (words.length > 0 ? entries.filter(isFound) : entries).map((entry) => {
    const setting = settings[pathKey([...trail, entry.id])];
    // A setting has been fitted to its entry's type.
    return setting ? ({ ...entry, value: setting.value } as MenuEntry) : entry;
  });
}

export function pointedRow(state: MenuState): MenuEntry | undefined {
  return rowsOf(state).find(({ id }) => id === state.pointed);
}

export function cursorOf({ trail, pointed }: MenuState): string[] {
  return pointed === undefined ? trail : [...trail, pointed];
}

/** Puts the cursor on its row or the next stop. If its row is gone, it starts from `index`. */
export function settled(state: MenuState, index = 0): MenuState {
  const rows = rowsOf(state);
  const own = rows.findIndex(({ id }) => id === state.pointed);
  const later = rows.slice(own < 0 ? index : own).find(isCursorStop);
  return { ...state, pointed: (later ?? rows.filter(isCursorStop).pop())?.id };
}

export function startMenu(menu: Menu): MenuState {
  return settled({ menu, trail: [], pointed: undefined, search: '', settings: {}, step: 0 });
}

/** Goes as far down the path as the menu does. */
export function pointedAt(state: MenuState, path: string[], index = 0): MenuState {
  const trail = path.slice(0, -1);
  if (!entriesIn(state.menu, trail)) return pointedAt(state, trail);
  const search = pathKey(trail) === pathKey(state.trail) ? state.search : '';
  return settled({ ...state, trail, search, pointed: path.at(-1) }, index);
}

/**
 * Keeps the player's place and values, but for values that the new menu changes. `heard` is the
 * last step that its author knew of: a value that was set since then is newer, and stays.
 */
export function updateMenu(state: MenuState, menu: Menu, heard = state.step): MenuState {
  const settings = Object.entries(state.settings).flatMap(([key, setting]) => {
    const [before, now] = [entryAt(state.menu, setting.path), entryAt(menu, setting.path)];
    if (!now || now.type !== before?.type) return [];
    const isOverruled = entryValue(now) !== entryValue(before) && setting.step <= heard;
    const value = fittedValue(now, setting.value);
    return isOverruled || value === undefined ? [] : [[key, { ...setting, value }]];
  });
  const index = rowsOf(state).findIndex(({ id }) => id === state.pointed);
  const updated = {
    ...state,
    menu,
    search: menu.hasSearch ? state.search : '',
    settings: Object.fromEntries(settings),
  };
  return pointedAt(updated, [...state.trail, state.pointed ?? ''], Math.max(0, index));
}
