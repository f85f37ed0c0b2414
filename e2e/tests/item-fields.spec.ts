import { itemSchema } from '@hotdrop/core/items';
import { button, dialog, field, fill, pick, row, save, unfoldSections } from '../support/controls';
import { create, storedData } from '../support/staff';
import { expect, test } from '../support/test';

const RED_PIXEL = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8DwHwAFBQIAX8jx0gAAAABJRU5ErkJggg==',
  'base64',
);

const EVERYTHING = {
  label: 'Cool box',
  description: 'Keeps things cold.',
  origin: 'custom',
  image: 'box.png',
  type: 'storage',
  rarity: 'mythic',
  value: 12.5,
  categories: ['bags', 'outdoor'],
  tags: ['summer'],
  weight: 1200.5,
  size: { width: 2, height: 3 },
  stack: true,
  maxStack: 4,
  usable: true,
  removeOnUse: true,
  close: false,
  consume: 0.25,
  uses: 5,
  onUse: { conditions: [], actions: [] },
  weapon: true,
  repairable: true,
  decay: 60,
  durability: { max: 80, equipLoss: 1, useLoss: 2, display: true },
  temperature: { initial: -4, meltingPoint: 32, absorptionRate: 0.5 },
  pack: { enabled: false, amount: 8, canPlace: true, prop: 'prop_box', placementRequired: true },
  container: {
    temperature: 38,
    width: 5,
    height: 6,
    maxWeight: 7000,
    allowedCategories: ['food'],
    blockedCategories: ['guns'],
  },
  slotLayout: 'shelves',
  fillType: 'drinks',
  prop: {
    model: 'prop_coolbox_01',
    holdingAnimation: 'box@idle',
    attach: true,
    bone: 18905,
    offset: { x: 0.1, y: 0.2, z: 0.3 },
    rotation: { x: 10, y: 20, z: 30 },
    fakeWeapon: 'WEAPON_BAT',
    nonHandAttachments: { back: { bone: 24818 } },
  },
  specialDisplay: 'frost',
  descriptionFields: { Brand: 'Polar' },
  metadata: { 'ice.left': null, serial: '' },
  events: {
    create: 'box:create',
    useServer: 'box:useServer',
    useClient: 'box:useClient',
    equipServer: 'box:equipServer',
    equipClient: 'box:equipClient',
    unequipServer: 'box:unequipServer',
    unequipClient: 'box:unequipClient',
  },
  server: 'box.open',
  client: { usetime: 2500 },
  buttons: [{ label: 'Open', action: { $lua: 'function()\n\tprint(1)\nend' } }],
  extra: { shouldClose: [] },
  source: { format: 'ox-items', group: 'Storage' },
};

const JSON_FIELDS = new Set([
  'prop.nonHandAttachments',
  'descriptionFields',
  'metadata',
  'client',
  'buttons',
  'extra',
]);

// The groups come first, since they bring out the other switches.
const SWITCHES = [
  ...['Durability', 'Temperature', 'Pack', 'Container', 'Prop', 'Events', 'Imported from'],
  ...['Stackable', 'Usable', 'Remove on use', 'Closes the inventory', 'Weapon'],
  ...['Repairable', 'Show a durability bar', 'Attach to a bone', 'When a player uses it'],
  ...['Enabled', 'Can be placed', 'Must be placed'],
];

/** What staff would type for each field, by the field's name in the form. */
function typedText(value: unknown, name = ''): Array<[string, string]> {
  if (JSON_FIELDS.has(name)) return [[name, JSON.stringify(value)]];
  if (typeof value === 'boolean') return [];
  if (typeof value !== 'object' || value === null || Array.isArray(value))
    return [[name, String(value)]];
  return Object.entries(value).flatMap(([part, child]) =>
    typedText(child, name ? `${name}.${part}` : part),
  );
}

