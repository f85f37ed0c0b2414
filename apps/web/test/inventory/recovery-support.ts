import { randomUUID } from 'node:crypto';
import { expect } from 'vitest';
import { violations } from '../../../../packages/core/test/inventory/invariants';
import { liveSetup } from '../support/game';

export const BAG = { label: 'Bag', container: { width: 4, height: 2, maxWeight: 10_000 } };
export const PISTOL = { label: 'Pistol', weight: 1000, weapon: true };
export const pockets = (characterId) => `playerinventory-${characterId}`;
export const request = (more = {}) => ({ id: randomUUID(), reason: 'Testing', ...more });

/** A server with water, a bag and a pistol, and ways to look at what the dashboard has stored. */
export async function recoverySetup() {
  const setup = await liveSetup();
  const { dashboard, server, api } = setup;
  await dashboard.publish('item', 'bag', BAG);
  await dashboard.publish('item', 'pistol', PISTOL);
  await server.live();

  async function mirror(serverId = server.id) {
    const { holders } = dashboard.app().db;
    return holders.trees(serverId, await holders.ownRootIds(serverId, 10_000));
  }

  // Their ledger stays when they are gone.
  const seenRoots = new Set();

  async function ledger() {
    const { db } = dashboard.app();
    const ids = new Set([...seenRoots, ...(await db.holders.ownRootIds(server.id, 10_000))]);
    const page = { offset: 0, limit: 10_000 };
    const pages = await Promise.all([...ids].map((id) => db.ledger.of(server.id, id, page)));
    return pages.flatMap(({ rows }) => rows);
  }

  /** Such as "2 water", for an outermost inventory and its bags. */
  async function held(rootId, serverId = server.id) {
    seenRoots.add(rootId);
    const counts = new Map();
    for (const { stacks } of await dashboard.app().db.holders.trees(serverId, [rootId])) {
      for (const { item, count } of stacks) counts.set(item, (counts.get(item) ?? 0) + count);
    }
    return [...counts].map(([item, count]) => `${count} ${item}`).sort();
  }

  return {
    ...setup,
    mirror,
    ledger,
    holds: (rootId, expected, serverId = server.id) =>
      expect.poll(() => held(rootId, serverId)).toEqual(expected),
    stackOf: async (rootId, key) =>
      (await dashboard.app().db.holders.trees(server.id, [rootId]))
        .flatMap(({ id, stacks }) => stacks.map((stack) => ({ ...stack, inventoryId: id })))
        .find(({ item }) => item === key),
    async expectTrueLedger() {
      const lines = (await ledger()).filter(({ unit }) => unit === 'item');
      expect(violations(await mirror(), lines, undefined)).toEqual([]);
    },
    audited: async (action) =>
      (await api.audit.list.query({})).rows.filter((row) => row.action === action),
  };
}

/** The history has one state to a millisecond. */
export async function now() {
  const at = Date.now();
  await expect.poll(Date.now).toBeGreaterThan(at);
  return at;
}
