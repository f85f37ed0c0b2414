import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { doc, event, findingsOf, items, point, recipe, shop } from './support';

const loopsIn = (...documents) =>
  findingsOf('loops', [...items('ore', 'bar', 'ring', 'token'), ...documents]);
const messages = (...documents) => loopsIn(...documents).map(({ message }) => message);
const stepsOf = ({ steps = [] }: { steps?: object[] } = {}) =>
  steps.map(spell as (step: object) => string);
const spell = (step) =>
  `${step.times} ${step.action} ${step.document.key}: ${step.takes} > ${step.gives}`;

const mine = (entry = {}) => shop('mine', [{ item: 'ore', price: 10, ...entry }]);
const buyer = (item, buyPrice, others = {}) => shop('buyer', [{ item, buyPrice }], others);
const UNLIMITED = 'No cooldown or stock limits it.';

describe('money loops', () => {
  it('spells out a chain of recipes in whole steps', () => {
    const chain = [
      mine(),
      recipe('smelt', { ore: 3 }, { bar: 2 }, { seconds: 6 }),
      recipe('forge', { bar: 3 }, { ring: 1 }, { seconds: 9 }),
    ];
    expect(loopsIn(...chain, buyer('ring', 45))).toEqual([]);
    const [loop, ...others] = loopsIn(...chain, buyer('ring', 50));
    expect(others).toEqual([]);
    expect(loop).toMatchObject({
      severity: 'problem',
      document: { kind: 'shop', key: 'buyer' },
      message:
        'Each round makes a profit of $10. No cooldown or stock limits it: up to $1,000 an hour for each player.',
    });
    expect(stepsOf(loop)).toEqual([
      '9 Buy from mine: $90 > 9 × ore',
      '3 Craft smelt: 9 × ore > 6 × bar',
      '2 Craft forge: 6 × bar > 2 × ring',
      '2 Sell to buyer: 2 × ring > $100',
    ]);
  });

  it('finds a loop through a menu or a form', () => {
    const actions = [
      { type: 'take', item: 'ore' },
      { type: 'pay', direction: 'reward', amount: 11 },
    ];
    const sell = { label: 'Sell', actions };
    const menu = doc('menu', 'pawn', { entries: [{ label: 'Ore', entries: [sell] }] });
    const form = doc('form', 'pawn', { buttons: [sell] });
    expect(stepsOf(loopsIn(mine(), menu)[0])).toContain('1 Choose “Sell” in pawn: 1 × ore > $11');
    expect(stepsOf(loopsIn(mine(), form)[0])).toContain('1 Press “Sell” in pawn: 1 × ore > $11');
  });

  it('adds up by-products, none of which pays by itself', () => {
    const fence = shop('fence', [
      { item: 'bar', buyPrice: 6 },
      { item: 'ring', buyPrice: 6 },
    ]);
    const split = recipe('split', { ore: 1 }, { bar: 1, ring: 1 });
    expect(messages(mine(), split, fence)).toEqual([
      `Each round makes a profit of $2. ${UNLIMITED}`,
    ]);
  });

  it('unpacks, and opens a case by its expected value with pity', () => {
    const sixPack = doc('item', 'can', { pack: { amount: 6 } });
    const store = (item) => shop('store', [{ item, price: 20 }]);
    expect(messages(sixPack, store('pack_can'), buyer('can', 4))[0]).toContain('profit of $4.');

    const entries = [
      { item: 'ring', weight: 1, rarity: 'rare' },
      { type: 'money', weight: 9, min: 5, max: 15, rarity: 'common' },
    ];
    const box = (others) => doc('lootTable', 'box', { lootbox: {}, entries, ...others });
    const around = [store('box'), buyer('ring', 100)];
    expect(messages(box({}), ...around)).toEqual([]);
    // Of 1.9 rolls in a streak, one gives the ring.
    expect(messages(box({ pity: { rarity: 'rare', within: 2 } }), ...around)[0]).toContain(
      'profit of $37.37 on average',
    );
  });

  it('takes the bank for cash, but another account only where something converts it', () => {
    expect(loopsIn(mine(), buyer('ore', 11, { account: 'bank' }))).toHaveLength(1);
    const dirty = buyer('ore', 30, { account: 'dirty' });
    const launder = (amount) =>
      point('laundry', [
        { type: 'pay', account: 'dirty', amount: 30 },
        { type: 'pay', direction: 'reward', amount },
      ]);
    expect(loopsIn(mine(), dirty, launder(10))).toEqual([]);
    expect(messages(mine(), dirty, launder(15))[0]).toContain('profit of $5.');
  });

  it('finds a profit in an item currency, and items that multiply', () => {
    const swap = shop('swap', [{ item: 'ore', buyPrice: 11, currency: 'token' }]);
    expect(messages(mine({ currency: 'token' }), swap)[0]).toContain('profit of 1 × token.');
    const [there, back] = [
      recipe('a', { bar: 1 }, { ore: 3 }),
      recipe('b', { ore: 2 }, { bar: 1 }),
    ];
    expect(loopsIn(there, back)).toHaveLength(1);
  });

  it('says what a cooldown or a stock leaves of it, and prefers a loop without either', () => {
    const rationed = mine({ stock: 40, conditions: [{ type: 'cooldown', seconds: 600 }] });
    expect(loopsIn(rationed, buyer('ore', 15))).toMatchObject([
      {
        severity: 'warning',
        message:
          'Each round makes a profit of $5. A cooldown holds it to $30 an hour for each character. ' +
          'Stock holds it to $200 for each restart.',
      },
    ]);
    expect(
      messages(rationed, shop('dear', [{ item: 'ore', price: 14 }]), buyer('ore', 15)),
    ).toEqual([`Each round makes a profit of $1. ${UNLIMITED}`]);
  });

  it('lets jobs and free items be, but not money for nothing', () => {
    const wage = { type: 'pay', direction: 'reward', amount: 40 };
    const work = { type: 'progress', label: 'Working', seconds: 5 };
    const harmless = [
      point('daily', [wage], [{ type: 'cooldown', seconds: 60 }]),
      point('job', [work, wage]),
      doc('item', 'cheque', { removeOnUse: true, onUse: { actions: [wage] } }),
      mine({ price: 0 }),
    ];
    expect(loopsIn(...harmless)).toEqual([]);
    const endless = doc('item', 'wallet', { onUse: { actions: [wage] } });
    const found = loopsIn(...harmless, point('tap', [wage]), endless, buyer('ore', 1));
    expect(found.map(({ document }) => document.key).sort()).toEqual(['buyer', 'tap', 'wallet']);
  });

  it('sells to a shop that insists on metadata only what has it', () => {
    const picky = shop('picky', [{ item: 'ore', buyPrice: 50, metadata: { pure: true } }]);
    const pure = mine({ metadata: { pure: true, from: 'north' } });
    expect(loopsIn(mine(), picky)).toEqual([]);
    expect(loopsIn(pure, picky, buyer('ore', 12)).map((loop) => stepsOf(loop)[1])).toEqual([
      '1 Sell to picky: 1 × ore > $50',
      '1 Sell to buyer: 1 × ore > $12',
    ]);
  });

  it('tries the prices of events that are still to run, alone and where they meet', () => {
    const trade = [mine(), buyer('ore', 7)];
    const sale = (percent, others = {}) => event('sale', [{ type: 'prices', percent }], others);
    const boom = (others) =>
      event('boom', [{ type: 'prices', side: 'buyPrice', percent: 30 }], others);
    const during = (...events) =>
      loopsIn(...trade, ...events).map((loop) => loop.during?.map(({ key }) => key));

    expect(during(sale(-50))).toEqual([['sale']]);
    expect(during(sale(-50, { day: '2033-01-01' }))).toEqual([['sale']]);
    expect(during(sale(-50, { day: '2030-05-01' }))).toEqual([]);
    expect(during(sale(-20), boom({}))).toEqual([['boom', 'sale']]);
    expect(during(sale(-20), boom({ day: '2030-06-11' }))).toEqual([]);
    expect(during(sale(-20, { servers: ['a'] }), boom({ servers: ['b'] }))).toEqual([]);
  });

  it('tells a thin margin from none at large prices', () => {
    const dear = [mine({ price: 3_000_000 }), recipe('cut', { ore: 1 }, { ring: 3 })];
    expect(messages(...dear, buyer('ring', 1_000_000))).toEqual([]);
    expect(messages(...dear, buyer('ring', 1_000_001))[0]).toContain('profit of $3.');
  });

  it('says so when it stops short', () => {
    const buyers = Array.from({ length: 25 }, (_, at) =>
      shop(`buyer${at}`, [{ item: 'ore', buyPrice: 11 + at }]),
    );
    const found = messages(mine(), ...buyers);
    expect(found).toHaveLength(21);
    expect(found.at(-1)).toContain('too many loops');
  });
});

