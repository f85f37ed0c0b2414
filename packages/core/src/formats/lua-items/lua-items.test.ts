import { describe, expect, it } from 'vitest';
import { customItemFrom, itemSchema } from '../../items';
import { mergeImported, readImport } from '../index';

function read(...lines: string[]) {
  const result = readImport({ name: 'items.lua', bytes: Buffer.from(lines.join('\n')) });
  const items = Object.fromEntries(result.documents.map(({ key, data }) => [key, data]));
  return { ...result, items };
}

const oxItem = (fields: string) => read('return {', 'tea = {', fields, '} }');
const message = (line: number, text: string) => ({ line, message: expect.stringContaining(text) });

describe('ox_inventory items', () => {
  it('maps every field and keeps the rest', () => {
    const { format, items, warnings } = read(
      "return { ['Iced-Tea'] = {",
      "  label = 'Iced tea', description = 'Cold.', weight = 2.5, close = false,",
      '  consume = 0.5, degrade = 90, decay = true, allowArmed = true,',
      "  client = { image = 'tea.png', prop = { model = `cup`, pos = vec3(0, 0, 1) } },",
      "  server = { export = 'cafe.drink' },",
      "  buttons = { { label = 'Sip', action = function() sip() end } },",
      '} }',
    );
    expect(format?.id).toBe('ox-items');
    expect(warnings).toEqual([]);
    expect(items['Iced-Tea']).toEqual(
      itemSchema.parse({
        label: 'Iced tea',
        description: 'Cold.',
        weight: 2.5,
        stack: true,
        maxStack: 0,
        close: false,
        usable: true,
        consume: 0.5,
        decay: 90,
        image: 'tea.png',
        client: { prop: { model: { $lua: '`cup`' }, pos: { $lua: 'vec3(0, 0, 1)' } } },
        server: { export: 'cafe.drink' },
        buttons: [{ label: 'Sip', action: { $lua: 'function() sip() end' } }],
        extra: { decay: true, allowArmed: true },
        source: { format: 'ox-items' },
      }),
    );
  });

  it('keeps to one dialect when a QBCore entry is pasted in', () => {
    const { format, items, warnings } = read(
      "return { tea = { label = 'Tea' }, cup = { weight = 1, stack = false },",
      "mask = { name = 'mask', label = 'Mask', unique = true } }",
    );
    expect(format?.id).toBe('ox-items');
    expect(items.cup).toMatchObject({ label: 'cup', stack: false });
    expect(items.mask).toMatchObject({ stack: true, extra: { unique: true } });
    expect(warnings).toEqual([message(2, "1 item has another inventory's fields")]);
  });

  it('does not take an item called Ammo for a group of weapons', () => {
    const { format } = read("return { Ammo = { label = 'Ammo', client = { label = 'Loading' } } }");
    expect(format?.id).toBe('ox-items');
  });
});

describe('ox_inventory weapons', () => {
  it('stacks everything but weapons that are not thrown', () => {
    const { format, items } = read(
      'return { Weapons = {',
      "  WEAPON_BAT = { label = 'Bat', durability = 0.1 },",
      "  WEAPON_BALL = { label = 'Ball', throwable = true } },",
      "Components = { scope = { label = 'Scope', type = 'sight' } },",
      "Ammo = { ['ammo-9'] = { label = '9mm' } } }",
    );
    expect(format?.id).toBe('ox-weapons');
    expect(items).toMatchObject({
      WEAPON_BAT: { type: 'weapon', weapon: true, stack: false, extra: { durability: 0.1 } },
      WEAPON_BALL: { weapon: true, stack: true, extra: { throwable: true } },
      scope: { type: 'component', weapon: false, stack: true, extra: { type: 'sight' } },
      'ammo-9': { type: 'ammo', stack: true, source: { format: 'ox-weapons', group: 'Ammo' } },
    });
  });

  it('notices a key that is in two groups', () => {
    const { items, warnings } = read(
      'return { Weapons = { flare = { weight = 1 } },',
      'Ammo = { flare = { weight = 2 } } }',
    );
    expect(items.flare?.weight).toBe(2);
    expect(warnings).toEqual([message(2, 'on line 1 and again on line 2')]);
  });
});

