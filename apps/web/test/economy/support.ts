import { startOf } from '@hotdrop/core/economy';
import { DAY_MS, HOUR_MS } from '@hotdrop/core/time';
import { storeJournal } from '../../src/server/agents/reports';
import { pruneLedger } from '../../src/server/economy/pruning';

export const THIS_HOUR = startOf('hour', Date.now());
export const hoursAgo = (hours) => THIS_HOUR - hours * HOUR_MS;

export const line = (item, delta, more = {}) => ({
  inventoryId: 'playerinventory-a',
  unit: 'item',
  item,
  delta,
  cause: 'loot',
  by: 'test',
  ...more,
});

export const run = (chore, dashboard, now) =>
  chore.run(dashboard.app(), now, new AbortController().signal);

/** Prunes as if it were so late that the horizon is at this whole hour. */
export async function pruneUpTo(dashboard, horizon) {
  await dashboard.api.economy.setRetention.mutate({ days: 7 });
  await run(pruneLedger, dashboard, horizon + 7 * DAY_MS);
}

/** A server that is never connected, with a way to store its journal. */
export async function quietServer(dashboard, name = 'Main') {
  const { api, url } = dashboard;
  const { id } = await api.servers.add.mutate({ name, mode: 'live', address: url });
  const server = await dashboard.app().db.servers.find(id);
  let sequence = 0;
  const store = (entries) => storeJournal(dashboard.app(), server, { entries, inventories: [] });
  const entry = (at, ledger) => ({ run: 'run', sequence: ++sequence, at, ledger });
  return { id, store, entry, report: (at, ...ledger) => store([entry(at, ledger)]) };
}
