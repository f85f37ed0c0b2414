import { describe, expect, it } from 'vitest';
import { firstUnmet } from '../../src/actions';
import { readImport } from '../../src/formats';
import { reading, sample } from './reading';

const shopWith = (fields, ware = '') =>
  reading(`return { S = {
    ${fields}
    inventory = { { name = 'tea', price = 1 },
      { name = 'gun', price = 9, ${ware} } },
    locations = { vec3(1, 2, 3) } } }`);

const PEOPLE = ['unemployed 0', 'police 0', 'police 2', 'police 4', 'sheriff 1', 'sheriff 3'];

function admitted(conditions) {
  return PEOPLE.filter((person) => {
    const [name, grade] = person.split(' ');
    const job = { name, grade: Number(grade) };
    return !firstUnmet(conditions, { job, gang: null, characterId: 'c', hasAce: () => false });
  });
}

describe('shops', () => {
  const file = reading(sample('ox-shops.lua'));

  it('become a shop, and a point, a zone, an NPC or a target for each place', () => {
    const opens = (shop) => [{ actions: [{ type: 'openShop', shop }] }];
    expect([file.format, file.skipped]).toEqual(['ox-shops', []]);
    expect(file.data('shop/Kiosk').entries).toEqual([
      { item: 'water', price: 4, conditions: [] },
      { item: 'plank', price: 2, currency: 'token', stock: 3, conditions: [] },
    ]);
    expect(file.data('point/shop.Kiosk.1')).toMatchObject({
      position: { x: 195, y: -933, z: 29.7 },
      blip: { sprite: 51, colour: 2, scale: 0.7 },
      use: { type: 'shop', shop: 'Kiosk' },
    });
    expect(file.data('zone/shop.Kiosk.1')).toMatchObject({
      shape: { width: 1.5, length: 0.6, rotation: 40, floor: 30.25, ceiling: 31.5 },
      options: opens('Kiosk'),
    });
    expect(file.data('npc/shop.Kiosk.2')).toMatchObject({
      model: 's_f_y_shop_low',
      position: { z: 29.7 },
      options: opens('Kiosk'),
    });
    expect(file.data('target/shop.Depot')).toMatchObject({
      models: ['prop_toolchest_01', 'prop_toolchest_02'],
      options: opens('Depot'),
    });
    expect(file.warnings).toContain('goes on running its own shops');
  });

  it.each([
    ["groups = 'police',", ['police 0', 'police 2', 'police 4'], ''],
    ['jobs = { police = 2 },', ['police 2', 'police 4'], ''],
    ["groups = { 'sheriff' },", ['sheriff 1', 'sheriff 3'], ''],
    ['groups = shared.police,', PEOPLE.slice(1), '2: Shop "S": shared.police is set outside'],
    ['groups = { police = 2, sheriff = 0 },', ['police 2', 'police 4', 'sheriff 3'], 'strictest'],
    ['groups = { police = { 1, 2 } },', ['police 2'], ''],
    ['groups = { police = { 0, 4 } },', ['police 4'], 'has gaps'],
    ['groups = Config.Jobs,', [], '2: Shop "S": groups is worked out by code (Config.Jobs)'],
    ['groups = { [Config.Job] = 0 },', [], 'nobody can use it yet'],
    ['groups = { police = Config.Grade },', [], 'nobody can use it yet'],
    ['groups = {},', [], 'nobody can use it yet'],
  ])('with %s let in no more than ox does', (groups, people, warning) => {
    const { data, warnings } = shopWith(groups);
    expect(admitted(data('shop/S').conditions)).toEqual(people);
    expect(admitted(data('point/shop.S.1').conditions)).toEqual(people);
    expect(warnings).toContain(warning);
  });

  it.each([
    ['groups = shared.police,', 'grade = 3', ['police 4', 'sheriff 3']],
    ['groups = shared.police,', 'grade = Config.Boss', []],
    ['', 'grade = 1', []],
    ['', "license = 'weapon'", []],
  ])('with %s keep an item with %s restricted', (groups, ware, people) => {
    expect(admitted(shopWith(groups, ware).data('shop/S').entries[1].conditions)).toEqual(people);
  });

  it.each([
    ['price = Config.Price', 'price is worked out by code (Config.Price)'],
    ["price = '5'", 'price is not a number'],
    ['price = -0.5', 'price is not valid'],
    ['currency = coin()', 'currency is worked out by code'],
    ['license = Config.Licence', 'license is worked out by code'],
    ['count = 0', 'sold out'],
    ['metadata = { serial = roll() }', 'metadata.serial is worked out by code'],
    ['[field] = 2', "code works out a field's name"],
  ])('skip an item with %s', (ware, reason) => {
    const { data, skipped } = shopWith('', ware);
    expect(data('shop/S').entries).toMatchObject([{ item: 'tea' }]);
    expect(skipped).toEqual([expect.stringContaining('4: Shop "S", item "gun" is skipped')]);
    expect(skipped[0]).toContain(reason);
  });

  it('round a price up, and name items as ox looks them up', () => {
    const { data } = shopWith('', "price = 2.1, name = 'weapon_bat', currency = 'Money'");
    expect(data('shop/S').entries[1]).toEqual({ item: 'WEAPON_BAT', price: 3, conditions: [] });
  });

  it('are refused if code that is not run may restrict them', () => {
    const { errors } =
      reading(`local shops = { S = { inventory = { { name = 'tea', price = 1 } } } }
      for _, shop in pairs(shops) do shop.groups = 'police' end
      return shops`);
    expect(errors).toEqual([expect.stringMatching(/^2: This code is not run/)]);
  });

  it('keep their blip where they have only targets', () => {
    const { data } =
      reading(`return { S = { blip = { id = 5 }, inventory = { { name = 'tea', price = 1 } },
      targets = { { coords = vec3(1, 2, 3), size = vec3(1, 1, 1) } } } }`);
    expect(data('point/shop.S.1')).toMatchObject({ blip: { sprite: 5 }, position: { z: 2 } });
  });
});

