import type { ContentDocument } from '../../content/document';
import { type Item, itemSchema } from '../../items/schema';
import { listed } from '../tables/table';
import { toGrams } from '../tables/units';
import { ESX_COLUMNS, ESX_FORMAT_ID } from './item-rows';

export const COLUMN_LENGTH = 50;
const MAX_INT = 2 ** 31 - 1;
const COLUMN_NAME = /^(?!(?:name|label|weight|id)$)[a-z_][a-z0-9_]{0,63}$/;

/** By column. A column that a row lacks keeps the value that the database has. */
export type EsxRow = Map<string, string | number>;

/** As MySQL compares names: without letter case or accents. */
function comparable(key: string): string {
  return key.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}

/** Another inventory's leftovers would be columns that no ESX table has. */
function keptColumns({ extra = {}, source, maxStack }: Item): EsxRow {
  const row: EsxRow = new Map();
  for (const [name, value] of Object.entries(extra).sort(([a], [b]) => (a < b ? -1 : 1))) {
    const isColumn = source?.format === ESX_FORMAT_ID || ESX_COLUMNS.includes(name);
    if (!isColumn || !COLUMN_NAME.test(name)) continue;
    if (typeof value === 'string' || typeof value === 'number') row.set(name, value);
  }
  const limit = Number(row.get('limit'));
  if (row.has('limit') && Math.max(limit, 0) !== maxStack) row.set('limit', maxStack || -1);
  return row;
}

function hasMoreThanEsxHolds({ description, image, imageHash, stack, onUse, ...item }: Item) {
  return (
    !stack || Boolean(description || image || imageHash || onUse || item.client || item.server)
  );
}

export function esxRows(
  documents: ContentDocument[],
  gramsPerUnit: number,
): { rows: EsxRow[]; warnings: string[] } {
  const losses = new Map<string, string[]>();
  function note(loss: string, key: string): void {
    const keys = losses.get(loss) ?? [];
    keys.push(key);
    losses.set(loss, keys);
  }

  const items = documents.map(({ key, data }) => ({ key, item: itemSchema.parse(data) }));
  // Before ESX had weights it had limits, and such a table has no column for a weight.
  const isOldTable =
    items.every(({ item }) => item.weight === 0) &&
    items.some(({ item }) => keptColumns(item).has('limit'));
  const names = new Set<string>();
  const rows: EsxRow[] = [];
  for (const { key, item } of items) {
    if ([...key].length > COLUMN_LENGTH) {
      note(`Left out, as ESX holds at most ${COLUMN_LENGTH} characters in a name`, key);
      continue;
    }
    if (names.has(comparable(key))) {
      note('Left out, as another name differs only in letter case or accents', key);
      continue;
    }
    names.add(comparable(key));

    const label = [...item.label].slice(0, COLUMN_LENGTH).join('');
    if (label !== item.label) note(`Labels were cut to ${COLUMN_LENGTH} characters`, key);
    const weight = Math.min(Math.round(item.weight / gramsPerUnit), MAX_INT);
    if (toGrams(weight, gramsPerUnit) !== item.weight) {
      note(`Weights were rounded to whole units of ${gramsPerUnit} g`, key);
    }
    if (hasMoreThanEsxHolds(item)) {
      note("ESX's table has no place for descriptions, images, uses or not stacking", key);
    }
    const modelled = isOldTable ? { name: key, label } : { name: key, label, weight };
    rows.push(new Map([...Object.entries(modelled), ...keptColumns(item)]));
  }
  return { rows, warnings: [...losses].map(([loss, keys]) => `${loss}: ${listed(keys)}.`) };
}
