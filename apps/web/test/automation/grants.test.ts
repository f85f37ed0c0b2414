import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { bridged, targetsNamed } from '../bridges/support';
import { boxOf } from '../lootboxes/support';
import { PACK, PACKED_WATER } from '../spawning/support';
import { scratchFolder } from '../support/cleanup';
import { liveSetup } from '../support/game';
import { codeOf, keyFor } from './support';

async function shopOn(dashboard, server) {
  const key = await keyFor(dashboard);
  const order = (name, gift, more = {}) =>
    key.grant(name, { serverId: server.id, characterId: 'one', gift, reason: 'Bought', ...more });
  const reaches = ({ body }, state) =>
    expect.poll(async () => (await key.get(`/grants/${body.id}`)).state).toBe(state);
  return { ...key, order, reaches };
}

async function setup() {
  const { dashboard, server, api } = await liveSetup();
  await dashboard.publish('item', 'water', PACKED_WATER);
  await server.live();
  const identifiers = ['license:one', 'discord:1234', 'ip:127.0.0.1'];
  const player = await server.joinKnown('one', { identifiers });
  return { dashboard, server, api, player, shop: await shopOn(dashboard, server) };
}

test('one order gives once: sent at the same moment, and again after a restart', async () => {
  const { dashboard, server, api, shop } = await setup();
  const answers = await Promise.all(Array.from({ length: 8 }, () => shop.order('order-1', PACK)));
  expect(new Set(answers.map(({ status, body }) => `${status} ${body.id}`)).size).toBe(1);
  await shop.reaches(answers[0], 'done');

  const rivals = await Promise.all(
    [1, 2].map((count) => shop.order('order-2', { type: 'item', key: 'water', count })),
  );
  expect(rivals.map(({ status }) => status).sort()).toEqual([200, 409]);
  const winner = rivals.find(({ status }) => status === 200);
  await shop.reaches(winner, 'done');
  const otherShop = await shopOn(dashboard, server);
  await otherShop.reaches(
    await otherShop.order('order-1', { type: 'money', account: 'bank', amount: 50 }),
    'done',
  );

  await dashboard.remove('item', 'water');
  await dashboard.stop();
  await dashboard.start();
  expect((await shop.order('order-1', PACK)).body).toMatchObject({
    id: answers[0].body.id,
    state: 'done',
  });
  for (const other of [
    shop.order('order-1', { ...PACK, count: 2 }),
    shop.order('order-1', PACK, { reason: 'Other' }),
  ]) {
    expect(codeOf(await other)).toBe('409 idempotency_key_reused');
  }

  const character = `/servers/${server.id}/characters/one`;
  const stacks = (await shop.get(`${character}/inventory`)).inventories.flatMap(
    (each) => each.stacks,
  );
  expect(stacks).toMatchObject([
    { item: 'pack_water', count: 1 },
    { item: 'water', count: winner.body.action.count },
  ]);
  expect(server.count('one', 'pack_water')).toBe(1);
  expect((await shop.get(character)).money.bank).toBe(50);
  expect(new Set((await server.ledger('one')).map(({ by }) => by))).toEqual(
    new Set(['Shop (API key)']),
  );
  const { rows } = await api.audit.list.query({ subject: 'player' });
  expect(rows.map(({ actorType, action }) => `${actorType} ${action}`)).toEqual([
    'key player.giveMoney',
    'key player.give',
    'key player.give',
  ]);
});

