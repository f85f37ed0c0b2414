import { itemSchema } from '@hotdrop/core/items';
import { packKey } from '@hotdrop/core/packs';
import type { CommandAction } from '@hotdrop/core/protocol';
import type { Gift, Queries, ServerRow } from '@hotdrop/db';
import { fieldError, UserError } from '../errors';
import { requireOnServer } from '../players/server-content';

export function actionOf({ type, key, count }: Gift): CommandAction {
  if (type === 'roll') return { type: 'rollLoot', table: key };
  return { type: 'give', item: type === 'pack' ? packKey(key) : key, count };
}

function reader(queries: Queries, server: ServerRow) {
  return (kind: string, key: string) => requireOnServer(queries, server, { kind, key }, 'key');
}

export async function describePack(queries: Queries, server: ServerRow, item: string) {
  const read = reader(queries, server);
  const pack = itemSchema.shape.pack.safeParse((await read('item', item)).pack).data;
  if (!pack?.enabled) throw fieldError('key', `Item "${item}" has no pack on "${server.name}".`);
  return { label: String((await read('item', packKey(item))).label), servings: pack.amount };
}

/** Refuses a gift that the server cannot give. */
export async function describeGift(queries: Queries, server: ServerRow, { type, key }: Gift) {
  if (type === 'pack') return describePack(queries, server, key);
  const read = reader(queries, server);
  const table = await read('lootTable', key);
  if (type === 'case' && !table.lootbox) {
    throw fieldError('key', `Loot table "${key}" is not a lootbox on "${server.name}".`);
  }
  const { label } = type === 'case' ? await read('item', key) : table;
  return { label: String(label), servings: null };
}

/** A publish can come between the confirmation and the click. */
export function requireServings(present: number | null, confirmed: number | null): void {
  if (present === confirmed) return;
  const why = `This pack now has ${present} servings, not ${confirmed}. Start again.`;
  throw new UserError('conflict', why);
}
