import { holderRoots } from '@hotdrop/core/inventory';
import type { LedgerFilter, LedgerRow, Page } from '@hotdrop/db';
import type { Actor } from '../auth/actor';
import { readRetention } from '../economy/retention';
import { UserError } from '../errors';
import { runsOtherInventory } from '../players/command-targets';
import type { Services } from '../services';
import type { InventoryRef } from './inspecting';
import { auditInspection, auditLook } from './looking';
import { inventoryNamer } from './naming';

const MAX_TRAIL_LINES = 500;
const MAX_FLOWS = 100;
const MAX_HOLDERS = 20;

export type LedgerRequest = Omit<LedgerFilter, 'rootIds'> & { inventoryId?: string };

/** With an outermost inventory, the lines of all of its holder's. */
export async function readLedgerLines(
  services: Services,
  actor: Actor,
  request: LedgerRequest,
  page: Page,
) {
  const { serverId, inventoryId, item, serial } = request;
  if (serverId !== undefined && inventoryId !== undefined) {
    await auditInspection(services, actor, serverId, inventoryId);
  } else {
    const targetKey = serial ?? item ?? 'everything';
    await auditLook(services, actor, { action: 'look.ledger', targetKind: 'ledger', targetKey });
  }
  const rootIds = inventoryId === undefined ? undefined : holderRoots(inventoryId);
  const { rows, total } = await services.db.trails.lines({ ...request, rootIds }, page);
  const named = await inventoryNamer(services.db, rows);
  return {
    total,
    rows: rows.map((row) => ({
      ...row,
      holder: named(row.serverId, row.inventoryId),
      counterpart: row.other === null ? null : named(row.serverId, row.other),
    })),
  };
}

function endsOf({ inventoryId, other, delta }: LedgerRow) {
  if (delta === 0) return { from: inventoryId, to: inventoryId };
  return delta > 0 ? { from: other, to: inventoryId } : { from: inventoryId, to: other };
}

/** A move has a line at each end, which make one step. On another inventory one may be missing. */
function stepsOf(lines: LedgerRow[]) {
  const steps: Array<LedgerRow & ReturnType<typeof endsOf> & { isPaired?: boolean }> = [];
  for (const line of lines) {
    const [ends, last] = [endsOf(line), steps.at(-1)];
    const isSameWay = line.other !== null && last?.from === ends.from && last.to === ends.to;
    if (isSameWay && !last.isPaired && last.delta === -line.delta) last.isPaired = true;
    else steps.push({ ...line, ...ends });
  }
  return steps;
}

async function requireServer({ db }: Services, serverId: string) {
  const server = await db.servers.find(serverId);
  if (!server) throw new UserError('not_found', 'There is no such server.');
  return {
    server,
    otherInventory: runsOtherInventory(server) ? (server.setup?.inventory.label ?? null) : null,
  };
}

export type ItemMark = { serverId: string; serial?: string; stackId?: string };

/** One item's way through the ledger, and where it is now. */
export async function followItem(services: Services, actor: Actor, mark: ItemMark) {
  const { db } = services;
  const { serverId, serial, stackId = '' } = mark;
  const { otherInventory } = await requireServer(services, serverId);
  const [targetKind, targetKey] = serial === undefined ? ['stack', stackId] : ['serial', serial];
  await auditLook(services, actor, { action: 'look.trail', targetKind, targetKey });

  const { rows, isCut } = await db.trails.ofOne(serverId, mark, MAX_TRAIL_LINES);
  const filter = serial === undefined ? { serverId, stackId } : { serverId, serial };
  const held = (await db.inspection.holders(filter, { offset: 0, limit: MAX_HOLDERS })).rows;
  const named = await inventoryNamer(db, [...rows, ...held]);
  const end = (id: string | null) => (id === null ? null : named(serverId, id));
  return {
    item: held[0]?.item ?? rows.at(-1)?.item ?? null,
    otherInventory,
    isCut,
    horizon: (await readRetention(db)).horizon,
    /** More than one means that a serial is not unique. */
    holders: held.map(({ inventoryId, count }) => ({ ...named(serverId, inventoryId), count })),
    steps: stepsOf(rows).map(({ id, at, cause, by, note, from, to, delta }) => ({
      ...{ id, at, cause, by, note },
      ...{ from: end(from), to: end(to), count: Math.abs(delta) },
    })),
  };
}

/** For items that stack, which have no identity: what came to and left one holder. */
export async function followFlows(
  services: Services,
  actor: Actor,
  request: InventoryRef & { item: string },
) {
  const { serverId, inventoryId, item } = request;
  const { otherInventory } = await requireServer(services, serverId);
  await auditInspection(services, actor, serverId, inventoryId);
  const rootIds = holderRoots(inventoryId);
  const { rows, ...totals } = await services.db.trails.flows(serverId, rootIds, item, MAX_FLOWS);
  const balances = await services.db.pruning.carriedForward(serverId, rootIds);
  const ofItem = balances.filter((each) => each.unit === 'item' && each.item === item);
  const holder = { serverId, inventoryId: rootIds[0] };
  const named = await inventoryNamer(services.db, [
    holder,
    ...rows.map(({ other }) => ({ ...holder, other })),
  ]);
  return {
    ...totals,
    carriedForward: ofItem.reduce((sum, { balance }) => sum + balance, 0),
    otherInventory,
    holder: named(serverId, holder.inventoryId),
    rows: rows.map(({ other, ...row }) => ({
      ...row,
      counterpart: other === null ? null : named(serverId, other),
    })),
  };
}
