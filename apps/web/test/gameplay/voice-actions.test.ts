import { UNMATCHED } from '@hotdrop/core/voice';
import { expect, test } from 'vitest';
import { forgetOldSentences, storeUnmatched } from '../../src/server/voice/unmatched';
import { fed } from '../support/feed';
import { liveSetup, SQUARE } from '../support/game';
import { FAR_AWAY, forging, give, HERE, published } from './support';

const FAST = { interval: 10 };
const POLICE = [{ type: 'job', names: ['police'] }];
const ORDER = {
  label: 'Order',
  phrases: ['give me {count} {item}'],
  trade: { shop: 'stall' },
  maxCount: 5,
  replies: ['{count} {item}, that is {price}.'],
};
const VENDOR = {
  npcs: ['vendor'],
  entries: [
    ORDER,
    { label: 'Sell', phrases: ['buy my {item}'], trade: { shop: 'stall', way: 'sell' } },
    { label: 'Police', phrases: ['hello'], conditions: POLICE, replies: ['Officer.'] },
    { label: 'Greet', phrases: ['hello'], replies: ['Vendor here.'] },
    {
      label: 'Sample',
      phrases: ['swordfish'],
      conditions: [{ type: 'cooldown', seconds: 600 }],
      actions: [give('water')],
    },
  ],
  refusals: ['Sorry. {reason}'],
  notUnderstood: ['Come again?'],
};

const greeter = (reply, hearers) => ({
  ...hearers,
  entries: [{ label: 'Greet', phrases: ['hello', 'anyone here'], replies: [reply] }],
});