describe('against a brute-force search', () => {
  const GOODS = ['ore', 'bar', 'ring'];
  const basket = fc.dictionary(fc.constantFrom(...GOODS), fc.integer({ min: 1, max: 2 }), {
    minKeys: 1,
    maxKeys: 2,
  });
  const prices = fc.record({
    price: fc.integer({ min: 3, max: 12 }),
    buyPrice: fc.integer({ min: 0, max: 5 }),
  });
  const economy = fc.record({
    market: fc.tuple(prices, prices, prices),
    recipes: fc.array(fc.tuple(basket, basket), { maxLength: 3 }),
  });

  /** Crafts each recipe up to 12 times, buys what that lacks, and sells what is over. */
  function canProfit({ market, recipes }) {
    if (market.some(({ price, buyPrice }) => buyPrice > price)) return true;
    const search = (held, [next, ...rest]) => {
      if (!next) {
        const worth = (count, at) => count * market[at][count < 0 ? 'price' : 'buyPrice'];
        const money = held.map(worth).reduce((a, b) => a + b);
        const isOver = (count, at) => count > 0 && market[at].buyPrice === 0;
        return money > 0 || (money === 0 && held.some(isOver));
      }
      const change = GOODS.map((good) => (next[1][good] ?? 0) - (next[0][good] ?? 0));
      const after = (times) => held.map((count, at) => count + times * change[at]);
      return [...Array(13).keys()].some((times) => search(after(times), rest as [unknown]));
    };
    return search([0, 0, 0], recipes);
  }

  it('finds a loop in just those economies that have one', () => {
    const verdicts = { true: 0, false: 0 };
    const agrees = fc.property(economy, ({ market, recipes }) => {
      const entries = (side) => GOODS.map((item, at) => ({ item, [side]: market[at]?.[side] }));
      const found = loopsIn(
        shop('seller', entries('price')),
        shop('buyer', entries('buyPrice')),
        ...recipes.map(([takes, makes], at) => recipe(`recipe${at}`, takes, makes)),
      );
      expect(found.length > 0).toBe(canProfit({ market, recipes }));
      verdicts[`${found.length > 0}`] += 1;
    });
    fc.assert(agrees, { numRuns: 400 });
    expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(80);
  });
});
