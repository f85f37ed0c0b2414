import type { InventoryFilter, Page, Queries, ServerFilter, StackFilter } from '@hotdrop/db';
import type { Actor } from '../auth/actor';
import type { Services } from '../services';
import { auditLook } from './looking';
import { inventoryNamer } from './naming';

/** Says how full each is but not with what, so it is no look. */
export async function listInventories(queries: Queries, filter: InventoryFilter, page: Page) {
  const { rows, total } = await queries.inspection.list(filter, page);
  const named = await inventoryNamer(queries, rows);
  return {
    total,
    rows: rows.map(({ inventory, source, ...row }) => ({
      ...row,
      ...named(row.serverId, row.inventoryId),
      isOnline: source !== null,
      stacks: inventory.stacks.length,
      weight: inventory.weight ?? 0,
    })),
  };
}

export type HolderSearch = ServerFilter & { by: 'item' | 'serial'; value: string };

export async function searchHolders(
  services: Services,
  actor: Actor,
  search: HolderSearch,
  page: Page,
) {
  const { serverId, servers, by, value } = search;
  await auditLook(services, actor, { action: 'look.holders', targetKind: by, targetKey: value });
  const filter: StackFilter = { serverId, servers, [by]: value };
  const { rows, ...totals } = await services.db.inspection.holders(filter, page);
  const named = await inventoryNamer(services.db, rows);
  return {
    ...totals,
    rows: rows.map((row) => ({ ...row, ...named(row.serverId, row.inventoryId) })),
  };
}