describe('QBCore items', () => {
  const bat = `{ name = 'bat', label = 'Bat', weight = 900, type = 'weapon', ammotype = nil,
    image = 'bat.png', unique = true, useable = true, shouldClose = true, combinable = false }`;

  it.each([
    `QBCore.Shared.Items = { bat = ${bat} }`,
    `QBShared = QBShared or {} QBShared.Items = { ['bat'] = ${bat} }`,
    `QBShared = { Items = { bat = ${bat} } }`,
    `QBShared.Items = QBShared.Items or {} QBShared.Items['bat'] = ${bat}`,
    `QBShared.Items.bat = ${bat}`,
    `local Items = { bat = ${bat} } return Items`,
    `local Items = {} QBCore.Shared.Items = Items Items['bat'] = ${bat} return Items`,
    `local Items = QBShared.Items Items['bat'] = ${bat}`,
    `local QBCore = exports['qb-core']:GetCoreObject() QBCore.Shared.Items.bat = ${bat}`,
    `Items['bat'] = ${bat}`,
  ])('reads form %# of assigning them', (source) => {
    const { format, items, warnings } = read(source);
    expect(format?.id).toBe('qb-items');
    expect(warnings).toEqual([]);
    expect(items).toEqual({
      bat: itemSchema.parse({
        label: 'Bat',
        weight: 900,
        type: 'weapon',
        weapon: true,
        image: 'bat.png',
        usable: true,
        extra: { combinable: false },
        source: { format: 'qb-items' },
      }),
    });
  });

  it('goes by the key where the name differs', () => {
    const { items, warnings } = read("QBShared.Items = { Tea = { name = 'tee' } }");
    expect(items.Tea).toMatchObject({ label: 'Tea', stack: true, extra: { name: 'tee' } });
    expect(warnings).toEqual([message(1, 'its name is "tee"')]);
  });

  it('applies later statements in order', () => {
    const { items, skipped, warnings } = read(
      'QBShared.Items = { tea = { weight = 1 }, old = {} }',
      'QBShared.Items.tea = { weight = 2 }',
      'QBShared.Items.tea.weight *= 10',
      'QBShared.Items.old = nil',
    );
    expect(items).toEqual({ tea: expect.objectContaining({ weight: 20 }) });
    expect(warnings).toEqual([message(2, '"tea" is defined on line 1 and again on line 2')]);
    expect(skipped).toEqual([{ key: 'old', ...message(4, 'sets it to nil') }]);
  });

  it('warns when one table of items replaces another', () => {
    const { items, warnings } = read('QBShared.Items = { a = {} }', 'QBShared.Items = { b = {} }');
    expect(Object.keys(items)).toEqual(['b']);
    expect(warnings).toEqual([message(2, 'replaces the table on line 1')]);
  });
});

describe('what cannot be worked out', () => {
  it('gives a computed value a stand-in and keeps its source', () => {
    const { items, warnings } = oxItem("label = Lang:t('tea', { n = 1 }),\nweight = Config.Tea");
    expect(items.tea).toMatchObject({
      label: 'tea',
      weight: 0,
      extra: { label: { $lua: "Lang:t('tea', { n = 1 })" }, weight: { $lua: 'Config.Tea' } },
    });
    expect(warnings).toEqual([message(3, 'label is worked out'), message(4, 'weight is worked')]);
  });

  it.each([
    'for i = 1, 3 do QBShared.Items[i] = {} end',
    'if Config.Extra then QBShared.Items.cup = {} end',
    "exports['qb-core']:AddItem('cup', {})",
    "local ok = Config.Extra and exports['qb-core']:AddItem('cup', {})",
    'local count = addMore(QBShared.Items)',
    'local function add() end local count = add()',
    'local ok = pcall(function() QBShared.Items.cup = {} end)',
    'QBShared.Items.cup.weight = 1',
  ])('reports %s', (statement) => {
    const { items, warnings } = read('QBShared.Items = { tea = {} }', statement);
    expect(Object.keys(items)).toEqual(['tea']);
    expect(warnings).toEqual([message(2, 'This code was not run')]);
  });

  it('skips entries that code builds or names', () => {
    const { skipped } = read('QBShared.Items = { tea = {},', "cup = make('cup'),", '[NAME] = {} }');
    expect(skipped).toEqual([{ key: 'cup', ...message(2, "make('cup')") }, message(3, 'NAME')]);
  });

  it('warns when kept code needs a local of the file', () => {
    const { warnings } = read('local Z = 1', 'return { tea = { client = { pos = vec(0, Z) } } }');
    expect(warnings).toEqual([message(2, 'uses locals from elsewhere in the file (Z)')]);
  });

  it.each([
    ["weight = '250'", { weight: 250 }, 'in quotes'],
    ["weight = 1, stack = 'false'", { stack: true }, 'Lua counts as true'],
  ])('reads %s as the game would, with a warning', (fields, data, warning) => {
    const { items, warnings } = oxItem(fields);
    expect(items.tea).toMatchObject(data);
    expect(warnings).toEqual([message(3, warning)]);
  });
});

