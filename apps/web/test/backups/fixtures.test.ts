import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { findKind } from '@hotdrop/core/kinds';
import { KvpStore } from '@hotdrop/sim';
import { expect, onTestFinished, test } from 'vitest';
import { violations } from '../../../../packages/core/test/inventory/invariants';
import { startGameServer } from '../../src/server/sandbox/game-server';
import { scratchFolder } from '../support/cleanup';
import { freshDashboard } from '../support/dashboard';

const FIXTURES = join(import.meta.dirname, 'fixtures');
const POCKETS = 'playerinventory-a';
const RECORDS = [
  'inventory:',
  'reward:',
  'pack:',
  'cooldown:',
  'collected:',
  'command:',
  'profile:',
];

test.for(readdirSync(FIXTURES))('the data of version %s opens and syncs', async (version) => {
  const read = (name) => gunzipSync(readFileSync(join(FIXTURES, version, `${name}.gz`)));
  const { serverId, token, water, kvp: records } = JSON.parse(String(read('server.json')));
  for (const prefix of RECORDS) expect(String(records)).toContain(prefix);
  const kvp = new KvpStore();
  for (const [key, value] of records) kvp.write('hotdrop', key, value);
  kvp.flush();

  const dashboard = await freshDashboard({}, [{ name: 'hotdrop.db', bytes: read('hotdrop.db') }]);
  const { db, agents } = dashboard.app();
  for (const { kind, key, data } of await db.documents.allPublished()) {
    expect(findKind(kind).schema.safeParse(data).error, `${kind} ${key}`).toBeUndefined();
  }
  expect(await db.documents.drafts()).toMatchObject([{ key: 'draft' }]);
  expect(await db.logins.findByName('owner')).toBeDefined();

  const settings = { folder: await scratchFolder(), url: dashboard.url, token };
  const game = await startGameServer(settings, { kvp, tickMs: 5 });
  onTestFinished(() => game.close());
  const call = (...args) => game.callExport('hotdrop', ...args);
  const counts = ['water', 'bag', 'pistol'].map((item) => call('ItemCount', POCKETS, item));
  expect(counts).toEqual([water, 1, 1]);

  const mirror = () => db.holders.trees(serverId, [POCKETS]);
  const mirroredWater = async () =>
    (await mirror())
      .flatMap(({ stacks }) => stacks.filter(({ item }) => item === 'water'))
      .reduce((sum, { count }) => sum + count, 0);
  await expect.poll(mirroredWater).toBe(water);
  const { rows } = await db.ledger.of(serverId, POCKETS, { offset: 0, limit: 500 });
  const lines = rows.filter(({ unit }) => unit === 'item');
  expect(violations(await mirror(), lines, undefined)).toEqual([]);
  const { receipt } = await db.servers.find(serverId);
  expect(receipt).toMatchObject({ ...(await db.releases.head()), problemCount: 0 });

  // Told nothing, the agent reports all that it has.
  const channel = agents.channelTo(serverId);
  const [[{ reward }], [{ pack }]] = [
    await db.rewards.allOn(serverId),
    await db.placedPacks.list(),
  ];
  await db.rewards.remove(serverId, reward.id);
  await channel.ask('retell', { type: 'rewardsAndPacks', rewardIds: [], packIds: [] });
  expect(await db.rewards.allOn(serverId)).toMatchObject([{ reward: { drops: reward.drops } }]);
  expect(pack).toMatchObject({ item: 'cookie', servings: 6 });
  const { profiles } = await channel.ask('storedCharacters', { isFirst: true });
  expect(profiles).toMatchObject([{ profile: { money: { cash: 15 } } }]);
  const { collections } = await channel.ask('storeCollections', {});
  expect(JSON.stringify(collections)).toContain('boats');
  expect(await db.scriptItems.keysOn(serverId)).toEqual(['token']);
  expect(game.errors).toEqual([]);
});
