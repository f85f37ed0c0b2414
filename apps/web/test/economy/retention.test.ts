import { patchBetween, removalOf } from '@hotdrop/core/inventory';
import { DAY_MS } from '@hotdrop/core/time';
import { expect, test } from 'vitest';
import { pruneLedger, ROWS_PER_STEP } from '../../src/server/economy/pruning';
import { request } from '../inventory/recovery-support';
import { failureOf, ownedDashboard } from '../support/dashboard';
import { hoursAgo, line, pruneUpTo, quietServer, run, THIS_HOUR } from './support';

const EVERY_LINE = { offset: 0, limit: 10_000 };
const HORIZON = hoursAgo(10);

const holding = (id, count) => ({
  id,
  revision: `r${count}`,
  width: 1,
  height: 1,
  maxWeight: 1,
  stacks: [{ id: `${id}-1`, item: 'gold', count, x: 0, y: 0, width: 1, height: 1 }],
});

test('pruning keeps every time from the horizon on, and refuses those before it', async () => {
  const dashboard = await ownedDashboard();
  const { api } = dashboard;
  const { past } = dashboard.app().db;
  const main = await quietServer(dashboard);
  const change = (at, patch, ...ledger) => ({ ...main.entry(at, ledger), patches: [patch] });
  function gain(at, id, count) {
    const before = count > 1 ? holding(id, count - 1) : undefined;
    const patch = patchBetween(before, holding(id, count), `r${count}`);
    return change(at, patch, line('gold', 1, { inventoryId: id }));
  }
  const old = ROWS_PER_STEP + 20;
  await main.store([
    gain(THIS_HOUR + 9000 * DAY_MS, 'from-a-wrong-clock', 1),
    gain(hoursAgo(30), 'pile', 1),
    change(hoursAgo(30), removalOf(holding('pile', 1))),
    ...Array.from({ length: old }, (_, index) => gain(hoursAgo(20) + index, 'stash', index + 1)),
    gain(hoursAgo(5), 'stash', old + 1),
  ]);
  const stash = { serverId: main.id, inventoryId: 'stash' };
  const linesLeft = async () => (await api.inventories.ledger.query(stash)).total;
  await run(pruneLedger, dashboard, THIS_HOUR + 9000 * DAY_MS);
  expect(await linesLeft()).toBe(old + 1);

  await pruneUpTo(dashboard, HORIZON);
  await api.economy.setRetention.mutate({ days: null });
  expect(await linesLeft()).toBe(1);
  const flows = await api.inventories.flows.query({ ...stash, item: 'gold' });
  expect(flows).toMatchObject({ carriedForward: old, incoming: 1 });
  expect(await past.changeUpTo(main.id, ['pile'], THIS_HOUR)).toBeNull();
  expect(await past.changeUpTo(main.id, ['stash'], hoursAgo(20) + old - 52)).toBeNull();

  expect(await api.recovery.lookBack.query({ ...stash, at: hoursAgo(20) })).toMatchObject({
    isPruned: true,
    at: HORIZON,
    previous: null,
    tree: { inventories: [{ stacks: [{ count: old }] }] },
  });
  const preview = (at) => api.recovery.previewRestore.query({ ...stash, at });
  expect(await preview(HORIZON)).toMatchObject({
    added: [],
    removed: [{ item: 'gold', count: 1 }],
  });
  expect((await failureOf(preview(HORIZON - 1))).message).toMatch(
    /pruned, so a restore could double/,
  );
});

test('pruning spares what an undo or a returning store will read', async () => {
  const dashboard = await ownedDashboard();
  const { db } = dashboard.app();
  const main = await quietServer(dashboard);
  const recoveries = {
    old: ['purge', 'purged', hoursAgo(20)],
    undoing: ['purge', 'undoing', hoursAgo(20)],
    // The server's clock was behind the dashboard's.
    young: ['purge', 'purged', HORIZON],
    undoneLately: ['purge', 'undone', hoursAgo(20)],
    lost: ['lostStore', 'discarded', hoursAgo(20)],
  };
  for (const [id, [type, state, createdAt]] of Object.entries(recoveries)) {
    const decision = { staff: 'owner', reason: 'Testing', createdAt };
    await db.recoveries.add({ ...decision, id, serverId: main.id, type, state, subject: id });
    await main.report(hoursAgo(20), line(id, -5, { recoveryId: id, cause: 'purge' }));
    await main.report(hoursAgo(19), line(id, 2, { cause: 'restore' }));
  }
  await main.report(hoursAgo(1), line('undoneLately', 3, { recoveryId: 'undoneLately' }));
  await pruneUpTo(dashboard, HORIZON);

  const { rows } = await db.ledger.of(main.id, 'playerinventory-a', EVERY_LINE);
  expect(rows.reverse().map(({ item, delta }) => `${item} ${delta}`)).toEqual([
    'undoing -5',
    'undoing 2',
    'young -5',
    'young 2',
    'undoneLately -5',
    'lost -5',
    'undoneLately 3',
  ]);
  const undo = (id) => dashboard.api.recovery.undoPurge.mutate(request({ id }));
  expect((await failureOf(undo('old'))).message).toMatch(/pruned, so what this purge took/);
  await undo('young');
  expect(await db.recoveries.find('young')).toMatchObject({ state: 'stopping' });
});
