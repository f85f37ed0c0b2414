import { describe, expect, it } from 'vitest';
import { reading, sample } from './reading';

const ITEM =
  '"Name": "tea", "FriendlyName": "Tea", "ExteriorDimensions": { "Width": 1, "Height": 2 }';

describe('items', () => {
  const file = reading(sample('json-items.json'));

  it('get every field', () => {
    expect(file.warnings).toBe('');
    expect(file.data('item/creme')).toMatchObject({
      label: 'Crème glacée',
      image: 'creme.png',
      categories: ['food'],
      weight: 120.5,
      stack: true,
      maxStack: 6,
      usable: true,
      removeOnUse: true,
      temperature: { initial: 20, meltingPoint: 45, absorptionRate: 2 },
      events: { useServer: 'food:eat', unequipClient: 'food:stow' },
    });
    expect(file.data('item/Cooler')).toMatchObject({
      stack: false,
      tags: ['outdoors'],
      size: { width: 3, height: 2 },
      durability: { max: 50, equipLoss: 1, useLoss: 0, display: true },
      container: { width: 4, height: 3, maxWeight: 8000, allowedCategories: ['food'] },
      prop: { model: 'prop_coolbox_01', bone: 18905, offset: { x: 0.1 }, rotation: { y: 90 } },
      metadata: { colour: { rgb: [0, 80, 200] } },
      descriptionFields: { owner: 'nobody' },
    });
  });

  it.each([
    `{ ${ITEM} }`,
    `{ "any": { ${ITEM} } }`,
    `[{ ${ITEM.toLowerCase()}, "stackable": "False" }]`,
  ])('are read from %s', (text) => {
    expect(reading(text).data('item/tea')).toMatchObject({ size: { height: 2 }, stack: false });
  });

  it('keep what the format has no field for', () => {
    const stored = { ...structuredClone(file.data('item/Cooler')), rarity: 'rare' };
    stored.container.temperature = 30;
    expect(file.over('item/Cooler', stored)).toEqual(stored);
  });

  it.each([
    ['"InitialWeight": -1', 'InitialWeight: Use 0 or more'],
    ['"Stackable": "maybe"', 'Stackable: Write true or false'],
    ['"Prop": { "Prop": "cup", "AttachInformation": [1, 2] }', 'Write it as [bone'],
    ['"ExtraData": { "__proto__": 1 }', 'cannot be named __proto__'],
    [`"ExtraData": { "a": ${'['.repeat(500)}${']'.repeat(500)} }`, 'levels deep'],
  ])('are refused with the line of a bad field (%#)', (field, message) => {
    const { errors } = reading(`{ ${ITEM},\n${field} }`);
    expect(errors).toEqual([expect.stringMatching(/^2: Item "tea"/)]);
    expect(errors[0]).toContain(message);
  });

  it('report duplicates and unknown fields', () => {
    const { warnings } = reading(`[{ ${ITEM}, "Price": 3 },\n{ ${ITEM} }]`);
    expect(warnings).toMatch(/^1: .*"Price" is not a known field.*\n2: "tea" is defined on line 1/);
  });
});

it('reads size presets', () => {
  const { ids, data } = reading(sample('inventories.json'));
  expect(ids).toEqual(['inventorySize/locker', 'inventorySize/Kühlschrank']);
  const locker = { width: 4, height: 6, maxWeight: 30_000, blockedCategories: ['weapon'] };
  expect(data(ids[0])).toMatchObject(locker);
});

describe('slot layouts', () => {
  const file = reading(sample('slotinventories.json'));

  it('get their slots, buttons and inputs', () => {
    expect(file.data('slotLayout/Toolbox')).toMatchObject({
      isWindow: true,
      left: 200,
      width: 320,
      slots: [
        { id: 'lid', width: 2, height: 1, accepts: ['saw'], isGrid: false },
        { id: 'tray', title: 'tray', top: 70, isGrid: true },
      ],
      buttons: [{ id: 'rename', left: 180, event: 'tools:rename', side: 'client' }],
      inputs: [{ id: 'name', width: 150 }],
    });
  });

  it("keep staff's icons, limits and grids", () => {
    const stored = structuredClone(file.data('slotLayout/Toolbox'));
    Object.assign(stored.slots[1], { icon: 'fas fa-box', maxCount: 3, isGrid: false });
    expect(file.over('slotLayout/Toolbox', stored)).toEqual(stored);
  });

  it('are spread out if they were drawn for smaller cells', () => {
    const { data, warnings } =
      reading(`{ "Player": { "Width": 150, "BackgroundImage": "img/a.png", "Slots": {
      "hat": { "Width": 2, "Left": 0, "Top": 0, "Icon": "img/hat.png" },
      "hand": { "Width": 4, "Height": 4, "Left": 48, "Top": 10 } } } }`);
    const { slots, width, background } = data('slotLayout/Player');
    expect(slots).toMatchObject([
      { icon: 'fas fa-hat-cowboy' },
      { left: 96, top: 20, isGrid: false },
    ]);
    expect([width, background]).toEqual([undefined, undefined]);
    expect(warnings).toMatch(/images are left out.*\n.*moved apart.*\n.*background/);
  });
});
