import type { Permission } from '@hotdrop/core/access';
import type { DocumentRef } from '@hotdrop/core/content';
import { CalendarDays, Inbox, type LucideIcon, Telescope } from 'lucide-react';
import { liveEvents } from '../events/collection';
import { gameForms } from '../game-forms/collection';
import { gangLocationTypes, gangRanks } from '../gangs/collections';
import { vehicleHandling } from '../handling/collection';
import { customItems, items } from '../items/collections';
import { sizePresets, slotLayouts } from '../layouts/collections';
import { loadingScreens } from '../loading-screens/collection';
import { lootTables } from '../loot/collection';
import { menus, radialMenus } from '../menus/collections';
import { points, pointTypes } from '../points/collections';
import { recipes, shops } from '../shops/collections';
import { targets } from '../targets/collection';
import { themes } from '../theme/collection';
import { voiceActions } from '../voice/collection';
import { npcs, traits, zones } from '../world/collections';
import type { Collection } from './collection';

/** Collections that share one entry of the navigation, and are tabs of each other's pages. */
export type Family = {
  section: 'Content' | 'World' | 'Ship';
  /** Without it, the entry is named after the first member. */
  label?: string;
  members: [Collection, ...Collection[]];
  /** Further tabs, which are no collections. */
  pages?: Array<{ href: string; label: string; icon: LucideIcon; permission?: Permission }>;
};

/** In the order of the navigation. A new kind is registered here and nowhere else. */
export const FAMILIES: readonly Family[] = [
  { section: 'Content', members: [items, customItems] },
  { section: 'Content', members: [lootTables] },
  { section: 'Content', label: 'Shops and crafting', members: [shops, recipes] },
  { section: 'Content', label: 'Sizes and layouts', members: [sizePresets, slotLayouts] },
  { section: 'Content', members: [vehicleHandling] },
  {
    section: 'Content',
    label: 'Menus and screens',
    members: [menus, radialMenus, gameForms, loadingScreens, themes],
    pages: [
      { href: '/submissions', label: 'Submissions', icon: Inbox, permission: 'submissions.view' },
    ],
  },
  { section: 'World', members: [npcs, traits, voiceActions] },
  { section: 'World', members: [zones] },
  { section: 'World', members: [points, pointTypes] },
  { section: 'World', members: [targets] },
  { section: 'World', label: 'Gangs', members: [gangRanks, gangLocationTypes] },
  {
    section: 'Ship',
    members: [liveEvents],
    pages: [
      { href: '/calendar', label: 'Calendar', icon: CalendarDays },
      { href: '/event-preview', label: 'Preview', icon: Telescope },
    ],
  },
];

export const COLLECTIONS: readonly Collection[] = FAMILIES.flatMap(({ members }) => members);

export function tabsOf({ members, pages = [] }: Family) {
  const lists = members.map(({ slug, plural, icon }) => ({
    href: `/${slug}`,
    label: plural,
    icon,
  }));
  return [...lists, ...pages];
}

type Shelved = { kind: string; shelf?: string | null };

/** Any page of a kind can open any of its documents, so the shelf is only a preference. */
export function collectionOf({ kind, shelf }: Shelved): Collection | undefined {
  const ofKind = COLLECTIONS.filter((collection) => collection.kind.name === kind);
  return ofKind.find((collection) => collection.shelf === shelf) ?? ofKind[0];
}

export function documentHref(document: DocumentRef & Shelved): string {
  return `/${collectionOf(document)?.slug}?${new URLSearchParams({ key: document.key })}`;
}
