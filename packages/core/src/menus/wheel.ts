import type { MenuEntry } from './model';

export const WHEEL_SLOTS = 6;

/** The last slot of a page that is followed by another is "More". */
const ENTRIES_BESIDE_MORE = WHEEL_SLOTS - 1;

export type WheelSlot = MenuEntry | { type: 'more' };

/** Where the player is in a wheel: the open submenus' ids, the page, and the slot that is lit. */
export type WheelPlace = { path: string[]; page: number; slot?: number };

export type WheelLevel = {
  /** As much of the wanted place as still exists. */
  place: WheelPlace;
  parent?: MenuEntry;
  slots: WheelSlot[];
  pageCount: number;
};

function pageCountOf({ length }: MenuEntry[]): number {
  return Math.max(1, Math.ceil((length - 1) / ENTRIES_BESIDE_MORE));
}

function descend(top: MenuEntry[], wanted: string[]) {
  const path: string[] = [];
  let entries = top;
  let parent: MenuEntry | undefined;
  for (const id of wanted) {
    const found = entries.find((entry) => entry.id === id);
    if (found?.type !== 'submenu') break;
    path.push(id);
    entries = found.entries;
    parent = found;
  }
  return { path, entries, parent };
}

/** The place at which the entry with this path is lit, or else the nearest level above it. */
export function wheelPlaceOf(top: MenuEntry[], cursor: string[]): WheelPlace {
  const { path, entries } = descend(top, cursor.slice(0, -1));
  const found = entries.findIndex(({ id }) => id === cursor[path.length]);
  const index = Math.max(0, found);
  const page = Math.min(Math.floor(index / ENTRIES_BESIDE_MORE), pageCountOf(entries) - 1);
  return { path, page, slot: index - page * ENTRIES_BESIDE_MORE };
}

export function wheelLevel(top: MenuEntry[], wanted: WheelPlace): WheelLevel {
  const { path, entries, parent } = descend(top, wanted.path);
  const pageCount = pageCountOf(entries);
  const isSameLevel = path.length === wanted.path.length;
  const page = isSameLevel ? Math.min(wanted.page, pageCount - 1) : 0;
  const rest = entries.slice(page * ENTRIES_BESIDE_MORE);
  const slots: WheelSlot[] =
    page === pageCount - 1 ? rest : [...rest.slice(0, ENTRIES_BESIDE_MORE), { type: 'more' }];
  const isLit = isSameLevel && page === wanted.page && (wanted.slot ?? Infinity) < slots.length;
  return { place: { path, page, slot: isLit ? wanted.slot : undefined }, parent, slots, pageCount };
}

/** Where going back leads, with the slot lit that led here. Undefined at the very start. */
export function wheelPlaceBefore(
  top: MenuEntry[],
  { path, page }: WheelPlace,
): WheelPlace | undefined {
  if (page > 0) return { path, page: page - 1, slot: ENTRIES_BESIDE_MORE };
  return path.length > 0 ? wheelPlaceOf(top, path) : undefined;
}
