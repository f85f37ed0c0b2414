import { playerInventoryId } from '@hotdrop/core/inventory';
import type { Queries } from '@hotdrop/db';
import type { Actor } from '../auth/actor';
import { findItems } from '../content/item-lookup';
import { auditLook } from '../inspection/looking';
import { inventoryNamer } from '../inspection/naming';
import type { Services } from '../services';
import type { Lens } from './charts';

const MOST_HOLDERS = 10;

/** What the catalogue says that one of each held item is worth. */
async function valuesOf(queries: Queries): Promise<Map<string, number>> {
  const items = await findItems(queries, await queries.wealth.heldItems());
  return new Map(items.flatMap(({ key, data: { value } }) => (value ? [[key, value]] : [])));
}

async function rank(queries: Queries, { subject: { unit, item }, serverIds }: TopHolders) {
  if (unit === 'item') {
    const values = item === undefined ? await valuesOf(queries) : new Map([[item, 1]]);
    return queries.wealth.richest(values, serverIds, MOST_HOLDERS);
  }
  const rows = await queries.wealth.wealthiest(item, serverIds, MOST_HOLDERS);
  return rows.map(({ characterId, ...row }) => ({
    ...row,
    inventoryId: playerInventoryId(characterId),
  }));
}

/** All items together are ranked by their value. */
type TopHolders = Lens & Required<Pick<Lens, 'subject'>>;

export async function readTopHolders(services: Services, actor: Actor, request: TopHolders) {
  const { unit, item = 'everything' } = request.subject;
  await auditLook(services, actor, { action: 'look.holders', targetKind: unit, targetKey: item });
  const rows = await rank(services.db, request);
  const named = await inventoryNamer(services.db, rows);
  return rows.map((row) => ({ ...row, ...named(row.serverId, row.inventoryId) }));
}
