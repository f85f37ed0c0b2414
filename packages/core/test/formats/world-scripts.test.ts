import { describe, expect, it } from 'vitest';
import { shapeContains } from '../../src/world';
import { reading, sample } from './reading';

const shapesOf = ({ ids, data }) =>
  Object.fromEntries(ids.map((id) => [id.slice(5), data(id).shape]));

describe('zones', () => {
  it("reads PolyZone's calls", () => {
    const file = reading(sample('polyzone.txt'));
    const { pier, fontaine_carrée, yard } = shapesOf(file);
    const centre = { x: -1600.5, y: -1000.25 };
    const size = { length: 20, width: 8.5, rotation: 50, floor: 11.5, ceiling: 16 };
    expect(pier).toEqual({ type: 'box', centre, ...size });
    expect(fontaine_carrée).toEqual({
      type: 'sphere',
      centre: { x: 10, y: 20, z: 30 },
      radius: 4.5,
    });
    expect(shapeContains(yard, { x: 2, y: 2, z: 900 })).toBe(true);
    expect(shapeContains(yard, { x: 5, y: 4.5, z: 30 })).toBe(false);
    expect(file.warnings).toBe('');
  });

  it("reads PolyZone's config format, between calls", () => {
    const file = reading(
      [
        '-- Name: a | 2025\ncoords = vector3(1, 2, 3),\nradius = 2.0,\nname = "a",\nuseZ = false,\n--debugPoly = true\n',
        '-- Name: b | 2025\nCircleZone:Create(vector2(5, 6), 1, { name = "b" })\n',
        '-- Name: c | 2025\ncoords = vector3(1, 2, 3),\nlength = 2,\nwidth = 4,\nname = "c",\nheading = 0,\n--debugPoly = true,\nminZ = 2\n',
        '-- Name: d | 2025\npoints = {\n  vector2(0, 0),\n  vector2(1, 0)\n},\nname = "d",\n--debugPoly = true',
      ].join('\n'),
    );
    const { a, b, c } = shapesOf(file);
    expect([a.centre, b.centre]).toEqual([
      { x: 1, y: 2 },
      { x: 5, y: 6 },
    ]);
    expect(c).toMatchObject({ length: 2, width: 4, floor: 2 });
    expect(file.skipped).toEqual([expect.stringMatching(/^20: Zone "d" .*at least 3 corners/)]);
  });

  it("moves each side of a box by PolyZone's scale and offset", () => {
    const { box } = shapesOf(
      reading(`BoxZone:Create(vec3(0, 0, 0), 4, 2, { name = 'box', heading = 90, minZ = 0, maxZ = 2,
        offset = { 2, 0, 0, 0, 1, 0 }, scale = { 1, 3, 2 } })`),
    );
    expect(box).toMatchObject({
      centre: { x: -1, y: 0 },
      length: 6,
      width: 6,
      floor: -1,
      ceiling: 4,
    });
  });

  const SHAPES = [
    [
      'box',
      'Box',
      'coords = vec3(1, 2, 10),\n\tsize = vec3(4, 2, 3),\n\trotation = 405',
      { width: 4, length: 2, rotation: 45, floor: 8.5, ceiling: 11.5 },
    ],
    [
      'sphere',
      'Sphere',
      'coords = vec3(1, 2, 10),\n\tradius = 3',
      { centre: { z: 10 }, radius: 3 },
    ],
    [
      'poly',
      'Poly',
      'points = {\n\t\tvec3(0, 0, 10), vec3(4, 0, 10), vec3(4, 0, 10), vec3(4, 4, 12),\n\t},\n\tthickness = 3',
      { points: [{ x: 0 }, { y: 0 }, { y: 4 }], floor: 8.5, ceiling: 11.5 },
    ],
  ];

  it.each(SHAPES)("reads ox_lib's %s in each format", (shape, title, fields, expected) => {
    const table = `{\n\tname = "z",\n\t${fields},\n}`;
    const texts = [
      `local ${shape} = lib.zones.${shape}(${table})`,
      `exports.ox_target:add${title}Zone(${table})`,
      `${table},`,
      `${table.replace(/\s+/g, ' ')},`,
      `Config.Zones = { ${table} }`,
    ];
    for (const text of texts) expect(shapesOf(reading(text))).toMatchObject({ z: expected });
  });

  it("reads ox_lib's formats in one file", () => {
    expect(reading(sample('ox-zones.lua')).ids).toEqual([
      'zone/Loading bay',
      'zone/Marché',
      'zone/Bell',
    ]);
  });

  it('reads them the same with other spacing', () => {
    const text = sample('ox-zones.lua');
    for (const space of [' \n', '\n  ', ' ']) {
      expect(shapesOf(reading(text.replaceAll('\n', space)))).toEqual(shapesOf(reading(text)));
    }
  });

  it('keeps every part of a ComboZone, and says what it leaves', () => {
    const { ids, warnings, skipped } = reading(`CreateThread(function()
      local door = CircleZone:Create(vec3(1, 1, 1), 1, { name = 'bank' })
      ComboZone:Create({ door,
        CircleZone:Create(vec3(9, 9, 1), 1, { name = 'bank', data = { id = 2 } }),
        CircleZone:Create(vec3(20.4, 9, 1), 1),
        CircleZone:Create(vec3(1, 1, 1), Config.Radius, { name = 'vault' }),
        PolyZone:Create({ vec2(0, 0), vec2(2, 2), vec2(2, 0), vec2(0, 2) }, { name = 'bow' }),
      }, { name = 'all' })
    end)`);
    expect(ids).toEqual(['zone/bank', 'zone/bank.2', 'zone/zone_20_9_1']);
    expect(warnings).toMatch(
      /^3: Hotdrop has no ComboZone.*\n4: .*data has no equivalent.*\n4: .*line 2/,
    );
    expect(skipped).toEqual([
      '6: Zone "vault" is skipped: radius is worked out by code (Config.Radius).',
      expect.stringMatching(/^7: .*crosses itself/),
    ]);
  });

  it('does not take a value that may have changed for a known one', () => {
    const { ids, skipped } = reading(`local r, x = 1, 5
      CircleZone:Create(vec2(x, 0), r, { name = 'before' })
      if big then r = 9 end
      CircleZone:Create(vec2(x, 0), r, { name = 'after' })
      for x = 1, 3 do CircleZone:Create(vec2(x, 0), 1, { name = 'looped' }) end`);
    expect([ids, skipped.length]).toEqual([['zone/before'], 2]);
  });
});

