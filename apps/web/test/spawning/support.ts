import { randomUUID } from 'node:crypto';
import { expect } from 'vitest';
import { WATER } from '../support/game';

export const PACKED_WATER = { ...WATER, pack: { amount: 6, canPlace: true } };
export const PACK = { type: 'pack', key: 'water', count: 1 };

export const request = (more = {}) => ({ id: randomUUID(), reason: 'Testing', ...more });

/** Does what the dialog does up to its confirmation, and gives the rest. */
export async function planSpawn(
  api,
  serverId,
  { gift = PACK, audience = { type: 'everyone' }, ...more } = {},
) {
  const plan = { serverId, gift, audience };
  const preview = await api.spawns.preview.query({ ...plan, ...more });
  const { characterIds, servings } = preview;
  const confirmed = request({ ...plan, characterIds, servings });
  const { id } = confirmed;
  const counts = async () => (await api.spawns.get.query({ id })).counts;
  return {
    id,
    preview,
    confirmed,
    counts,
    send: () => api.spawns.create.mutate(confirmed),
    reaches: (expected) => expect.poll(counts, { timeout: 20_000 }).toEqual(expected),
    commands: async (filter = {}) =>
      (await api.commands.list.query({ spawnId: id, ...filter })).rows,
  };
}

export async function audited(api, subject) {
  return (await api.audit.list.query({ subject })).rows;
}
