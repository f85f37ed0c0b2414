import { describe, expect, it } from 'vitest';
import { checkChanges } from '../../src/health';
import { circumstances, doc, event, findingsOf, items, point, recipe, shop } from './support';

const linesOf = (check, documents, others = {}) =>
  findingsOf(check, documents, others).map(
    ({ severity, document, message, during }) =>
      `${severity} ${document.key}: ${message}${during ? ` (${during[0]?.key})` : ''}`,
  );
const table = (key, entries, others = {}) => doc('lootTable', key, { entries, ...others });
const npc = (key, position, others = {}) => doc('npc', key, { position, ...others });

describe('references', () => {
  it('finds what is missing or retired, and benches without recipes', () => {
    const documents = [
      doc('item', 'can', { pack: {}, fillType: 'gone', slotLayout: 'Player' }),
      shop('store', [
        { item: 'pack_can', price: 1 },
        { item: 'old', price: 1 },
      ]),
      point('anvil', [{ type: 'openBench', bench: 'forge' }]),
      point('table', [{ type: 'openBench', bench: 'bench' }]),
      recipe('crush', { can: 2 }, { can: 1 }),
    ];
    expect(linesOf('references', documents, { retiredItems: new Set(['old']) })).toEqual([
      'problem can: Uses Loot table "gone", which does not exist.',
      'problem store: Uses Item "old", which is retired, so nobody can get one.',
      'warning anvil: Opens the bench "forge", which no recipe names.',
    ]);
  });

  it('minds what events show and hide', () => {
    const opener = (key, target) => point(key, [{ type: 'openShop', shop: target }]);
    const documents = [
      ...items('can'),
      ...['stall', 'store'].map((key) => shop(key, [{ item: 'can', price: 1 }])),
      opener('trader', 'stall'),
      opener('sign', 'stall'),
      opener('till', 'store'),
      event('fair', [
        { type: 'show', kind: 'shop', key: 'stall' },
        { type: 'show', kind: 'point', key: 'trader' },
        { type: 'hide', kind: 'shop', key: 'store' },
      ]),
    ];
    expect(linesOf('references', documents)).toEqual([
      'warning sign: Uses Shop "stall", which exists only during a live event.',
      'warning till: Uses Shop "store", which is not there then. (fair)',
    ]);
  });
});

describe('unobtainable items', () => {
  const keysOf = (documents, others = {}) =>
    findingsOf('unobtainable', documents, others).map(({ document }) => document.key);

  it('follows shops, recipes, packs, cases, actions, tables for scripts and events', () => {
    const documents = [
      ...items('ore', 'bar', 'gem', 'gift', 'relic', 'egg', 'never'),
      doc('item', 'can', { pack: {} }),
      shop('store', [
        { item: 'ore', price: 1 },
        { item: 'pack_can', price: 1, currency: 'bar' },
      ]),
      recipe('smelt', { ore: 2 }, { bar: 1 }),
      recipe('wrap', { can: 1 }, { box: 1 }),
      table('box', [{ item: 'gem' }, { item: 'never', weight: 0 }], { lootbox: {} }),
      point('elf', [{ type: 'give', item: 'gift' }], [{ type: 'items', items: [{ item: 'gem' }] }]),
      table('heist', [{ item: 'relic' }]),
      point('nest', [{ type: 'give', item: 'egg' }]),
    ];
    const easter = (day) =>
      event('easter', [{ type: 'show', kind: 'point', key: 'nest' }], { day });
    expect(keysOf([...documents, easter('2031-04-13')])).toEqual(['never']);
    expect(keysOf([...documents, easter('2030-04-21')])).toEqual(['egg', 'never']);
  });

  it('names what is lacking, and believes the ledger', () => {
    const documents = [
      ...items('hen', 'egg'),
      doc('item', 'fish', { source: { format: 'ox' } }),
      recipe('hatch', { egg: 1 }, { hen: 1 }),
      recipe('lay', { hen: 1 }, { egg: 1 }),
      shop('market', [{ item: 'fish', buyPrice: 5 }]),
    ];
    expect(linesOf('unobtainable', documents)).toEqual([
      'warning egg: lay gives it, but needs "hen", which nobody can get. hatch asks for it.',
      'warning hen: hatch gives it, but needs "egg", which nobody can get. lay asks for it.',
      'note fish: Nothing gives it, and nobody has had one. market asks for it.',
    ]);
    expect(keysOf(documents, { seenItems: new Set(['egg', 'fish']) })).toEqual([]);
  });
});