describe('mistakes', () => {
  it.each([
    ['weight = -5', 'Item "tea": weight is not valid. Use 0 or more.'],
    ["weight = 'heavy'", 'Item "tea": weight must be a number, but is "heavy".'],
    ['label = {}', 'Item "tea": label must be text in quotes, but is a table.'],
    ['weight = 1, degrade = -1', 'Item "tea": degrade is not valid.'],
    ["client = { a = {} }, label = 'Tea' weight = 1", 'Lua syntax error in or after "tea"'],
    ["label = 'Tea", 'Lua syntax error in or after "tea"'],
  ])('names the item and line of %s', (fields, text) => {
    const { documents, errors } = oxItem(fields);
    expect(errors).toEqual([message(3, text)]);
    expect(documents).toEqual([]);
  });

  it.each([
    ["[' cup'] = {}", 'cannot start or end with a space'],
    ['__proto__ = {}', 'cannot be __proto__'],
    ["{ label = 'Cup' }", 'needs a key'],
    ['weight = 5', 'not a table'],
  ])('refuses the whole file for the entry %s', (entry, text) => {
    const { documents, errors } = read("return { tea = { label = 'Tea' },", entry, '}');
    expect(errors).toEqual([message(2, text)]);
    expect(documents).toEqual([]);
  });
});

describe('pack settings', () => {
  const PACK = { enabled: true, amount: 4, canPlace: true, prop: 'box', placementRequired: true };

  it.each([
    ['ox', "return { tea = { label = 'Tea', pack = P }, pack_tea = { label = 'Tin' } }"],
    [
      'QBCore',
      "QBShared.Items = { tea = { unique = false, pack = P }, pack_tea = { label = 'Tin' } }",
    ],
  ])('are read from an item of %s, and the pack beside it stays an item', (_, text) => {
    const { items, warnings } = read(
      'local P = { enabled = true, amount = 4, canPlace = true, prop = `box`,',
      'placementRequired = true }',
      text,
    );
    expect(warnings).toEqual([]);
    expect(items.tea.pack).toEqual(PACK);
    expect(items.tea.extra).toBeUndefined();
    expect(items.pack_tea).toMatchObject({ label: 'Tin' });
  });

  it.each([
    ['{ amount = 0 }', { amount: 0 }, 'amount: Use 1 or more'],
    ['{ amount = size() }', { amount: { $lua: 'size()' } }, 'amount: Enter a number'],
    ["{ item = 'cig' }", { item: 'cig' }, 'no field "item"'],
    ["'six'", 'six', 'Write it as'],
  ])('are kept in extra, with a warning, if they are %s', (source, kept, reason) => {
    const { items, warnings } = oxItem(`label = 'Tea', pack = ${source}`);
    expect(warnings).toEqual([message(3, reason)]);
    expect(items.tea.pack).toBeUndefined();
    expect(items.tea.extra).toEqual({ pack: kept });
  });

  it('never make a pack that can be neither used nor placed', () => {
    const { items, warnings } = oxItem("label = 'Tea', pack = { placementRequired = true }");
    expect(items.tea.pack).toMatchObject({ canPlace: false, placementRequired: false });
    expect(warnings).toEqual([message(3, 'without canPlace')]);
  });

  it("replace staff's only where the file has some", () => {
    const over = (fields) => mergeImported({ pack: PACK }, oxItem(fields).documents[0]).pack;
    expect(over("label = 'Tea'")).toEqual(PACK);
    expect(over("label = 'Tea', pack = { amount = 9 }")).toMatchObject({ amount: 9 });
  });

  it("are read from a script's table in the same way", () => {
    const warnings = [];
    const edit = (pack, item) =>
      customItemFrom({ name: 'tea', pack }, item, (warning) => warnings.push(warning)).data;
    const added = edit(PACK);
    expect(added.pack).toEqual(PACK);
    expect(edit(false, added).pack).toBeUndefined();
    expect(warnings).toEqual([]);

    const garbled = edit({ amount: -1 }, added);
    expect(garbled).toMatchObject({ pack: PACK, extra: { pack: { amount: -1 } } });
    expect(warnings).toEqual([expect.stringContaining('amount: Use 1 or more')]);
    expect(edit({ amount: 2 }, garbled).extra.pack).toBeUndefined();
  });
});
