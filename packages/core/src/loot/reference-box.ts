import { isJsonObject, jsonEquals, ownField } from '../content/json';
import { parseDocument, unknownFields } from '../content/validate';
import { lootTableKind } from './kind';
import { DEFAULT_RARITIES, type Rarity } from './rarity';
import {
  isCash,
  type ReferenceBox,
  type ReferenceReward,
  type ReferenceSettings,
  referenceBoxSchema,
} from './reference-shape';
import type { LootTable, LootTableInput } from './schema';

/** `path` is dotted and leads into the box as it was given: `items.0.1.amount`. */
export type BoxMessage = { path: string; message: string };

/** There is a `table` unless there are errors. */
export type ConvertedBox = { table?: LootTable; errors: BoxMessage[]; warnings: BoxMessage[] };

/** `key` is the box's name, which is its label if it has none. */
export type BoxSettings = ReferenceSettings & { key?: string };

type Note = (path: string, text: string) => void;

const UNSET_COLOR = '#ffffff';

/** Turns a lootbox in the shape of `config.lua` and `registerLootbox` into a loot table. */
export function lootTableFromReference(box: unknown, settings: BoxSettings = {}): ConvertedBox {
  const errors: BoxMessage[] = [];
  const warnings: BoxMessage[] = [];
  const into = (messages: BoxMessage[]): Note => {
    return (path, text) => messages.push({ path, message: `${placeInBox(box, path)}${text}.` });
  };
  const [fail, warn] = [into(errors), into(warnings)];

  const given = referenceBoxSchema.safeParse(box);
  if (!given.success) {
    for (const { path, message } of given.error.issues) fail(path.join('.'), message);
    return { errors, warnings };
  }
  for (const path of unknownFields(box, given.data)) {
    warn(path, 'Lootboxes have no such field, so it is left out');
  }
  const parsed = parseDocument(lootTableKind, tableOf(given.data, settings, warn));
  if (parsed.ok) return { table: parsed.data, errors, warnings };
  for (const { path, message } of parsed.problems) {
    // `min` and `max` are both the amount.
    if (!path.endsWith('.max')) fail(pathInBox(given.data, path), message);
  }
  return { errors, warnings };
}

function tableOf(box: ReferenceBox, settings: BoxSettings, warn: Note): LootTableInput {
  const rarities = raritiesOf(box, settings, warn);
  const names = rarities.map(({ key }) => key);
  const entries = box.items.map(([weight, reward], index) => {
    const warnOfReward: Note = (field, text) => warn(`items.${index}.1.${field}`, text);
    const isKnown = reward.rarity === undefined || names.includes(reward.rarity);
    if (!isKnown) warnOfReward('rarity', `Not one of ${names.join(', ')}, so its weight decides`);
    const rarity = isKnown ? reward.rarity : undefined;
    return { weight, rarity, ...prizeOf(reward, settings, warnOfReward) };
  });
  return {
    label: box.label?.trim() ? box.label : (settings.key ?? 'Lootbox'),
    description: box.description,
    entries,
    rarities: jsonEquals(rarities, DEFAULT_RARITIES) ? undefined : rarities,
    lootbox: {
      usable: settings.registerUsableItems !== false && box.registerItem !== false,
      image: box.image,
    },
  };
}

function prizeOf(reward: ReferenceReward, settings: BoxSettings, warn: Note) {
  const { name, amount = 1, label, image, rewardType = 'item', rewardData } = reward;
  const metadata = withContent(reward.metadata);
  const prize = { min: amount, max: amount, label, image, ...bonusOf(reward, warn) };
  if (rewardType !== 'item') {
    const custom = { item: name, rewardType, rewardData, metadata };
    return {
      type: 'custom' as const,
      ...prize,
      ...custom,
      image: image ?? imageOf(name, settings),
    };
  }
  if (rewardData !== undefined) warn('rewardData', 'Without a rewardType, it is left out');
  if (!isCash(name)) return { type: 'item' as const, item: name, ...prize, metadata };
  if (metadata) warn('metadata', 'Money has none, so it is left out');
  return { type: 'money' as const, account: 'cash', ...prize };
}

