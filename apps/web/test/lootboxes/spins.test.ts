import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { compatSetup } from '../compat/support';
import { atInventory } from '../inventory/support';
import { fed } from '../support/feed';
import { atLootbox, boxOf, owedTo, sideBySide } from './support';

const ITEMS = {
  gem: { label: 'Gem', weight: 1000, stack: true, image: 'https://example.com/gem.png' },
  anvil: { label: 'Anvil', weight: 49_500 },
};

const GEMS = {
  item: 'gem',
  ...{ min: 2, max: 2, metadata: { cut: 'secret' }, bonus: [{ item: 'water', count: 1 }] },
};

const SCRIPT = `
  hotdrop = exports.hotdrop
  local function custom(kind, name)
    hotdrop:registerLootbox(kind, { items = { { 1, {
      name = name, amount = 3, rewardType = kind, rewardData = { model = 'secret' },
      bonusItems = { { name = 'water', amount = 1 }, { name = 'cash', amount = 20 } },
    } } } })
  end
  for _, kind in ipairs({ 'slow', 'declining', 'unhooked' }) do custom(kind, 'gem') end
  custom('throwing', 'boat')
  custom('late', 'boat')
  hotdrop:registerLootbox('fleeting', { items = { { 1, { name = 'money', amount = 75 } } } })

  hotdrop:registerRewardHook('slow', function(source, reward, caseName)
    Wait(200)
    note(source, reward, caseName)
    return true
  end)
  hotdrop:registerRewardHook('declining', function() return false, 'The garage is full' end)
  hotdrop:registerRewardHook('throwing', function() error('No garage') end)`;