test('every field of an item can be set in the editor @detail', async ({ page, api }) => {
  expect([...Object.keys(EVERYTHING), 'imageHash'].sort()).toEqual(
    Object.keys(itemSchema.shape).sort(),
  );
  await create(api, 'item', 'cola', { label: 'Cola' });
  await create(api, 'lootTable', 'drinks', { label: 'Drinks', entries: [{ item: 'cola' }] });
  const { origin, rarity, slotLayout, fillType, onUse: _switchedOn, ...typed } = EVERYTHING;

  await page.goto('/items?new=true');
  await unfoldSections(page);
  for (const name of SWITCHES) await page.getByRole('switch', { name, exact: true }).click();
  for (const [name, text] of typedText(typed))
    await dialog(page).locator(`[name="${name}"]`).fill(text);
  await field(page, 'Origin').selectOption(origin);
  await pick(page, field(page, 'Rarity'), rarity);
  await pick(page, field(page, 'Slot layout'), slotLayout);
  await expect(dialog(page)).toContainText('No layout has this key');
  await pick(page, field(page, 'Filled from'), fillType);
  await save(page);

  expect(await storedData(api, 'item', 'cool_box')).toEqual(EVERYTHING);
});

test('untouched fields survive a save, and emptied optional ones go', async ({ page, api }) => {
  await create(api, 'item', 'box', { ...EVERYTHING, fillType: '' });
  await page.goto('/items?key=box');
  await unfoldSections(page);
  await expect(button(page, 'Save draft')).toBeDisabled();
  await expect(field(page, 'Lua kept in buttons.0.action')).toContainText('print(1)');

  await fill(page, { Decay: '', 'Image file': '', 'Default metadata': '' });
  await page.getByRole('switch', { name: 'Temperature' }).click();
  await save(page);

  const { decay, image, metadata, temperature, ...kept } = EVERYTHING;
  expect(await storedData(api, 'item', 'box')).toEqual({ ...kept, fillType: '' });
});

test('a wrong field gets its message, even in a folded section or from the server @detail', async ({
  page,
  api,
}) => {
  await create(api, 'item', 'taken', { label: 'Taken' });
  await page.goto('/items?new=true');
  await unfoldSections(page);
  await fill(page, { Label: 'Taken', Weight: '-1', Decay: 'soon', 'Server callback': '{ "a": ' });
  await dialog(page).locator('summary', { hasText: 'Wear' }).click();
  await button(page, 'Save draft').click();

  await expect(field(page, 'Weight')).toBeFocused();
  await expect(field(page, 'Weight')).toHaveAccessibleDescription('Use 0 or more');
  await expect(page.getByText('Enter a number')).toBeVisible();
  await expect(field(page, 'Server callback')).toHaveAccessibleDescription(/not valid JSON/);

  await fill(page, { Weight: '1', Decay: '', 'Server callback': '' });
  await button(page, 'Save draft').click();
  await expect(field(page, 'Key')).toHaveAccessibleDescription(/exists already/);
});

test('an uploaded image shows in the list, and a file that is no image is refused', async ({
  page,
  api,
}) => {
  await create(api, 'item', 'dot', { label: 'Dot' });
  await page.goto('/items?key=dot');
  const upload = (buffer: Buffer) =>
    field(page, 'Upload an image').setInputFiles({
      name: 'dot.png',
      mimeType: 'image/png',
      buffer,
    });

  await upload(Buffer.from('plain text'));
  await expect(dialog(page).getByRole('alert')).toContainText('not a PNG');
  await upload(RED_PIXEL);
  await save(page);
  await button(page, 'Close').click();
  await expect(row(page, 'Dot').locator('img')).toHaveJSProperty('naturalWidth', 1);
});

test('a bulk edit multiplies, sets and clears a field of the chosen items only @detail', async ({
  page,
  api,
}) => {
  for (const key of ['a', 'b', 'c'])
    await create(api, 'item', key, { label: key, weight: 100, rarity: 'rare' });
  await page.goto('/items');

  async function editBoth(name: string, change: string, values: Record<string, string>) {
    for (const key of ['a', 'b']) await field(page, `Select ${key}`).check();
    await button(page, 'Edit').click();
    await field(page, 'Field').selectOption(name);
    await field(page, 'Change').selectOption(change);
    await fill(page, values);
    await button(page, 'Save as draft').click();
    await expect(dialog(page)).toBeHidden();
  }
  await editBoth('Weight', 'Multiply by', { Factor: '1.5' });
  await editBoth('Tags', 'Set to', { Value: 'new, shiny' });
  await editBoth('Rarity', 'Clear', {});

  const edited = await storedData(api, 'item', 'b');
  expect([edited.weight, edited.tags, edited.rarity]).toEqual([150, ['new', 'shiny'], undefined]);
  expect(await storedData(api, 'item', 'c')).toMatchObject({
    weight: 100,
    tags: [],
    rarity: 'rare',
  });
});