describe('importing a shop again', () => {
  const licensed = shopWith('groups = shared.police,', "license = 'weapon', grade = 2");
  const card = { type: 'items', items: [{ item: 'card', count: 1 }], any: false };

  it('keeps what staff put in place of a guess or a licence', () => {
    const stored = structuredClone(licensed.data('shop/S'));
    stored.conditions[0].names = ['police'];
    stored.entries[0].buyPrice = 1;
    stored.entries[1].conditions[1] = card;
    expect(licensed.over('shop/S', stored)).toEqual(stored);
  });

  it('follows a new grade or licence in the file', () => {
    const stricter = shopWith('groups = shared.police,', 'grade = 4');
    const before = shopWith('groups = shared.police,', 'grade = 2').data('shop/S');
    expect(admitted(stricter.over('shop/S', before).entries[1].conditions)).toEqual(['police 4']);
    expect(admitted(licensed.over('shop/S', before).entries[1].conditions)).toEqual([]);
  });

  it('unlocks once the groups are written out, and never drops a restriction', () => {
    const locked = shopWith('groups = Config.Jobs,');
    const written = shopWith("groups = 'sheriff',").over('shop/S', locked.data('shop/S'));
    expect(admitted(written.conditions)).toEqual(['sheriff 1', 'sheriff 3']);
    expect(shopWith('').over('shop/S', written)).toEqual(written);
    expect(admitted(locked.over('shop/S', written).conditions)).toEqual([]);
  });

  it('buys back for no more than the new price', () => {
    const stored = structuredClone(shopWith('').data('shop/S'));
    stored.entries[1].buyPrice = 8;
    expect(shopWith('', 'price = 5').over('shop/S', stored).entries[1].buyPrice).toBeUndefined();
  });

  it("keeps staff's other options and conditions on a zone", () => {
    const file = reading(sample('ox-shops.lua'));
    const stored = structuredClone(file.data('zone/shop.Kiosk.1'));
    stored.options.unshift({ ...stored.options[0], label: 'Wave', actions: [] });
    stored.options[1].conditions = [card];
    expect(file.over('zone/shop.Kiosk.1', stored)).toEqual(stored);
  });
});

