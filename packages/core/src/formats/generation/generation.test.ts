import { describe, expect, it } from 'vitest';
import { lootOdds } from '../../loot';
import { readImport } from '../index';

const read = (...lines) => readImport({ name: 'upload', bytes: Buffer.from(lines.join('\n')) });
const message = (line, text) => ({ line, message: expect.stringContaining(text) });

const RARITY = [
  '// What turns up',
  '[ { "ItemId": "can", "Weight": 30, "Gradient": [1, 3], "Groups": ["trash", "junk"] },',
  '  { "itemid": "fuse", "weight": "2", "groups": ["junk",], }, /* rare */',
  '  { "ItemId": "ruby", "Weight": 68, "Gradient": [1, 1], "Groups": ["gems"] } ]',
];
const GENERATION = [
  '{ "bin": { "Dimensions": { "Height": 2, "width": 3, "Weight": 5000 },',
  '  "Types": ["trash", "junk"], "AcceptableAmounts": [0, 1, 1, 3] } }',
];

function oddsOfBin(rarity) {
  const [pool] = read(...rarity).documents;
  const [type] = read(...GENERATION).documents;
  const bin = type.dataAmong({ imported: () => pool.data, stored: () => undefined });
  return lootOdds('bin', (key) => (key === pool.key ? pool.data : bin));
}

describe('generation.json with rarity.json', () => {
  it('draws by weight from the groups, counting an item in two of them once', () => {
    const { table, outcomes, pickCounts, rarities } = oddsOfBin(RARITY);
    expect(table.container).toEqual({ width: 3, height: 2, maxWeight: 5000 });
    expect(pickCounts).toEqual([0, 1, 1, 3]);
    expect(outcomes).toMatchObject([
      { entry: { item: 'can', min: 1, max: 3 }, chance: 30 / 32, weight: 30 },
      { entry: { item: 'fuse', min: 1, max: 1 }, chance: 2 / 32, weight: 2 },
    ]);
    expect(outcomes.map(({ tier }) => rarities[tier].key)).toEqual(['common', 'rare']);
  });

  it('gives an amount of 0 its share of the odds', () => {
    const rarity = ['[{ "ItemId": "can", "Weight": 8, "Gradient": [0, 3], "Groups": ["junk"] }]'];
    expect(read(...rarity).warnings).toEqual([message(1, 'starts at 0')]);
    expect(oddsOfBin(rarity).outcomes).toMatchObject([
      { entry: { item: 'can', min: 1, max: 3 }, chance: 0.75 },
      { entry: { type: 'nothing' }, chance: 0.25 },
    ]);
  });

  it.each([
    ['"Types": [], "AcceptableAmounts": [1]', 'no Types'],
    ['"Types": ["junk"], "AcceptableAmounts": [0]', 'All amounts are 0'],
  ])('makes a type with %s drop nothing', (fields, reason) => {
    const { documents, warnings } = read(`{ "bin": { ${fields} } }`);
    expect(documents[0].data.entries).toMatchObject([{ type: 'nothing' }]);
    expect(warnings).toEqual([message(1, reason)]);
  });

  it('warns of what is unknown, missing or there twice', () => {
    const { documents, warnings } = read(
      '{ "bin": { "Types": ["a"], "AcceptableAmounts": [1] },',
      '  "bin": { "Types": ["b"], "AcceptableAmounts": [1],',
      '    "types": ["c", "c"],',
      '    "Chance": 5,',
      '    "Dimensions": { "Width": 2, "Height": null, "Weight": 1 } } }',
    );
    expect(documents[0].data.entries[0].onlyGroups).toEqual(['c']);
    expect(warnings).toEqual([
      message(2, 'defined on line 1 and again on line 2'),
      message(3, '"types" is there twice'),
      message(4, '"Chance" is not a known field'),
      message(5, 'Dimensions have no Height'),
    ]);
  });

  it.each([
    ['"Weight": -1', 'Entry 1 ("can"): Weight: Use 0 or more'],
    ['"Weight": 1e999', 'Weight: Enter a number'],
    ['"Weight": 1, "Gradient": [3, 1]', 'least amount first'],
    ['"Weight": 1, "Groups": "junk"', 'Groups: Enter a list'],
    ['"Weight": 1 "Groups": []', 'JSON syntax error'],
  ])('refuses an item with %s, with its line', (fields, reason) => {
    expect(read('[{ "ItemId": "can",', fields, '}]').errors).toEqual([message(2, reason)]);
  });

  const item = (name, Weight = 1) => ({ ItemId: name, Weight, Groups: ['junk'] });
  it.each([
    ['too many items', Array(1001).fill(item('can')), '1,001 entries make one loot table'],
    ['too much text', Array(900).fill(item('c'.repeat(90))), 'at most 100,000 characters'],
    ['no weight at all', [item('can', 0)], 'Give an entry a weight above 0'],
    ['too many draws', { bin: { Types: ['a'], AcceptableAmounts: [101] } }, 'Use 100 or less'],
    ["the pool's key", { 'rarity.json': { Types: ['a'] } }, 'Its key is not valid'],
    ['other settings', { window: { Height: 3, Width: 5 } }, 'not recognised'],
  ])('refuses a file of %s', (_, json, reason) => {
    const { errors } = read(JSON.stringify(json));
    expect(errors.map((error) => error.message)).toContainEqual(expect.stringContaining(reason));
  });

  it('names the line of what was pasted round the JSON', () => {
    const bytes = Buffer.from(['Here it is:', ...GENERATION].join('\n'));
    const { errors } = readImport({ name: 'generation.json', bytes });
    expect(errors).toEqual([message(1, 'JSON syntax error')]);
  });

  it('survives endless nesting', () => {
    const { errors } = read(`{ "bin": ${'['.repeat(100_000)}`);
    expect(errors).toEqual([{ message: 'The JSON is nested too deeply.' }]);
  });
});
