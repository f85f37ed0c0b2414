import { expect } from 'vitest';
import { fed } from '../support/feed';

export const boxOf = (entries, more = {}) => ({ label: 'Case', entries, lootbox: {}, ...more });

/** What a start from this store would find under a prefix, read without the agent. */
export function stored(kvp, prefix) {
  const read = (key) => JSON.parse(kvp.get('hotdrop', key));
  const state = new Map(
    kvp.keys('hotdrop', `state:${prefix}`).map((key) => [key.slice(6), read(key)]),
  );
  for (let next = read('marks').compacted + 1; kvp.get('hotdrop', `journal:${next}`); next++) {
    for (const [key, value] of read(`journal:${next}`).writes) {
      if (key.startsWith(prefix)) state.set(key, value);
    }
  }
  return [...state.values()].filter(Boolean);
}

export const owedTo = ({ kvp }, characterId) =>
  stored(kvp, 'reward:').filter((reward) => reward.characterId === characterId);

/** A client that asks whatever it likes, and what the server has told it of lootboxes. */
export function atLootbox(client) {
  const told = (type) => fed(client, 'lootbox').filter((message) => message.type === type);
  const send = (request) => client.emitNet('hotdrop:lootbox', request);

  async function first(type, skipped = 0) {
    await expect.poll(() => told(type).length).toBeGreaterThan(skipped);
    return told(type)[skipped];
  }

  return {
    told,
    send,
    reel: async () => (await first('reel')).reel,
    isReceived: async () => (await first('settled')).isReceived,
    async preview(ask) {
      const before = told('preview').length;
      if (typeof ask === 'string') send({ type: 'preview', key: ask });
      else ask();
      return (await first('preview', before)).preview;
    },
  };
}

/** Runs named scenarios at once, so that their waits for the reel overlap. */
export async function sideBySide(scenarios) {
  const runs = Object.entries(scenarios).map(([name, run]) =>
    run(name).catch((error) => {
      error.message = `${name}: ${error.message}`;
      throw error;
    }),
  );
  await Promise.allSettled(runs);
  await Promise.all(runs);
}