describe('benches', () => {
  const benchWith = (recipe, fields = '') =>
    reading(`return { { ${fields} points = { vec3(1, 2, 3) }, items = {
      { name = 'pick', ingredients = { wire = 1 } },
      { name = 'pick', ${recipe} } } } }`);

  it('become recipes and places', () => {
    const { ids, data } = reading(sample('ox-crafting.lua'));
    expect(ids).toEqual(['recipe/joinery.stool', 'point/bench.joinery.1', 'zone/bench.joinery.1']);
    expect(data('recipe/joinery.stool')).toMatchObject({
      benches: ['joinery'],
      ingredients: [{ item: 'plank', count: 2 }],
      tools: [{ item: 'saw', count: 1 }],
      seconds: 0.2,
    });
    expect(data('zone/bench.joinery.1').shape).toMatchObject({ floor: 30.25, ceiling: 30.75 });
  });

  it('are named after what they make', () => {
    const { documents } = readImport({
      name: 'file',
      bytes: Buffer.from(sample('ox-crafting.lua')),
    });
    const imported = ({ key }) => (key === 'stool' ? { label: 'Oak stool' } : undefined);
    expect(documents[0].dataAmong({ imported, stored: () => undefined }).label).toBe('Oak stool');
  });

  it('use up what ox wears down, until staff make it a tool', () => {
    const file = benchWith('ingredients = { wire = 1.5, file = 0.1 }, count = { 2, 5 }');
    const recipe = file.data('recipe/bench_1.pick.2');
    const [wire, tool] = recipe.ingredients;
    expect([wire.count, tool.count, recipe.outputs[0].count]).toEqual([2, 1, 2]);
    expect(file.warnings).toMatch(/3: .*cannot wear "file" down by 0.1/);
    const stored = { ...recipe, ingredients: [wire], tools: [tool] };
    expect(file.over('recipe/bench_1.pick.2', stored)).toEqual(stored);
  });

  it.each(['ingredients = { wire = 1, gold = cost() }', 'ingredients = { saw = 0 }'])(
    'skip a recipe with %s',
    (recipe) => {
      const { ids, skipped } = benchWith(recipe);
      expect(ids).toEqual(['recipe/bench_1.pick', 'point/bench.bench_1.1']);
      expect(skipped).toEqual([expect.stringMatching(/^3: /)]);
    },
  );

  it('restrict their recipes too, and have no point that gets round a zone', () => {
    const recipe = 'ingredients = { wire = 2 }';
    const whole = benchWith(recipe, 'groups = { police = 4 },');
    expect(admitted(whole.data('recipe/bench_1.pick').conditions)).toEqual(['police 4']);
    const zoned = benchWith(
      recipe,
      'zones = { { coords = vec3(1, 2, 3), groups = { police = 4 } } },',
    );
    expect(zoned.ids).not.toContain('point/bench.bench_1.1');
    expect(admitted(zoned.data('zone/bench.bench_1.1').options[0].conditions)).toEqual([
      'police 4',
    ]);
  });
});

describe('stashes', () => {
  it('are one stash at the point and the zone, and say where the old items are', () => {
    const { data, warnings } = reading(sample('ox-stashes.lua'));
    const stash = { stash: 'shed', slots: 20, maxWeight: 40_000, owner: 'character' };
    expect(data('point/stash.shed').use).toMatchObject(stash);
    expect(data('zone/stash.shed').options).toMatchObject([
      { label: 'Open the shed', actions: [stash], conditions: [{ names: ['mechanic'] }] },
    ]);
    expect(warnings).toContain('start empty');
  });

  it('stay apart if their names differ, and are one if not', () => {
    const stash = (name, more = '') =>
      `{ name = '${name}', slots = 5, coords = vec3(1, 2, 3), ${more} },\n`;
    const { ids, data, warnings } = reading(
      stash('a b') +
        stash('a:b') +
        stash('c') +
        stash('c', "groups = 'sheriff'") +
        stash('d', 'owner = who()'),
    );
    const names = ids.map((id) => data(id).use.stash);
    expect([names.length, new Set(names).size]).toEqual([4, 3]);
    expect(admitted(data('point/stash.c').conditions)).toEqual(['sheriff 1', 'sheriff 3']);
    expect(warnings).toContain('3: Stash "c": it is defined again on line 4');
  });
});

it('stops when shared tables add up to too much', () => {
  const shop = (index) => `s${index} = { inventory = { { name = 'tea' } }, model = all }`;
  const shops = Array.from({ length: 100 }, (_, index) => shop(index));
  const all = `{ named = 1, ${'1,'.repeat(10_000)} }`;
  const { errors } = reading(`local all = ${all} return { ${shops.join(',')} }`);
  expect(errors).toEqual([expect.stringContaining('too much data')]);
});
