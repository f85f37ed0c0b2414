import { copyFile, readFile, rm, writeFile } from 'node:fs/promises';
import { expect, test } from 'vitest';
import { writeBackup } from '../../src/server/backups/files';
import { HELD } from '../../src/server/backups/held-commands';
import { restoreBackup } from '../../src/server/backups/restoring';
import { findDuplicates, SETTLE_MS } from '../../src/server/economy/duplicates';
import { databaseFile, databaseOf } from '../../src/server/services';
import { now, pockets, recoverySetup, request } from '../inventory/recovery-support';
import { scratchFolder } from '../support/cleanup';
import { failureOf, signIn } from '../support/dashboard';
import { gameServer, WATER } from '../support/game';

const backUp = async (dashboard) =>
  writeBackup({ source: databaseOf(dashboard), folder: await scratchFolder(), reason: 'manual' });

const statesOf = (dashboard, ...commands) =>
  expect.poll(() =>
    Promise.all(
      commands.map(async (each) => {
        const { state, outcome } = await dashboard.app().db.commands.find(each.request.id);
        return outcome?.message ?? state;
      }),
    ),
  );

const isMended = (dashboard) =>
  expect
    .poll(async () => (await dashboard.app().db.settings.read('ledgerGaps'))?.gaps.at(0)?.to)
    .toBeTypeOf('number');

const water = (count) => ({ item: 'water', count });

test('with the database lost, a backup converges on the server and nothing runs twice', async () => {
  const setup = await recoverySetup();
  const { dashboard, server, api, holds } = setup;
  const db = () => dashboard.app().db;
  const a = await server.joinKnown('a');
  server.call('AddItemToPlayer', 'pistol', a.id);
  server.call('AddItemToPlayer', 'bag', a.id);
  for (const characterId of ['b', 'c']) {
    await db().characters.noteLogout(server.id, { characterId, name: characterId }, Date.now());
  }
  const ran = await server.command('give', 'b', water(1));
  const cancelled = await server.command('give', 'c', water(2));
  await holds(pockets('a'), ['1 bag', '1 pistol']);
  const [before, file] = [await now(), await backUp(dashboard)];

  await api.commands.cancel.mutate({ id: cancelled.request.id });
  await dashboard.publish('item', 'gem', { label: 'Gem' });
  await server.joinKnown('b');
  await ran.reaches('done');
  const repeated = await server.command('give', 'b', water(4));
  const pistol = await setup.stackOf(pockets('a'), 'pistol');
  server.game.emit('Inventory:Create', 'stash', 'default');
  server.call('AddItemStack', 'water', 'stash', 7);
  server.call('RemoveItem', pockets('a'), 'bag', 1);
  server.call('RemoveItem', pockets('a'), 'pistol', 1);
  server.call('AddItem', 'pistol', 'stash', pistol.metadata);
  await holds('stash', ['1 pistol', '7 water']);
  await holds(pockets('b'), ['5 water']);

  // On PostgreSQL it is enough that the database no longer goes on from the backup.
  await db().auth.orm.run('delete from audit_log');
  await dashboard.stop();
  server.network.down = true;
  await writeFile(databaseFile(dashboard.dataDir), 'ruined '.repeat(999));
  const { kept } = await restoreBackup(dashboard, file);
  if (!dashboard.databaseUrl) expect(await readFile(kept, 'utf8')).toMatch(/^ruined/);
  await dashboard.start();
  expect((await failureOf(api.backups.get.query())).code).toBe('UNAUTHORIZED');
  const owner = (await signIn(dashboard.url, 'owner')).api;
  // The release's number is the one that the server has, with other content.
  await owner.content.save.mutate({
    kind: 'item',
    key: 'ore',
    version: null,
    data: WATER,
    publish: true,
  });
  server.network.down = false;
  server.game.executeCommand('hotdrop reconnect');

  await isMended(dashboard);
  expect((await db().servers.find(server.id)).receipt).toMatchObject(await db().releases.head());
  await statesOf(dashboard, ran, cancelled).toEqual(['done', HELD.notRun]);
  await holds('stash', ['1 pistol', '7 water']);
  await holds(pockets('a'), []);
  await holds(pockets('b'), ['5 water']);
  await setup.expectTrueLedger();
  for (const at of [0, SETTLE_MS]) expect(await findDuplicates(db(), () => true, at)).toEqual([]);
  const moment = { serverId: server.id, inventoryId: pockets('a'), at: before };
  expect((await failureOf(owner.recovery.previewRestore.query(moment))).message).toMatch(/gap/);

  // As a shop does that repeats a request with its idempotency key.
  await owner.commands.give.mutate(repeated.request);
  await server.join('c');
  await statesOf(dashboard, repeated, cancelled).toEqual(['done', HELD.notRun]);
  expect([server.count('b', 'water'), server.count('c', 'water')]).toEqual([5, 0]);
  expect(await owner.backups.sendHeld.mutate()).toEqual({ commands: 1 });
  await expect.poll(() => server.count('c', 'water')).toBe(2);
});

