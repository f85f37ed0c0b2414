import { type JsonObject, type Kind, parseKnownFields } from '@hotdrop/core/content';
import { type Item, itemKind } from '@hotdrop/core/items';
import { type LootTable, lootTableKind } from '@hotdrop/core/loot';
import { packedKey, packKey } from '@hotdrop/core/packs';
import type { CommandAction } from '@hotdrop/core/protocol';
import { Appraisal } from '@hotdrop/core/review';
import type { Queries, ServerRow, Worth } from '@hotdrop/db';
import { follow } from '../content/relatives';
import { contentOnServer } from '../players/server-content';
import { readRules } from './rules';

const UNVALUED_NAMED = 20;

/** Knows this item or loot table, and all that can come out of it. */
async function appraisalOf(queries: Queries, server: ServerRow, start: string) {
  const items = new Map<string, Item>();
  const tables = new Map<string, LootTable>();

  async function load<Data extends JsonObject>(
    kind: Kind<Data>,
    keys: string[],
    into: Map<string, Data>,
  ) {
    for (const [key, { data }] of await contentOnServer(queries, server, kind.name, keys)) {
      const parsed = parseKnownFields(kind, data);
      if (parsed.ok) into.set(key, parsed.data);
    }
  }

  function inside(key: string): string[] {
    const entries = tables.get(key)?.entries ?? [];
    const drawn = entries.flatMap((entry) => [
      ...('table' in entry ? [entry.table] : []),
      ...('item' in entry ? [entry.item] : []),
      ...('bonus' in entry ? (entry.bonus ?? []).map(({ item }) => item) : []),
    ]);
    return [...drawn, packedKey(key) ?? key];
  }

  await follow([start], async (keys) => {
    await load(itemKind, keys, items);
    await load(lootTableKind, keys, tables);
    return keys.flatMap(inside);
  });
  const { defaultValue } = await readRules(queries);
  return new Appraisal({
    item: (key) => items.get(key),
    table: (key) => tables.get(key),
    defaultValue,
  });
}

type Grant = { action: CommandAction; characterId?: string | null; players?: number };

/** What a command adds to the game, over all `players`. One that is no grant is worth 0. */
export async function grantValue(
  queries: Queries,
  server: ServerRow,
  { action, characterId, players = 1 }: Grant,
): Promise<Worth> {
  async function appraise(key: string, count: (appraisal: Appraisal) => number) {
    const appraisal = await appraisalOf(queries, server, key);
    const value = Math.max(0, Math.round(count(appraisal) * players * 100) / 100);
    return { value, unvalued: [...appraisal.unvalued].slice(0, UNVALUED_NAMED) };
  }

  switch (action.type) {
    case 'give':
      return appraise(action.item, (worth) => action.count * worth.item(action.item));
    case 'addItems':
      return appraise(
        action.item,
        (worth) => action.count * worth.item(action.item, action.metadata),
      );
    case 'rollLoot':
      return appraise(action.table, (worth) => worth.roll(action.table));
    case 'placePack':
      return appraise(packKey(action.item), (worth) => worth.item(packKey(action.item)));
    case 'editMetadata': {
      // A pack's servings are in its metadata.
      const { item, metadata } = action.stack;
      return appraise(
        item,
        (worth) => worth.item(item, action.metadata) - worth.item(item, metadata),
      );
    }
    case 'giveMoney':
      return { value: action.amount * players, unvalued: [] };
    case 'setMoney': {
      const holder = characterId
        ? await queries.characters.find({ serverId: server.id, characterId })
        : undefined;
      const balances = new Map(Object.entries(holder?.profile?.money ?? {}));
      const rise = action.balance - (balances.get(action.account) ?? 0);
      return { value: Math.max(0, rise), unvalued: [] };
    }
    default:
      return { value: 0, unvalued: [] };
  }
}