test('a refused order uses up nothing, and a waiting one can be cancelled', async () => {
  const { dashboard, server, player, shop } = await setup();
  const found = async (identifier) =>
    (await shop.get(`/servers/${server.id}/characters?identifier=${identifier}`)).rows;
  expect(await found('license:one')).toMatchObject([{ characterId: 'one', online: true }]);
  expect(await found('discord:123')).toEqual([]);
  expect(await dashboard.app().db.characters.ofIdentifier(server.id, 'ip:127.0.0.1')).toEqual([]);

  const refused = [
    { ...PACK, cuont: 5 },
    { ...PACK, count: 0.5 },
    { ...PACK, key: 'unknown' },
    { ...PACK, type: 'case' },
    { type: 'money', account: 'gold', amount: 1 },
  ];
  for (const gift of refused) expect(codeOf(await shop.order('order', gift))).toBe('400 invalid');
  expect(codeOf(await shop.order('order', PACK, { characterId: 'nobody' }))).toBe('404 not_found');
  expect((await shop.call('POST', '/grants', {})).body.error.details[0].path).toBe(
    'idempotency-key',
  );

  await dashboard.publish('lootTable', 'crate', boxOf([{ item: 'water' }]));
  await server.live();
  const given = await shop.order('order', { type: 'case', key: 'crate' });
  await shop.reaches(given, 'done');
  expect(codeOf(await shop.call('POST', `/grants/${given.body.id}/cancel`))).toBe('422 refused');
  const tooMuch = await shop.order('too much', { type: 'item', key: 'water', count: 5000 });
  await shop.reaches(tooMuch, 'failed');
  expect((await shop.get(`/grants/${tooMuch.body.id}`)).problem.code).toMatch(/too_heavy|no_room/);

  player.disconnect();
  await expect.poll(() => found('discord:1234')).toMatchObject([{ online: false }]);
  const [kept, refunded] = [await shop.order('kept', PACK), await shop.order('refunded', PACK)];
  const cancel = (key) => key.call('POST', `/grants/${refunded.body.id}/cancel`);
  const limits = { 'players.give': { servers: ['another'] } };
  const stranger = await keyFor(dashboard, { permissions: ['players.give'], limits });
  expect(codeOf(await cancel(stranger))).toBe('403 forbidden');
  const money = {
    serverId: server.id,
    characterId: 'one',
    reason: 'Bought',
    gift: { type: 'money', account: 'cash', amount: 1 },
  };
  const itemsOnly = await keyFor(dashboard, { permissions: ['players.give'] });
  expect(codeOf(await itemsOnly.grant('money', money))).toBe('403 forbidden');
  expect([(await cancel(shop)).body.state, (await cancel(shop)).status]).toEqual([
    'cancelled',
    200,
  ]);
  const staffs = await server.command('give', 'one', { item: 'water', count: 1 });
  expect(codeOf(await shop.call('POST', `/grants/${staffs.request.id}/cancel`))).toBe(
    '404 not_found',
  );

  await server.joinKnown('one');
  await shop.reaches(kept, 'done');
  expect([server.count('one', 'pack_water'), server.count('one', 'crate')]).toEqual([1, 1]);
});

test("the manual's web shop works as it is printed", async () => {
  const { dashboard, server, shop } = await setup();
  const manual = await readFile(new URL('../../../../docs/api.md', import.meta.url), 'utf8');
  const file = join(await scratchFolder(), 'shop.mjs');
  await writeFile(file, /```js\r?\n(.*?)```/s.exec(manual)[1]);
  vi.stubEnv('HOTDROP_URL', dashboard.url).stubEnv('HOTDROP_KEY', shop.secret);
  onTestFinished(() => void vi.unstubAllEnvs());
  const { charactersOf, deliver } = await import(file);

  const [{ characterId }] = await charactersOf(server.id, '1234');
  const order = { id: 1042, serverId: server.id, characterId, item: 'water', count: 2 };
  await expect.poll(() => deliver(order)).toBe('delivered');
  expect(server.count('one', 'pack_water')).toBe(2);
});

describe.each(targetsNamed('qbcore', 'esx-ox'))('on $name', (target) => {
  test('money is given once, and needs checking if a crash may have lost it', async () => {
    const { dashboard, server, boot, playKnown } = await bridged(target);
    const { characterId } = await playKnown('one');
    const shop = await shopOn(dashboard, server);
    const bank = async () =>
      (await shop.get(`/servers/${server.id}/characters/${characterId}`)).money.bank;
    const before = await bank();
    const order = await shop.order(
      'order',
      { type: 'money', account: 'bank', amount: 500 },
      { characterId },
    );
    await shop.reaches(order, 'done');
    await expect.poll(bank).toBe(before + 500);

    await boot();
    await shop.reaches(order, 'needs_checking');
    await playKnown('one');
    expect(await bank()).toBeLessThanOrEqual(before + 500);
  });
});
