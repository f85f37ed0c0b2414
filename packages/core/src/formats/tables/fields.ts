import { type Item, itemSchema } from '../../items/schema';
import { gramsIn } from './units';

export type CellType = 'text' | 'number' | 'flag' | 'list' | 'json' | 'textOrJson';

/** What a column can hold. `path` is dotted, and leads into the item unless it is the key's. */
export type ColumnField = { field: string; label: string; type: CellType; path: string };

export const KEY_FIELD = 'name';

/** Every field of an item, in the order of an export's columns. */
export const ITEM_CELL_TYPES: Record<keyof Item, CellType> = {
  label: 'text',
  weight: 'number',
  stack: 'flag',
  maxStack: 'number',
  description: 'text',
  image: 'text',
  type: 'text',
  rarity: 'text',
  value: 'number',
  categories: 'list',
  tags: 'list',
  usable: 'flag',
  removeOnUse: 'flag',
  close: 'flag',
  consume: 'number',
  uses: 'number',
  weapon: 'flag',
  repairable: 'flag',
  decay: 'number',
  size: 'json',
  durability: 'json',
  temperature: 'json',
  onUse: 'json',
  pack: 'json',
  container: 'json',
  slotLayout: 'text',
  fillType: 'text',
  prop: 'json',
  specialDisplay: 'text',
  descriptionFields: 'json',
  metadata: 'json',
  events: 'json',
  server: 'textOrJson',
  client: 'textOrJson',
  buttons: 'json',
  extra: 'json',
  imageHash: 'text',
  origin: 'text',
  source: 'json',
};

const TITLES = new Map(
  Object.entries(itemSchema.shape).map(([field, schema]) => [field, schema.meta()?.title]),
);

const FIELDS: ColumnField[] = [
  { field: KEY_FIELD, label: 'Name (key)', type: 'text', path: KEY_FIELD },
  ...Object.entries(ITEM_CELL_TYPES).map(([field, type]) => ({
    field,
    label: TITLES.get(field) ?? field,
    type,
    path: field,
  })),
  { field: 'unique', label: 'Unique (not stackable)', type: 'flag', path: 'stack' },
  { field: 'width', label: 'Width', type: 'number', path: 'size.width' },
  { field: 'height', label: 'Height', type: 'number', path: 'size.height' },
];

export const COLUMN_FIELDS: ReadonlyArray<{ field: string; label: string }> = FIELDS.map(
  ({ field, label }) => ({ field, label }),
);

/** After a field's own name and label. Where a table has several, the earliest wins. */
const SYNONYMS: Record<string, string> = {
  name: 'key, item key, spawn name, spawn code, item name, item, item code, code, item id, id, nom',
  label: 'item label, display name, title, bezeichnung, anzeigename, libellé, etiqueta',
  weight: 'item weight, mass, gewicht, poids, peso, waga, вес',
  description: 'item description, desc, beschreibung, descripción, descrição, opis, описание',
  image: 'image name, img, icon, picture, bild',
  stack: 'can stack, stapelbar, empilable',
  maxStack: 'stack size, max stack size, stack limit, limit',
  value: 'price, worth',
  categories: 'category',
  usable: 'useable',
  close: 'should close',
  decay: 'degrade',
};

function wordsOf(header: string): string[] {
  const words = header
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2');
  return words.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
}

/** What is left of a header without its letter case, accents, spaces and punctuation. */
export function headerId(header: string): string {
  return wordsOf(header).join('');
}

/** A lower `rank` is a closer match. */
export type FieldMatch = { field: ColumnField; rank: number };

const BY_HEADER = new Map<string, FieldMatch>(
  FIELDS.flatMap((field) =>
    [field.field, field.label, ...(SYNONYMS[field.field]?.split(', ') ?? [])].map(
      (header, rank): [string, FieldMatch] => [headerId(header), { field, rank }],
    ),
  ).toReversed(),
);

export function matchHeader(header: string): FieldMatch | undefined {
  const words = wordsOf(header);
  const exact = BY_HEADER.get(words.join(''));
  if (exact || !words.some(gramsIn)) return exact;
  const besideUnit = words.filter((word) => !gramsIn(word) && word !== 'in' && word !== 'en');
  const match = BY_HEADER.get(besideUnit.join('') || 'weight');
  return match?.field.field === 'weight' ? match : undefined;
}