test('players talk to NPCs and in zones', async () => {
  const world = await liveSetup();
  const { server, dashboard, api } = world;
  const publish = (kind, key, data) => dashboard.publish(kind, key, { label: key, ...data });
  const stall = { entries: [{ item: 'water', price: 3, buyPrice: 1, stock: 4 }] };
  const browsing = { label: 'Browse', actions: [{ type: 'openShop', shop: 'stall' }] };
  await publish('shop', 'stall', stall);
  const vendor = await published(world, 'npc', 'vendor', { position: HERE, interaction: browsing });
  await publish('npc', 'busker', { position: { ...HERE, x: HERE.x + 3 } });
  await publish('zone', 'park', { shape: { type: 'sphere', centre: SQUARE, radius: 20 } });
  await publish('voice', 'busker', greeter('Busker here.', { npcs: ['busker'] }));
  await publish('voice', 'park', greeter('Only birds.', { zones: ['park'] }));
  await published(world, 'voice', 'vendor', VENDOR);

  let joined = 0;
  /** Each may say only five sentences in quick succession. */
  async function speaker(position = SQUARE, cash = 100) {
    const characterId = `c${++joined}`;
    const player = await server.join(characterId, { position });
    await expect.poll(() => server.call('AddMoney', player.id, 'cash', cash), FAST).toBeTruthy();
    const streamed = () => player.received.map(({ args }) => args[0]).join('');
    await expect.poll(streamed, FAST).toContain('"current"');
    return {
      player,
      streamed,
      told: (text) => expect.poll(streamed, FAST).toContain(text),
      holding: () => [
        server.count(characterId, 'water'),
        server.call('GetMoney', player.id, 'cash'),
      ],
      async say(sentence, scriptsScore = 0) {
        const id = fed(player, 'heard').length;
        player.emitNet('hotdrop:say', id, sentence, scriptsScore);
        await expect.poll(() => fed(player, 'heard')[id], FAST).toBeDefined();
        return fed(player, 'heard')[id].match;
      },
    };
  }

  // An order is the shop's own trade, with one stock for both.
  const buyer = await speaker();
  expect(await buyer.say('Give me two waters.')).toMatchObject({ id: 'vendor', label: 'Order' });
  await buyer.told('2 Water, that is $6.');
  expect(buyer.holding()).toEqual([2, 94]);
  await buyer.say('give me six waters');
  await buyer.told('Sorry. Ask for a number from 1 to 5.');
  await buyer.say('give me three waters');
  await buyer.told('Sorry. The shop does not have that many.');
  await buyer.say('buy my water');
  await buyer.told('Sold 1x Water for $1.');
  expect(buyer.holding()).toEqual([1, 95]);
  expect(buyer.streamed()).not.toMatch(/swordfish|\{count\}|police/);

  const poor = await speaker(SQUARE, 5);
  await poor.say('give me two waters');
  await poor.told('Sorry. You need $6.');
  await poor.say('swordfish');
  await poor.say('swordfish');
  await poor.told('Sorry. Try again in 10 min.');
  expect(poor.holding()).toEqual([1, 5]);
  expect((await forging(poor.player).open(vendor)).view.entries[0].stock).toBe(2);

  // The nearest that understands answers, then the zone, and a script's better match goes first.
  const visitor = await speaker();
  expect(await visitor.say('hello')).toMatchObject({ id: 'vendor' });
  await visitor.told('Vendor here.');
  expect(await visitor.say('anyone here')).toMatchObject({ id: 'busker' });
  expect(await visitor.say('give me two waters', 1)).toBe(null);
  expect(visitor.holding()).toEqual([0, 100]);
  expect(visitor.streamed()).not.toMatch(/Officer|Come again/);
  const beside = await speaker({ ...SQUARE, x: SQUARE.x + 2 });
  expect(await beside.say('hello')).toMatchObject({ id: 'busker' });
  const strolling = await speaker({ ...SQUARE, x: SQUARE.x - 15 });
  expect(await strolling.say('hello')).toMatchObject({ id: 'park' });
  expect(await strolling.say('swordfish')).toBe(null);

  // Nobody hears the distant, the dead or another bucket, nor malformed or hurried talk.
  expect(await (await speaker(FAR_AWAY)).say('hello')).toBe(null);
  const absent = await speaker();
  absent.player.health = 0;
  expect(await absent.say('swordfish')).toBe(null);
  absent.player.health = 200;
  await server.runLua('away', `SetPlayerRoutingBucket(${absent.player.id}, 7)`);
  expect(await absent.say('swordfish')).toBe(null);
  const babbler = await speaker();
  babbler.player.emitNet('hotdrop:say', 1, 'x'.repeat(301), 0);
  babbler.player.emitNet('hotdrop:say', 2, { text: 'hello' }, 0);
  for (let id = 3; id < 20; id++) babbler.player.emitNet('hotdrop:say', id, 'hello', 0);

  // A publish of the shop or of the phrases applies to the next sentence.
  await publish('item', 'cola', { label: 'Cola', weight: 1 });
  await published(world, 'shop', 'stall', { entries: [{ item: 'cola', price: 9 }] });
  expect(fed(babbler.player, 'heard').map(({ id }) => id)).toEqual([3, 4, 5]);
  await beside.say('give me one cola');
  await beside.told('1 Cola, that is $9.');
  const closed = { entries: [{ item: 'cola', price: 9 }], conditions: POLICE };
  await publish('shop', 'stall', closed);
  const reworded = { ...ORDER, phrases: ['pass me {item}'] };
  await published(world, 'voice', 'vendor', { ...VENDOR, entries: [reworded] });
  await beside.say('pass me a cola');
  await beside.told('Sorry. You cannot do that.');
  expect(beside.holding()).toEqual([0, 91]);

  // What matches nothing is counted only while the owner wants it.
  const kept = async () => (await api.voice.unmatched.query({ key: 'vendor' })).sentences;
  const mumbler = await speaker();
  await mumbler.say('before it is on');
  await mumbler.told('Come again?');
  await api.voice.keepUnmatched.mutate({ isOn: true });
  await mumbler.say('Lovely weather!');
  await mumbler.say('meant for a script', 0.9);
  await mumbler.say('lovely  weather');
  await expect.poll(kept, FAST).toEqual([{ sentence: 'lovely weather', count: 2 }]);

  const app = dashboard.app();
  for (let index = 0; index <= UNMATCHED.perDocument; index++) {
    await storeUnmatched(app, { sentence: `noise ${index}`, documents: ['vendor', 'unknown'] });
  }
  const crowded = (await kept()).map(({ sentence }) => sentence);
  expect(crowded).toHaveLength(UNMATCHED.perDocument);
  expect(crowded).toEqual(expect.arrayContaining(['lovely weather', 'noise 200']));
  expect((await api.voice.unmatched.query({ key: 'unknown' })).sentences).toEqual([]);
  await api.voice.clearUnmatched.mutate({ key: 'vendor', sentence: 'lovely weather' });
  expect(await kept()).toHaveLength(UNMATCHED.perDocument - 1);
  await forgetOldSentences.run(app, Date.now() + (UNMATCHED.days + 1) * 86_400_000);
  expect(await kept()).toEqual([]);

  const late = { sentence: 'on its way', documents: ['vendor'] };
  await storeUnmatched(app, late);
  await api.voice.keepUnmatched.mutate({ isOn: false });
  await storeUnmatched(app, late);
  expect(await kept()).toEqual([]);
});