describe('NPCs', () => {
  const file = reading(sample('npcs.lua'));
  const GUIDE = 'npc/npc_-420_1111_42';

  it('reads calls, also in threads', () => {
    expect(file.ids).toEqual([GUIDE, 'npc/npc_12_34_56']);
    expect(file.data(GUIDE)).toMatchObject({
      label: 'Guía',
      enabled: true,
      model: 'a_m_y_hiker_01',
      position: { x: -420.25, y: 1110.5, z: 41.5 },
      heading: 170,
      scenario: 'WORLD_HUMAN_BINOCULARS',
      greeting: { hello: 'GENERIC_HI', goodbye: 'GENERIC_BYE' },
      marker: { hide: false },
      skin: {
        components: [
          { component: 0, drawable: 1 },
          { component: 4, texture: 2 },
        ],
        props: [{ anchor: 1, drawable: -1 }],
      },
      interaction: {
        label: 'Ask the way',
        actions: [
          { type: 'clientEvent', event: 'trail:ask', args: [GUIDE.slice(4), 'north', 2] },
          { type: 'serverEvent', event: 'trail:ask', args: ['north', 2] },
        ],
      },
    });
    const plain = { model: 's_m_y_doorman_01', scenario: '', weapon: 'WEAPON_BAT' };
    expect(file.data('npc/npc_12_34_56')).toMatchObject(plain);
  });

  it("keeps staff's label, conditions and actions", () => {
    const stored = { ...structuredClone(file.data(GUIDE)), label: 'Ranger', enabled: false };
    stored.interaction.conditions = [{ type: 'ace', ace: 'vip' }];
    stored.interaction.actions.push({ type: 'give', item: 'map', count: 1 });
    expect(file.over(GUIDE, stored)).toEqual(stored);
  });

  const NPC = "{ location = vec4(1, 2, 3, 4), interact = { event = 'armoury:open' } }";

  it.each([
    [`return { ${NPC} }`, true],
    [`${NPC},`, true],
    [`Config.NPCs = { ${NPC} }`, true],
    [`local a = ${NPC} local all = { a } local q = exports.questgiver q:Add(a)`, true],
    [
      `CreateThread(function() local all = { ${NPC} } for _, n in ipairs(all) do exports.questgiver:Add(n) end end)`,
      true,
    ],
    [`if job() == 'police' then exports.questgiver:Add(${NPC}) end`, false],
    [
      `CreateThread(function() if not isCop() then return end exports.questgiver:Add(${NPC}) end)`,
      false,
    ],
    [
      `local all = { ${NPC} } for _, n in pairs(all) do if isCop() then exports.questgiver:Add(n) end end`,
      false,
    ],
    [`RegisterNetEvent('duty', function() exports.questgiver:Add(${NPC}) end)`, false],
    [
      `local all = { ${NPC} } if isCop() then for _, n in pairs(all) do exports.questgiver:Add(n) end end`,
      false,
    ],
  ])('finds one in %s', (text, enabled) => {
    const { ids, data } = reading(text);
    expect(ids).toEqual(['npc/npc_1_2_3']);
    expect(data(ids[0]).enabled).toBe(enabled);
  });

  it('reports code and computed values, and reads the zones beside it', () => {
    const { ids, data, warnings, skipped } = reading(`exports.questgiver:Add({
        location = vec4(1, 2, 3, 4), model = pick(), weapon = 453432689,
        interact = { code = function() end } })
      exports.questgiver:Add({ location = Config.Where })
      lib.zones.sphere({ name = 'near', coords = vec3(1, 2, 3) })`);
    expect(ids).toEqual(['npc/npc_1_2_3', 'zone/near']);
    expect(data(ids[0]).weapon).toBe('453432689');
    expect(warnings).toMatch(/^2: .*model is worked out by code.*\n3: .*its code is not imported/);
    expect(skipped).toEqual([expect.stringMatching(/^4: .*location is worked out by code/)]);
  });
});

it.each([
  'for _, v in pairs(Config.Zones) do BoxZone:Create(v.coords, v.length, v.width, {}) end',
  'function add(npc) exports.questgiver:Add({ location = npc.location }) end',
  "Config.Vehicles = { { model = 'adder', location = vec4(1, 2, 3, 4) } }",
  'Config.Blips = { { coords = vec3(1, 2, 3), radius = 50.0 } }',
  "return { inventory = { title = 'Inventory' }, zone = { size = 'Size', coords = 'Place' } }",
  '{ "window": { "width": 800, "height": 600 }, "ui": { "title": "Bag", "slots": 5 } }',
])('does not claim %s', (text) => {
  expect(reading(text).format).toBeUndefined();
});

it('goes through each function once, however they nest', () => {
  const nested = Array(30)
    .fill(0)
    .reduce((inner) => `t[function() ${inner} end] += 1`, '');
  expect(reading(`${nested} CircleZone:Create(vec2(1, 2), 3)`).ids).toEqual(['zone/zone_1_2']);
});