it('finds entries that never drop, unless an event wakes them', () => {
  const rare = { item: 'gem', rarity: 'rare' };
  const documents = [
    ...items('ore', 'gem'),
    table('a', [
      { item: 'gem', weight: 0 },
      { type: 'table', table: 'b', onlyGroups: ['cheap'] },
    ]),
    table('b', [{ item: 'ore', groups: ['cheap'] }, { item: 'gem' }]),
    table('c', [{ item: 'ore' }, { type: 'money' }]),
    point('bin', [{ type: 'openCrate', table: 'c' }]),
    table('d', [{ item: 'ore', weight: 50 }, rare], { pity: { rarity: 'rare', within: 1 } }),
  ];
  const lines = [
    'warning a: Entry 1 (gem) never drops: its weight is 0.',
    'warning b: Entry 2 (gem) never drops: other tables draw only from groups that it is not in.',
    'warning c: Entry 2 (money) never drops: the table only fills containers, which hold nothing but items.',
    'warning d: Entry 1 (ore) never drops: pity replaces it in every roll.',
  ];
  expect(linesOf('drops', documents)).toEqual(lines);
  const wake = {
    type: 'field',
    kind: 'lootTable',
    keys: ['a'],
    path: 'entries.0.weight',
    value: 5,
  };
  expect(linesOf('drops', [...documents, event('rush', [wake])])).toEqual(lines.slice(1));
});

it('finds NPCs in each other, by floor, bucket and event', () => {
  const spot = { x: 10, y: 10, z: 30 };
  const visit = (key, day) => event(key, [{ type: 'show', kind: 'npc', key }], { day });
  const documents = [
    npc('a', spot),
    npc('close', { ...spot, x: 10.3 }),
    npc('beside', { ...spot, x: 11 }),
    npc('upstairs', { ...spot, z: 33 }),
    npc('instanced', spot, { bucket: 4 }),
    npc('off', spot, { enabled: false }),
    npc('roaming', { x: 11, y: 10 }, { bucket: -1 }),
    ...['santa', 'witch'].map((key) => npc(key, { x: 50, y: 50 })),
    npc('visitor', { ...spot, z: 33.5 }),
    visit('santa', '2030-06-10'),
    visit('witch', '2030-06-11'),
    visit('visitor', '2030-06-12'),
  ];
  expect(linesOf('npcs', documents)).toEqual([
    'warning close: Stands 30 cm from a.',
    'warning roaming: Stands 0 cm from beside.',
    'warning visitor: Stands 0 cm from upstairs. (visitor)',
  ]);
});

it('finds images that the game cannot show', () => {
  const [kept, lost] = ['a'.repeat(32), 'b'.repeat(32)];
  const documents = [
    doc('item', 'bare'),
    doc('item', 'file', { image: 'file.png' }),
    doc('item', 'imported', { source: { format: 'ox' } }),
    doc('item', 'kept', { imageHash: kept }),
    doc('item', 'lost', { imageHash: lost }),
    doc('item', 'secure', { image: 'https://example.com/a.png' }),
    table('box', [{ item: 'kept', image: 'http://example.com/a.png' }]),
    doc('loadingScreen', 'default', { imageHash: lost }),
  ];
  const keysOf = (hasImageFolder) =>
    linesOf('images', documents, { images: new Set([kept]), hasImageFolder }).map(
      (line) => line.split(':')[0],
    );
  expect(keysOf(true)).toEqual(['warning lost', 'warning box', 'warning default', 'note bare']);
  expect(keysOf(false)).toEqual([...keysOf(true), 'note file', 'note imported']);
});

it('says only what changes would newly cause', () => {
  const sellers = (price) =>
    shop(
      'store',
      ['ore', 'gem'].map((item) => ({ item, price })),
    );
  const fence = shop('fence', [
    { item: 'ore', buyPrice: 20 },
    { item: 'gem', buyPrice: 8 },
  ]);
  const published = [...items('ore', 'gem'), sellers(10), fence];
  const caused = (...changes) =>
    checkChanges(published, changes, circumstances()).map(({ message }) => message.split('.')[0]);

  expect(caused(doc('item', 'ore', { label: 'Iron ore' }))).toEqual([]);
  expect(caused(shop('outlet', [{ item: 'gem', price: 5 }]))).toEqual([
    'Each round makes a profit of $3',
  ]);
  expect(caused({ kind: 'shop', key: 'store', data: null })).toEqual([
    'Nothing gives it, and nobody has had one',
    'Nothing gives it, and nobody has had one',
  ]);
});
