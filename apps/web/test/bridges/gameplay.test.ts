import { describe, expect, test } from 'vitest';
import { forging, give, progress, published, publishPoint } from '../gameplay/support';
import { fed } from '../support/feed';
import { SQUARE } from '../support/game';
import { bridged, GEM, TARGETS } from './support';

// What each framework's status script or HUD is told when hunger goes down by 20.
const HUNGER = {
  qbcore: ['hud:client:UpdateNeeds', 80, 100],
  qbox: ['hud:client:UpdateNeeds', 80, 100],
  esx: ['esx_status:remove', 'hunger', 200_000],
  'esx-ox': ['esx_status:remove', 'hunger', 200_000],
  mythic: ['Status:Client:updateStatus', 'PLAYER_HUNGER', false, 20],
};

describe.each(TARGETS)('on $name', (target) => {
  test('an item plays its animation, is used up, and runs its actions', async () => {
    const animation = { dictionary: 'mp_player_inteat@burger', clip: 'mp_player_int_eat_burger' };
    const hunger = { type: 'status', status: 'hunger', amount: -20 };
    const actions = [{ ...progress(0.5), animation }, hunger, give('feather')];
    const burger = { ...GEM, label: 'Burger', removeOnUse: true, onUse: { actions } };
    const { server, platform, playKnown } = await bridged(target, {
      items: { feather: { label: 'Feather' }, burger },
    });
    const player = await playKnown('one');
    await player.give('burger', 2);

    const using = platform.use(player.client, 'burger');
    await expect.poll(() => fed(player.client, 'progress')[0]).toMatchObject({ animation });
    await using;
    await expect.poll(() => player.holds('feather')).toBe(1);
    expect(await player.holds('burger')).toBe(1);
    if (target.name === 'standalone') {
      expect(server.game.state(`player:${player.id}`, 'hunger')).toBe(80);
      return;
    }
    await expect
      .poll(() => player.client.received.map(({ name, args }) => [name, ...args]))
      .toContainEqual(HUNGER[target.name]);
  });

  test('a shop and a bench trade whole, or not at all', async () => {
    const world = await bridged(target, { items: { gem: GEM } });
    const { server, platform } = world;
    const entries = [
      { item: 'gem', price: 10, buyPrice: 4 },
      { item: 'radio_set', price: 1 },
      { item: 'gem', metadata: { cut: 'star' }, price: 100, buyPrice: 50 },
    ];
    await published(world, 'item', 'radio_set', { label: 'Radio set', weight: 1000 });
    await published(world, 'shop', 'kiosk', { entries });
    const [ingredients, outputs] = [[{ item: 'gem', count: 2 }], [{ item: 'radio_set', count: 1 }]];
    await published(world, 'recipe', 'radio', { benches: ['b'], ingredients, outputs, seconds: 0 });
    const player = await world.playKnown('one', { money: { cash: 1000 } });
    const { ask, screen } = forging(player.client);
    const state = async () => [
      await player.holds('gem'),
      (await platform.money(player.client)).cash,
    ];

    await server.call('OpenPublishedShop', player.id, 'kiosk');
    await expect.poll(screen).toMatchObject({ view: { balance: 1000 } });
    expect(await ask({ type: 'buy', index: 0, count: 4 })).toBe('Bought 4x Gem for $40.');
    expect(await ask({ type: 'buy', index: 1, count: 500 })).toBe('That is too heavy.');
    expect(await ask({ type: 'sell', index: 0, count: 5 })).toBe('You need 5x Gem.');
    expect(await ask({ type: 'sell', index: 0, count: 1 })).toBe('Sold 1x Gem for $4.');
    expect(await state()).toEqual([3, 964]);

    const sellStar = { type: 'sell', index: 2, count: 1 };
    expect(await ask(sellStar)).toBe('You need 1x Gem.');
    // ESX's own inventory keeps no metadata.
    if (target.name !== 'esx') {
      await ask({ type: 'buy', index: 2, count: 1 });
      expect(screen().view.entries.map(({ held }) => held)).toEqual([4, 0, 1]);
      expect(await ask(sellStar)).toBe('Sold 1x Gem for $50.');
      expect(screen().view.entries.map(({ held }) => held)).toEqual([3, 0, 0]);
    }

    await server.call('OpenBench', player.id, 'b');
    await expect.poll(() => screen().view.type).toBe('bench');
    expect(await ask({ type: 'craft', recipe: 'radio', count: 2 })).toBe('You need 4x Gem.');
    expect(await ask({ type: 'craft', recipe: 'radio', count: 1 })).toBe('Made 1x Radio set.');
    expect([await player.holds('gem'), await player.holds('radio_set')]).toEqual([1, 1]);
  });

  test.runIf(['qbcore', 'qbox', 'esx'].includes(target.name))(
    'a crate is filled from its table, and only gives',
    async () => {
      const world = await bridged(target, { items: { gem: GEM } });
      const player = await world.playKnown('one');
      const entries = [{ item: 'gem', min: 3, max: 3 }];
      await published(world, 'lootTable', 'gems', { entries });
      const actions = [{ type: 'openCrate', table: 'gems' }];
      const crate = await publishPoint(world, 'crate', { actions });
      const { open, send, screen } = forging(player.client);
      player.client.moveTo(SQUARE);
      await open(crate);

      send({ type: 'withdraw', stackId: screen().view.stash.stacks[0].id, count: 2 });
      await expect
        .poll(() => screen().view.pockets.stacks)
        .toContainEqual(expect.objectContaining({ count: 2 }));
      const held = screen().view.pockets.stacks.find(({ count }) => count === 2);
      send({ type: 'deposit', stackId: held.id, count: 1 });
      await expect.poll(() => screen().notice?.tone).toBe('error');
      expect(await player.holds('gem')).toBe(2);
    },
  );

  test.runIf(target.name === 'esx')('Hotdrop’s stash holds the server’s own items', async () => {
    const { server, playKnown } = await bridged(target);
    const player = await playKnown('one', { items: [{ name: 'bread', count: 5 }] });
    const { send, screen } = forging(player.client);
    await server.call('OpenStash', player.id, { id: 'locker' });
    await expect.poll(screen).toBeTruthy();

    send({ type: 'deposit', stackId: screen().view.pockets.stacks[0].id, count: 4 });
    await expect.poll(() => screen().view.stash.stacks).toMatchObject([{ count: 4 }]);
    expect(await player.holds('bread')).toBe(1);
    send({ type: 'withdraw', stackId: screen().view.stash.stacks[0].id, count: 3 });
    await expect.poll(() => player.holds('bread')).toBe(4);
  });
});
