import {
  menuKind,
  menuSchema,
  placedEntries,
  radialKind,
  radialSchema,
  type StaffMenu,
  type StaffRadial,
} from '@hotdrop/core/menus';
import { ChartPie, SquareMenu } from 'lucide-react';
import type { Collection } from '../content/collection';
import { blankOf } from '../forms/blank';
import { MenuForm, RadialForm } from './menu-forms';
import { OPENER_COLUMN } from './opener-column';

const ENTRIES_COLUMN = {
  header: 'Entries',
  from: 'widest',
  width: 80,
  numeric: true,
  cell: ({ entries }: StaffMenu | StaffRadial) => placedEntries(entries).length,
} as const;

export const menus: Collection<StaffMenu> = {
  slug: 'menus',
  kind: menuKind,
  singular: menuKind.singular,
  plural: menuKind.plural,
  description: 'Lists that players open with a command, a key or any action.',
  icon: SquareMenu,
  blank: blankOf(menuSchema, { label: '', entries: [] }),
  Form: MenuForm,
  hasPreview: true,
  columns: [OPENER_COLUMN, ENTRIES_COLUMN],
};

export const radialMenus: Collection<StaffRadial> = {
  slug: 'radial-menus',
  kind: radialKind,
  singular: radialKind.singular,
  plural: radialKind.plural,
  description: 'Wheels of quick choices, on their own or as part of the main wheel.',
  icon: ChartPie,
  blank: blankOf(radialSchema, { label: '', entries: [] }),
  Form: RadialForm,
  hasPreview: true,
  columns: [OPENER_COLUMN, ENTRIES_COLUMN],
};
