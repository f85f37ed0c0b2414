import type { KvpStore } from '@hotdrop/sim';

/** What an agent that started from this store would find, worked out without the agent. */
export function readStore(kvp: KvpStore) {
  const read = (key: string) => JSON.parse(String(kvp.get('hotdrop', key) ?? null));
  const state = new Map(kvp.keys('hotdrop', 'state:').map((key) => [key.slice(6), read(key)]));
  const { compacted = 0, acknowledged = 0 } = read('marks') ?? {};
  let sequence = compacted;
  for (; kvp.get('hotdrop', `journal:${sequence + 1}`); sequence++) {
    for (const [key, value] of read(`journal:${sequence + 1}`).writes) state.set(key, value);
  }
  const under = (prefix: string) =>
    [...state]
      .filter(([key, value]) => key.startsWith(prefix) && value)
      .map(([key, value]) => [key.slice(prefix.length), value]);
  const isReport = (key: string) => Number(key.slice(8)) > acknowledged && read(key).report;

  return {
    release: state.get('release')?.release ?? 0,
    documents: Object.fromEntries(under('content:release:').map(([id, { data }]) => [id, data])),
    inventories: under('inventory:').map(([, inventory]) => inventory),
    unreported: kvp.keys('hotdrop', 'journal:').filter(isReport).length,
  };
}
