import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { KINDS } from '@hotdrop/core/kinds';
import { snapshot } from '@hotdrop/db';
import { expect, test } from 'vitest';
import { version } from '../../package.json';
import { assets } from '../../src/server/assets';
import { databaseOf } from '../../src/server/services';
import { charge, forging, give, HERE, publishPoint } from '../gameplay/support';
import { pockets, recoverySetup, request } from '../inventory/recovery-support';
import { scratchFolder } from '../support/cleanup';

const DOCUMENTS = [
  ['item', 'cookie', { label: 'Cookie', stack: true, pack: { amount: 6 } }],
  ['pointType', 'locker', { label: 'Locker' }],
  ['inventorySize', 'crate', { label: 'Crate', width: 4, height: 4, maxWeight: 9000 }],
  ['handling', 'Kestrel', { label: 'Kestrel', properties: { fMass: 1400 } }],
  ['loadingScreen', 'main', { label: 'Main' }],
  ['theme', 'main', { label: 'Main' }],
];

const SCRIPT = `
  exports.hotdrop:AddCustomItem({ name = 'token', label = 'Token', weight = 1 })
  exports.hotdrop:GetDatabase().Game:insertOne({ collection = 'boats', document = { hull = 12 } })`;

test.runIf(import.meta.env.MODE === 'write-fixture')('writes this version’s fixture', async () => {
  const setup = await recoverySetup();
  const { dashboard, server, api } = setup;
  const { db } = dashboard.app();
  await api.starter.add.mutate();
  for (const [kind, key, data] of DOCUMENTS) await dashboard.publish(kind, key, data);
  const conditions = [{ type: 'cooldown', seconds: 600 }];
  const tap = await publishPoint(setup, 'tap', { conditions, actions: [charge(5), give('water')] });
  const kinds = new Set((await db.documents.allPublished()).map(({ kind }) => kind));
  expect(KINDS.map(({ name }) => name).filter((name) => !kinds.has(name))).toEqual([]);

  const player = await server.joinKnown('a');
  server.call('AddMoney', player.id, 'cash', 20);
  await forging(player).told(tap);
  for (const item of ['bag', 'pistol']) server.call('AddItemToPlayer', item, player.id);
  await (await server.command('give', 'a', { item: 'water', count: 2 })).reaches('done');
  const pack = { key: 'cookie', servings: 6, position: HERE, heading: 0, bucket: 0 };
  await api.map.placePack.mutate(request({ serverId: server.id, ...pack }));
  await expect.poll(() => db.placedPacks.list()).toHaveLength(1);
  await server.runLua('boats', SCRIPT);

  // A prize that is too heavy to carry stays owed.
  await dashboard.publish('item', 'anvil', { label: 'Anvil', weight: 900_000 });
  const entries = [{ item: 'anvil' }];
  await dashboard.publish('lootTable', 'forge_case', { label: 'Case', entries, lootbox: {} });
  await dashboard.save('item', 'draft', { label: 'Only a draft' });
  await server.live();
  server.call('AddItemToPlayer', 'forge_case', player.id);
  server.call('openLootbox', player.id, 'forge_case');
  await expect.poll(() => db.rewards.allOn(server.id)).toHaveLength(1);

  // These stay in the journal, untold.
  server.network.down = true;
  server.network.cut();
  const marks = () => JSON.parse(server.kvp.get('hotdrop', 'marks'));
  do server.call('AddItemToPlayer', 'water', player.id);
  while (!server.kvp.get('hotdrop', `journal:${marks().compacted + 1}`));
  const water = server.call('ItemCount', pockets('a'), 'water');
  server.kvp.flush();
  const kvp = server.kvp.keys('hotdrop').map((key) => [key, server.kvp.get('hotdrop', key)]);
  await server.game.close();

  await db.settings.write('backupSchedule', { isOn: false, everyHours: 24, keep: 7 });
  await db.catchingUp.endSessionsAndInvitations();
  const file = join(await scratchFolder(), 'hotdrop.db');
  await snapshot(databaseOf(dashboard), file, assets.migrations);
  const folder = join(import.meta.dirname, 'fixtures', version);
  await mkdir(folder);
  await writeFile(join(folder, 'hotdrop.db.gz'), gzipSync(await readFile(file)));
  const facts = { serverId: server.id, token: server.token, water, kvp };
  await writeFile(join(folder, 'server.json.gz'), gzipSync(JSON.stringify(facts)));
});