test('a reward arrives exactly once, whatever happens during its spin', async () => {
  const { dashboard, server, script } = await compatSetup('');
  for (const [key, data] of Object.entries(ITEMS)) await dashboard.publish('item', key, data);
  for (const key of ['case', 'edited']) await dashboard.publish('lootTable', key, boxOf([GEMS]));
  await dashboard.publish('lootTable', 'dud', boxOf([{ type: 'nothing' }]));
  await server.live();
  const lua = await script('boxes', { server: SCRIPT, client: '' });

  /** Without `runScripts`, a client that answers only when the test does. */
  async function playing(name, { runScripts = false, hasPage = runScripts, cases = 0 } = {}) {
    const client = await server.join(name, { runScripts });
    if (!runScripts) client.emitNet('hotdrop:ready');
    if (hasPage) await client.nui('hotdrop').post('ready');
    await expect.poll(() => fed(client, 'own')[0]?.characterId).toBe(name);
    if (cases) server.call('AddItemStack', 'case', `playerinventory-${name}`, cases);
    return {
      ...{ client, ...atLootbox(client) },
      open: (key, isFree = true) =>
        lua.run(`hotdrop:openLootbox(${client.id}, '${key}', ${isFree})`),
      holds: (...items) => items.map((item) => server.count(name, item)),
      cash: () => server.call('GetCharacter', client.id).money.cash,
      owed: () => owedTo(server, name),
    };
  }

  async function winning(name, key) {
    const player = await playing(name, { runScripts: true });
    expect(player.open(key)).toBe(true);
    return { ...player, isReceived: await player.isReceived() };
  }

  await sideBySide({
    async usesTheItem(name) {
      const { client, holds, reel, owed } = await playing(name, { runScripts: true, cases: 2 });
      const page = client.nui('hotdrop');
      const view = () => page.messages.findLast(({ layer }) => layer === 'lootbox')?.view;
      const isRolling = () => lua.on(client).run('exports.hotdrop:isRolling()');
      const [{ id: stackId }] = server.call('GetPlayerItems', client.id);
      const use = { type: 'use', inventoryId: `playerinventory-${name}`, stackId };
      await atInventory(client).ask(use);

      const { faces, strip, won } = await reel();
      const gem = { type: 'item', label: 'Gem', min: 2, max: 2, tier: 2, image: ITEMS.gem.image };
      expect([faces, strip.length, won]).toEqual([[gem], 100, [{ face: 0, count: 2 }]]);
      await expect.poll(view).toMatchObject({ phase: 'spinning' });
      expect([isRolling(), Boolean(client.nuiFocus)]).toEqual([true, true]);

      await atInventory(client).ask(use);
      await expect.poll(() => client.notifications).toEqual(['You are opening a case already.']);
      expect(holds('case', 'gem', 'water')).toEqual([1, 0, 0]);
      expect(JSON.stringify(client.received)).not.toContain('secret');

      await expect.poll(view).toMatchObject({ phase: 'received' });
      expect([holds('case', 'gem', 'water'), owed(), isRolling()]).toEqual([[1, 2, 1], [], false]);
      await page.post('act', { layer: 'lootbox', action: 'preview' });
      await expect.poll(view).toMatchObject({ preview: { prizes: [{ ...gem, chance: 1 }] } });
      await page.post('escape');
      expect(client.nuiFocus).toBeFalsy();

      const lines = async () =>
        (await server.ledger(name)).filter(({ cause }) => cause === 'lootbox');
      await expect.poll(lines).toMatchObject([
        { item: 'water', delta: 1 },
        { item: 'gem', delta: 2, note: 'case' },
        { item: 'case', delta: -1 },
      ]);
    },

    async neverAnswers(name) {
      const withoutPage = { runScripts: true, hasPage: false, cases: 2 };
      const { open, holds, send, isReceived } = await playing(name, withoutPage);
      const start = Date.now();
      expect([open('case', false), open('case', false), open('case')]).toEqual([
        true,
        false,
        false,
      ]);
      for (const junk of [{ type: 'claim', id: 'guessed' }, { type: 'claim' }, 'claim']) send(junk);
      expect(await isReceived()).toBe(true);
      expect(Date.now() - start).toBeGreaterThanOrEqual(9900);
      expect(holds('case', 'gem')).toEqual([1, 2]);
    },

    async claimsEarlyAndOften(name) {
      const { open, holds, send, reel, isReceived, told } = await playing(name);
      const thief = await playing('thief');
      expect([open('case', false), open('missing')]).toEqual([false, false]);
      const start = Date.now();
      open('case');
      const claim = { type: 'claim', id: (await reel()).id };
      for (const ask of [send, send, thief.send]) ask(claim);
      await isReceived();
      expect(Date.now() - start).toBeGreaterThanOrEqual(4900);
      expect(Date.now() - start).toBeLessThan(9900);
      send(claim);
      await sleep(200);
      expect([holds('gem'), thief.holds('gem'), told('settled').length]).toEqual([[2], [0], 1]);
    },

    async hasTheInventoryOpen(name) {
      const { client, open, isReceived } = await playing(name, { runScripts: true });
      const page = client.nui('hotdrop');
      const isShown = (name) =>
        Boolean(page.messages.findLast(({ layer }) => layer === name)?.view);
      await atInventory(client).ask({ type: 'open' });
      open('case');
      await isReceived();
      await page.post('escape');
      expect([isShown('lootbox'), isShown('inventory')]).toEqual([false, true]);
      await page.post('escape');
      expect(client.nuiFocus).toBeFalsy();
    },

    async closesTheScreen(name) {
      const { client, open, holds, isReceived } = await playing(name, { runScripts: true });
      open('case');
      await expect.poll(() => client.nuiFocus).toBeTruthy();
      lua.on(client).run('exports.hotdrop:closeLootbox()');
      expect([Boolean(client.nuiFocus), holds('gem')]).toEqual([false, [0]]);
      expect([await isReceived(), holds('gem')]).toEqual([true, [2]]);
    },

    async disconnects(name) {
      const { client, open, holds, owed, reel } = await playing(name);
      open('case');
      await reel();
      await client.disconnect();
      await sleep(3500);
      expect([holds('gem'), owed()]).toMatchObject([[0], [{ state: 'waiting' }]]);
      await playing(name);
      await expect.poll(owed).toEqual([]);
      expect(holds('gem', 'water')).toEqual([2, 1]);
    },

    async hasNoRoom(name) {
      const { client, open, holds, owed, isReceived } = await playing(name, { runScripts: true });
      server.call('AddItemStack', 'anvil', `playerinventory-${name}`, 1);
      open('case');
      expect([await isReceived(), holds('gem', 'water')]).toEqual([false, [0, 1]]);
      expect(owed()).toMatchObject([{ drops: [{ item: 'gem' }], reason: expect.any(String) }]);
      await expect
        .poll(() => client.notifications)
        .toEqual(['You received 1x Water', 'Your reward from Case is waiting. Make room for it.']);
      server.call('RemoveItemFromPlayer', 'anvil', name, 1);
      await expect.poll(owed).toEqual([]);
      expect(holds('gem', 'water')).toEqual([2, 1]);
    },

    async tableIsPublished(name) {
      const { open, holds, isReceived } = await playing(name, { runScripts: true });
      open('edited');
      await dashboard.publish('lootTable', 'edited', boxOf([{ item: 'anvil' }]));
      await expect.poll(() => server.call('getPreview', 'edited')[0].name).toBe('anvil');
      expect([await isReceived(), holds('gem', 'anvil')]).toEqual([true, [2, 0]]);
    },

    async tableIsUnregistered(name) {
      const { open, cash, isReceived } = await playing(name, { runScripts: true });
      open('fleeting');
      lua.run(`hotdrop:unregisterLootbox('fleeting')`);
      expect([await isReceived(), cash()]).toEqual([true, 75]);
    },

    async winsNothing(name) {
      const { reel, owed, holds } = await winning(name, 'dud');
      expect(await reel()).toMatchObject({ won: [], faces: [{ type: 'nothing' }] });
      expect([owed(), holds('gem')]).toEqual([[], [0]]);
    },

    async hookTakesIt(name) {
      const { client, isReceived, holds, cash } = await winning(name, 'slow');
      expect([isReceived, holds('gem', 'water'), cash()]).toEqual([true, [0, 1], 20]);
      const reward = { name: 'gem', label: 'Gem', image: ITEMS.gem.image, amount: 3 };
      expect(lua.notes()).toMatchObject([
        [client.id, { ...reward, rewardData: { model: 'secret' } }, 'slow'],
      ]);
      expect(JSON.stringify(client.received)).not.toContain('secret');
    },

    async hookDeclines(name) {
      const { isReceived, holds } = await winning(name, 'declining');
      expect([isReceived, holds('gem', 'water')]).toEqual([true, [3, 1]]);
    },

    async hasNoHook(name) {
      const { isReceived, holds } = await winning(name, 'unhooked');
      expect([isReceived, holds('gem', 'water')]).toEqual([true, [3, 1]]);
      expect(server.consoleText()).toContain(
        '"unhooked" reward hook, so "gem" is given as an item',
      );
    },

    async hookThrows(name) {
      const { isReceived, holds, owed } = await winning(name, 'throwing');
      expect([isReceived, holds('water')]).toEqual([false, [1]]);
      expect(owed()).toMatchObject([{ state: 'needs_checking', drops: [{ item: 'boat' }] }]);
    },

    async hookComesLate(name) {
      const { isReceived, owed } = await winning(name, 'late');
      expect(isReceived).toBe(false);
      expect(owed()[0].reason).toContain('and there is no item "boat"');
      lua.run(
        `hotdrop:registerRewardHook('late', function() Boats = (Boats or 0) + 1 return true end)`,
      );
      await expect.poll(owed).toEqual([]);
      expect(lua.run('Boats')).toBe(1);
    },
  });
});
