import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseDocument } from '../../content';
import { lootTableKind } from '../../loot';
import { mergeImported, readImport } from '../index';

const read = (...lines) => readImport({ name: 'upload', bytes: Buffer.from(lines.join('\n')) });
const message = (line, text) => ({ line, message: expect.stringContaining(text) });

/** The box's fields start on line 2. */
const readBox = (...lines) => read('return { lootboxes = { gift = {', ...lines, '} } }');
const ITEMS = "items = { { 1, { name = 'tea', amount = 2 } } }";

describe('a lootbox config.lua', () => {
  it.each([
    ['a returned local', 'local config = {}', 'config', 'return config'],
    ['a global', 'Config = {}', 'Config', ''],
    ['a global from another file', '', 'Config', ''],
  ])('is read from %s', (_, opening, name, ending) => {
    const { format, documents, warnings, skipped } = read(
      opening,
      `${name}.debug = true`,
      `${name}.registerUsableItems = false`,
      `${name}.lootboxes = { gift = { label = 'Gift', ${ITEMS} } }`,
      ending,
    );
    expect(format?.id).toBe('lootbox');
    expect([...warnings, ...skipped]).toEqual([]);
    expect(documents).toMatchObject([
      {
        ...{ kind: 'lootTable', key: 'gift', line: 4 },
        data: { label: 'Gift', lootbox: { usable: false }, entries: [{ item: 'tea', min: 2 }] },
      },
    ]);
  });

  it('is not an item called lootboxes', () => {
    expect(read("return { lootboxes = { label = 'Boxes' } }").format?.id).toBe('ox-items');
  });

  it("gives each box the file's rarities, and custom rewards its images", () => {
    const { documents, warnings } = read(
      "local config = { imagePath = 'nui://pictures', imageExtension = 'png' }",
      "config.rarities = { gold = { label = 'Gold', color = '#fc0', minWeight = 0 },",
      "  tin = { label = 'Tin', color = '#999999', minWeight = 5 } }",
      "config.rarityOrder = { 'tin', 'gold' }",
      'config.lootboxes = { cars = { rarityThresholds = { tin = 9 },',
      "  items = { { 1, { name = 'adder', rewardType = 'vehicle' } } } } }",
      'return config',
    );
    expect(warnings).toEqual([]);
    expect(documents[0].data).toMatchObject({
      entries: [{ type: 'custom', image: 'nui://pictures/adder.png' }],
      rarities: [
        { key: 'tin', label: 'Tin', color: '#999999', minWeight: 9 },
        { key: 'gold', label: 'Gold', color: '#ffcc00', minWeight: 0 },
      ],
    });
  });

  it.each([
    ["{ -1, { name = 'jam' } }", 'reward 2 ("jam"), weight: Use 0 or more'],
    ["{ '5', { name = 'jam' } }", 'weight: Enter a number'],
    ["{ 1/0, { name = 'jam' } }", 'weight: '],
    ["{ luck(), { name = 'jam' } }", 'weight: It is worked out by code (luck())'],
    ["{ 1, { name = 'jam', amount = math.random(5) } }", 'amount: It is worked out by code'],
    ["{ 1, { name = 'jam', bonusItems = { extra() } } }", 'bonus item 1: It is worked out'],
    ["{ 1, name = 'jam' }", 'reward 2: It is neither a plain list nor named fields'],
  ])('refuses the reward %s, with its line', (reward, reason) => {
    const { errors } = readBox("items = { { 1, { name = 'tea' } },", reward, '}');
    expect(errors).toEqual([message(3, reason)]);
  });

  it('reports all that it cannot take over', () => {
    const { documents, warnings, skipped } = read(
      "Config = { webhook = 'x', imageExtension = GetConvar('x') }",
      `Config.lootboxes = { gift = { ${ITEMS} }, built = build(),`,
      "  gift = { label = locale('gift'),",
      "    items = { { 1, { name = 'tea', metadata = { at = os.time(), hot = true } } } } } }",
      "table.insert(Config.lootboxes.gift.items, { 1, { name = 'jam' } })",
    );
    expect(skipped).toMatchObject([
      message(1, '"webhook"'),
      message(2, '"built" is built by code'),
    ]);
    expect(warnings).toEqual([
      message(1, 'imageExtension is worked out by code'),
      message(3, '"gift" is defined on line 2 and again on line 3'),
      message(3, 'label: It is worked out by code'),
      message(4, 'metadata, at: It is worked out by code'),
      message(5, 'This code was not run'),
    ]);
    expect(documents[0].data.entries[0].metadata).toEqual({ hot: true });
    expect(mergeImported({ label: 'Typed by staff' }, documents[0]).label).toBe('Typed by staff');
  });

  it('stops at a box that contains itself', () => {
    const { errors } = read(
      'local box = {} box.items = { box, box } return { lootboxes = { a = box } }',
    );
    expect(errors).toEqual([message(1, 'a table that contains itself')]);
  });

  it('replaces what the file can say, and keeps the rest as staff left it', () => {
    const [document] = readBox(ITEMS).documents;
    expect(mergeImported(document.data, document)).toEqual(document.data);

    const pity = { rarity: 'rare', within: 10 };
    const lootbox = { usable: false, showsOdds: false, image: 'old.png' };
    const edited = { ...document.data, entries: [{ type: 'nothing' }], picks: 2, pity, lootbox };
    expect(mergeImported(edited, document)).toEqual({
      ...{ ...document.data, picks: 2, pity },
      lootbox: { usable: true, showsOdds: false },
    });
  });

  it('gives errors or valid documents however it is damaged', () => {
    const words =
      `local c = { rarityOrder = { 'a' , 'rare' } , rarities = { a = { minWeight = 2 } } }
      c . lootboxes = { gift = { label = 'G' , rarityThresholds = { a = 1 } , items = { { 1 , { name
      = 'money' , amount = 2 , rarity = 'a' , bonusItems = { { name = 'b' } } } } , } } } return c`.split(
        /\s+/,
      );
    const edit = fc.tuple(fc.nat(words.length), fc.constantFrom(...words, '', 'nil', 'f()', '{}'));
    fc.assert(
      fc.property(fc.array(edit, { maxLength: 2 }), (edits) => {
        const damaged = [...words];
        for (const [at, word] of edits) damaged[at] = word;
        const { documents, errors } = read(damaged.join(' '));
        expect(documents.length > 0).toBe(errors.length === 0);
        for (const { data } of documents.filter(({ kind }) => kind === 'lootTable')) {
          expect(parseDocument(lootTableKind, data)).toEqual({ ok: true, data });
        }
      }),
      { numRuns: 3000, seed: 6 },
    );
  });
});
