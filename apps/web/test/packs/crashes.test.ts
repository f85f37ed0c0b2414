import fc from 'fast-check';
import { expect, test } from 'vitest';
import { liveSetup } from '../support/game';
import { atPacks, donut } from './support';

const CHARACTERS = ['a', 'b', 'c'];
const PACKS_EACH = 6;
const SERVINGS = 4;
const sum = (numbers) => numbers.reduce((total, each) => total + each, 0);

/** What a start from this store would find, read without the agent. */
function onDisk(kvp) {
  const read = (key) => JSON.parse(kvp.get('hotdrop', key));
  const state = new Map(kvp.keys('hotdrop', 'state:').map((key) => [key.slice(6), read(key)]));
  const sequences = kvp.keys('hotdrop', 'journal:').map((key) => Number(key.slice(8)));
  for (const sequence of sequences.sort((a, b) => a - b)) {
    if (sequence <= read('marks').compacted) continue;
    for (const [key, value] of read(`journal:${sequence}`).writes) state.set(key, value);
  }
  const all = (prefix) => [...state].flatMap(([key, it]) => (key.startsWith(prefix) && it) || []);
  return { placed: all('pack:'), stacks: all('inventory:').flatMap(({ stacks }) => stacks) };
}

test('random play with crashes at random points neither makes nor loses a serving', async () => {
  const { dashboard, server } = await liveSetup({ tickMs: 0 });
  await dashboard.publish('item', 'donut', {
    ...donut({ amount: SERVINGS, canPlace: true }),
    weight: 1,
  });
  await server.live();
  await dashboard.stop();

  // A new connection also has a new allowance of requests.
  const gather = () => Promise.all(CHARACTERS.map((id) => server.join(id, { runScripts: false })));
  let players = await gather();
  for (const { id } of players) {
    for (let count = 0; count < PACKS_EACH; count++) server.call('SpawnPack', id, 'donut');
  }
  await server.game.nextTick();

  function act(index, kind, which) {
    const client = players[index];
    const { send, askToUse, feet } = atPacks(client);
    const { placed } = onDisk(server.kvp);
    const packId = placed[which % placed.length]?.id;
    const held = server.call('GetPlayerItems', client.id).filter(({ name }) => name !== 'donut');
    if (kind % 5 > 2 && packId) {
      for (const each of players) atPacks(each).send({ type: kind % 2 ? 'use' : 'pickUp', packId });
    } else if (held.length > 0) {
      askToUse(`playerinventory-${CHARACTERS[index]}`, held[which % held.length].id);
      send(kind % 5 ? { type: 'place', position: feet(), heading: 0 } : { type: 'serve' });
    }
  }

  const numbers = fc.array(fc.nat(9999), { minLength: 4, maxLength: 4 });
  const steps = fc.sample(numbers, { numRuns: 900, seed: 6, unbiased: true });
  const seen = { crashes: 0, placed: new Set(), loose: 0 };
  const hasSeenEnough = () => seen.crashes >= 6 && seen.placed.size > 15 && seen.loose > 15;
  for (const [index, [who, kind, which, chance]] of steps.entries()) {
    // The rate limit goes by the clock, so how much happens in a step depends on the machine.
    if (hasSeenEnough()) break;
    if (index % 12 === 4) {
      server.game.crashOnKvp({
        at: 'write or flush',
        nth: 1 + (chance % 8),
        keepUnflushed: who % 3,
      });
    }
    act(who % CHARACTERS.length, kind, which);
    await server.game.nextTick();
    await server.game.nextTick();
    // In case the rate limit has left nothing to crash on.
    if (index % 36 === 35) await server.game.crash();
    if (server.game.crashed) {
      seen.crashes += 1;
      await server.boot();
      players = await gather();
    }
    const { placed, stacks } = onDisk(server.kvp);
    const held = stacks.map(({ count, metadata }) => metadata?.servings ?? count);
    const total = sum([...held, ...placed.map(({ servings }) => servings)]);
    expect(total, `after step ${index}`).toBe(CHARACTERS.length * PACKS_EACH * SERVINGS);
    for (const { id } of placed) seen.placed.add(id);
    seen.loose = sum(stacks.map(({ item, count }) => (item === 'donut' ? count : 0)));
  }
  expect(hasSeenEnough(), JSON.stringify({ ...seen, placed: seen.placed.size })).toBe(true);
});
