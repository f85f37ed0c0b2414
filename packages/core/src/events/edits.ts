import { isJsonObject, type Json, type JsonObject, ownField } from '../content/json';
import { totalWeight } from '../loot/odds';
import { DEFAULT_RARITIES, tierOf } from '../loot/rarity';
import { lootTableSchema } from '../loot/schema';
import { type ShopEntry, shopSchema } from '../shops/shop';
import type { ChangeOf } from './changes';

/** However high the factor, something else can still drop. */
const MOST_LIKELY = 0.99;

/** Makes a rarity's share of the table's own entries `factor` times as large. */
export function withOdds(data: JsonObject, { rarity, factor }: ChangeOf<'odds'>): JsonObject {
  const table = lootTableSchema.parse(data);
  const rarities = table.rarities ?? DEFAULT_RARITIES;
  const chosen = table.entries.filter((entry) => {
    const goesByWeight = entry.type !== 'table' && entry.type !== 'nothing';
    const tier = rarities[tierOf(rarities, entry.weight, entry.rarity)];
    return (goesByWeight ? tier?.key : entry.rarity) === rarity;
  });
  const share = totalWeight(chosen) / totalWeight(table.entries);
  if (share === 0 || share === 1) return data;

  const wanted = Math.min(share * factor, Math.max(share, MOST_LIKELY));
  const scale = (wanted * (1 - share)) / (share * (1 - wanted));
  // Named, since the new weight could otherwise make it another rarity.
  const entries = table.entries.map((entry) =>
    chosen.includes(entry) ? { ...entry, rarity, weight: entry.weight * scale } : entry,
  );
  return { ...table, entries };
}

/** A shop never pays more for an item than it asks, and only -100 % makes anything free. */
export function withPrices(data: JsonObject, change: ChangeOf<'prices'>): JsonObject {
  const { items, side, percent } = change;
  const shop = shopSchema.parse(data);
  const entries = shop.entries.map((entry) => {
    const before = entry[side];
    if (!before || (items.length > 0 && !items.includes(entry.item))) return entry;
    const after = Math.max(percent > -100 ? 1 : 0, Math.round(before * (1 + percent / 100)));
    const changed: ShopEntry = { ...entry, [side]: after };
    const { price = Infinity, buyPrice } = changed;
    return { ...changed, buyPrice: buyPrice && Math.min(buyPrice, price) };
  });
  return { ...shop, entries };
}

type Update = (value: Json | undefined) => Json | undefined;

/** Leaves alone what has no such place. */
function updateAt(value: Json | undefined, path: string[], update: Update): Json | undefined {
  const [name, ...rest] = path;
  if (name === undefined) return update(value);
  if (Array.isArray(value)) {
    const isChosen = (index: number) => name === '*' || name === String(index);
    return value.map((each, at) => (isChosen(at) ? (updateAt(each, rest, update) ?? each) : each));
  }
  if (!isJsonObject(value)) return value;
  return { ...value, [name]: updateAt(ownField(value, name), rest, update) };
}

/** `decimals` is how far a number that was worked out is rounded. */
export function withValue(data: JsonObject, change: ChangeOf<'field'>, decimals: number) {
  const { path, operation, value } = change;
  const changed = updateAt(data, path.split('.'), (before) => {
    if (operation === 'set') return value;
    if (typeof before !== 'number' || typeof value !== 'number') return before;
    return Number((operation === 'add' ? before + value : before * value).toFixed(decimals));
  });
  return isJsonObject(changed) ? changed : data;
}
