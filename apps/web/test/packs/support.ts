import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from 'vitest';
import { fed } from '../support/feed';

export const donut = (pack = {}) => ({
  label: 'Donut',
  weight: 1000,
  stack: true,
  maxStack: 0,
  prop: { model: 'prop_donut_01' },
  pack: { amount: 3, ...pack },
});

/** A client that asks for whatever it likes, and what the server has told it of packs. */
export function atPacks(client) {
  const messages = (type) => fed(client, 'packs').filter((message) => message.type === type);
  const send = (request) => client.emitNet('hotdrop:pack', request);
  const notices = () => fed(client, 'notice');

  function seen() {
    const packs = new Map();
    for (const { put, removed } of messages('sight')) {
      for (const id of removed) packs.delete(id);
      for (const pack of put) packs.set(pack.id, pack);
    }
    return [...packs.values()];
  }

  async function after(list, act) {
    const before = list().length;
    await act();
    await expect.poll(() => list().length).toBeGreaterThan(before);
    return list()[before];
  }

  const feet = () => ({ ...client.position, z: client.position.z - 1 });
  const preview = (use) => after(() => messages('preview'), use);

  return {
    ...{ messages, send, seen, preview, feet },
    sees: (...servings) => expect.poll(() => seen().map((it) => it.servings)).toEqual(servings),
    /** On Hotdrop's own inventory, as its screen does. */
    askToUse: (inventoryId, stackId) =>
      client.emitNet('hotdrop:inventory', { type: 'use', inventoryId, stackId }),
    after: (act) => after(notices, act),
    /** Keeps under the rate limit, and gives what the player is told. */
    told: (request) => after(notices, () => sleep(100).then(() => send(request))),

    /** Puts down the pack that `use` uses, and gives its id. */
    async place(use) {
      const known = seen().map(({ id }) => id);
      const placed = () => seen().find(({ id }) => !known.includes(id));
      await preview(use);
      send({ type: 'place', position: feet(), heading: 90 });
      await expect.poll(placed).toBeDefined();
      return placed().id;
    },
  };
}

export async function ledgerOf({ dashboard, server }, filter) {
  const query = { serverId: server.id, limit: 500, ...filter };
  return (await dashboard.api.inventories.ledger.query(query)).rows.reverse();
}

/** Created minus destroyed. The two halves of a move must cancel out. */
export async function balanceOf(world, item) {
  const sum = (lines) => lines.reduce((total, { delta }) => total + delta, 0);
  const lines = await ledgerOf(world, { item });
  const moved = sum(lines.filter(({ other }) => other));
  return { inWorld: sum(lines) - moved, moved };
}