test('the replaced database says what was cancelled, and keeps new tokens and servers', async () => {
  const { dashboard, server, api } = await recoverySetup();
  const db = () => dashboard.app().db;
  await db().characters.noteLogout(server.id, { characterId: 'b', name: 'b' }, Date.now());
  const give = (count) => server.command('give', 'b', water(count));
  const [cancelled, waits] = [await give(1), await give(2)];
  const proposal = {
    ...{ id: 'due', title: 'Due', note: '', state: 'waiting', proposer: { type: 'cli', name: '' } },
    subject: { type: 'command', request: request({ id: 'due', serverId: server.id }), event: {} },
  };
  await db().proposals.add(proposal);
  const file = await backUp(dashboard);
  await expect(restoreBackup(dashboard, file)).rejects.toThrow(/is running/);

  await api.commands.cancel.mutate({ id: cancelled.request.id });
  await db().proposals.move('due', 'waiting', { state: 'rejected' });
  const second = await gameServer(dashboard, { name: 'Second' });
  await api.servers.rotateToken.mutate({ id: server.id, address: dashboard.url });
  const hashes = async () => (await db().servers.list()).map((each) => [each.id, each.tokenHash]);
  const expected = await hashes();
  await dashboard.stop();
  expect(await restoreBackup(dashboard, file)).toMatchObject({
    kept: expect.stringMatching(/replaced\.db$/),
    proposals: 1,
  });
  await dashboard.start();
  await statesOf(dashboard, cancelled, waits).toEqual(['cancelled', 'waiting']);
  expect(await db().proposals.find('due')).toMatchObject({ state: 'voided', needsAttention: true });
  expect(await hashes()).toEqual(expected);
  expect(expected[1][0]).toBe(second.id);
});

test('a database that went back unannounced is noticed, and a forgotten outcome stays in doubt', async ({
  skip,
}) => {
  const setup = await recoverySetup();
  const { dashboard, server, holds } = setup;
  skip(dashboard.databaseUrl !== undefined, 'It swaps a SQLite file');
  const [live, copy] = [databaseFile(dashboard.dataDir), `${await scratchFolder()}/copy.db`];
  const db = () => dashboard.app().db;
  await db().characters.noteLogout(server.id, { characterId: 'b', name: 'b' }, Date.now());
  const old = await server.command('give', 'b', water(3));
  await db().auth.orm.run('update commands set created_at = 1');
  await dashboard.stop();
  await copyFile(live, copy);
  await dashboard.start();
  server.game.executeCommand('hotdrop reconnect');
  await server.joinKnown('b');
  await holds(pockets('b'), ['3 water']);
  await expect.poll(() => server.kvp.get('hotdrop', 'marks')).toMatch(/reported/);

  await server.game.close();
  await dashboard.stop();
  await rm(live);
  await copyFile(copy, live);
  // As after 180 days.
  const key = `command:${old.request.id}`;
  for (const stored of server.kvp.keys('hotdrop')) {
    const value = server.kvp.get('hotdrop', stored).replaceAll(key, 'command:forgotten');
    server.kvp.write('hotdrop', stored, stored === `state:${key}` ? null : value);
  }
  await dashboard.start();
  await server.boot();
  await server.join('b');
  await isMended(dashboard);
  await statesOf(dashboard, old).toEqual([HELD.forgotten]);
  await holds(pockets('b'), ['3 water']);
  await setup.expectTrueLedger();
});