function bonusOf({ bonusItems = [] }: ReferenceReward, warn: Note) {
  const bonus = [];
  let cash = 0;
  for (const [index, { name, amount = 1, ...rest }] of bonusItems.entries()) {
    const metadata = withContent(rest.metadata);
    if (!isCash(name)) {
      bonus.push({ item: name, count: amount, metadata });
      continue;
    }
    cash += amount;
    if (metadata) warn(`bonusItems.${index}.metadata`, 'Money has none, so it is left out');
  }
  return { bonus: withContent(bonus), bonusCash: cash || undefined };
}

function withContent<Table extends object>(table: Table | undefined): Table | undefined {
  return table && Object.keys(table).length > 0 ? table : undefined;
}

/** An item brings its own image, but a custom reward has only this one. */
function imageOf(name: string, { imagePath, imageExtension }: BoxSettings): string | undefined {
  return imagePath && imageExtension ? `${imagePath}/${name}.${imageExtension}` : undefined;
}

function raritiesOf(box: ReferenceBox, settings: BoxSettings, warn: Note): Rarity[] {
  const defaults = DEFAULT_RARITIES.map(({ key, ...tier }) => [key, tier] as const);
  const defined = new Map([...defaults, ...Object.entries(settings.rarities ?? {})]);
  const thresholds = new Map(Object.entries(box.rarityThresholds ?? {}));
  const order = settings.rarityOrder ?? DEFAULT_RARITIES.map(({ key }) => key);
  for (const key of thresholds.keys()) {
    if (order.includes(key)) continue;
    warn(`rarityThresholds.${key}`, `Not one of ${order.join(', ')}, so it is left out`);
  }

  function rarity(key: string): Rarity {
    const { label, color = UNSET_COLOR, minWeight = 0 } = defined.get(key) ?? {};
    return { key, label: label || key, color, minWeight: thresholds.get(key) ?? minWeight };
  }
  const ordered = [...new Set(order)].map(rarity);
  const named = new Set(box.items.flatMap(([, reward]) => reward.rarity ?? []));
  const unordered = [...named].filter((key) => defined.has(key) && !order.includes(key));
  const last = ordered.at(-1);
  // A rarity outside the order is reached by name alone, so no weight may fall through to it.
  if (last && unordered.length > 0) last.minWeight = 0;
  return [...ordered, ...unordered.map(rarity)];
}

/** Where in the box a field of the table came from. */
export function pathInBox({ items }: ReferenceBox, path: string): string {
  const [field, index, part, bonusIndex, bonusField] = path.split('.');
  if (field !== 'entries') return path;
  if (index === undefined) return 'items';
  const reward = `items.${index}.1`;
  if (part === 'min') return `${reward}.amount`;
  if (part === 'bonusCash') return `${reward}.bonusItems`;
  if (part === 'item') return `${reward}.name`;
  if (part !== 'bonus') return reward;
  const bonusItems = [...(items[Number(index)]?.[1].bonusItems ?? []).entries()];
  const [place] = bonusItems.filter(([, { name }]) => !isCash(name))[Number(bonusIndex)] ?? [];
  return `${reward}.bonusItems.${place}.${bonusField === 'item' ? 'name' : 'amount'}`;
}

/** Such as `reward 3 ("WEAPON_RPG"), bonus item 1, amount: `. Lua counts from 1. */
export function placeInBox(box: unknown, path: string): string {
  const [field, index, half, ...inside] = path.split('.');
  if (field !== 'items' || index === undefined) return path && `${path}: `;
  const items = isJsonObject(box) ? ownField(box, 'items') : undefined;
  const pair = Array.isArray(items) ? items[Number(index)] : undefined;
  const name = Array.isArray(pair) && isJsonObject(pair[1]) ? pair[1].name : undefined;
  const called = typeof name === 'string' ? ` (${JSON.stringify(name.slice(0, 60))})` : '';
  const parts = [`reward ${Number(index) + 1}${called}`];
  if (half === '0') parts.push('weight');
  if (inside[0] === 'bonusItems' && inside[1] !== undefined) {
    inside.splice(0, 2, `bonus item ${Number(inside[1]) + 1}`);
  }
  return `${[...parts, ...inside].join(', ')}: `;
}
