import type { Page } from '@playwright/test';
import {
  button,
  chooseFromMenu,
  dialog,
  field,
  fill,
  goTo,
  pick,
  row,
  save,
} from '../support/controls';
import { create, storedData } from '../support/staff';
import { expect, test } from '../support/test';

type Case = {
  page: string;
  /** The entry of the navigation, for a page that is one of its tabs. */
  under?: string;
  create: string;
  kind: string;
  edit(page: Page): Promise<void>;
  stored: object;
};

const CASES: Case[] = [
  {
    page: 'Items',
    create: 'New item',
    kind: 'item',
    edit: (page) => field(page, 'Weight').fill('12.5'),
    stored: { weight: 12.5, origin: 'catalogue' },
  },
  {
    page: 'Custom items',
    under: 'Items',
    create: 'New custom item',
    kind: 'item',
    edit: (page) => pick(page, field(page, 'Rarity'), 'Epic'),
    stored: { rarity: 'epic', origin: 'custom' },
  },
  {
    page: 'Loot tables',
    create: 'New loot table',
    kind: 'lootTable',
    async edit(page) {
      for (const [index, weight] of ['3', '9', '1'].entries()) {
        await button(page, 'Add entry').click();
        const entry = field(page, `Entry ${index + 1}`);
        await pick(page, field(entry, 'Item'), 'Coin');
        await field(entry, 'Weight').fill(weight);
      }
      await button(field(page, 'Entry 2'), 'Remove entry').click();
      await expect(field(page, 'Entry 1')).toContainText('75%');
    },
    stored: {
      entries: [
        { item: 'coin', weight: 3 },
        { item: 'coin', weight: 1 },
      ],
    },
  },
  {
    page: 'NPCs',
    create: 'New NPC',
    kind: 'npc',
    async edit(page) {
      await pick(page, field(page, 'Ped model'), 'my_own_ped');
      await expect(field(page, 'Ped model')).toHaveAccessibleDescription(/Not in the base game/);
      await pick(page, field(page, 'Weapon'), 'WEAPON_BAT');
      await page.getByRole('switch', { name: 'Map blip' }).check();
      await pick(page, field(page, 'Sprite'), 'radar_police_ped');
      await field(page, 'X').fill('-12.25');
    },
    stored: {
      model: 'my_own_ped',
      weapon: 'WEAPON_BAT',
      blip: { sprite: 3 },
      position: { x: -12.25 },
    },
  },
  {
    page: 'Zones',
    create: 'New zone',
    kind: 'zone',
    async edit(page) {
      for (const shape of ['Polygon', 'Box', 'Polygon'])
        await field(page, 'Shape').selectOption(shape);
      await button(field(page, 'Corner 4'), 'Remove corner').click();
      await fill(field(page, 'Corner 1'), { X: '100', Y: '-950' });
    },
    stored: { shape: { type: 'polygon', points: [{ x: 100, y: -950 }, { x: 205 }, { x: 205 }] } },
  },
];

for (const each of CASES) {
  const tag = each.page === 'Items' ? '' : ' @detail';
  test(`${each.page} can be created, duplicated, edited, searched and deleted${tag}`, async ({
    page,
    api,
  }) => {
    await create(api, 'item', 'coin', { label: 'Coin' });
    await page.goto('/');
    await goTo(page, each.under ?? each.page, each.under && each.page);
    await expect(page).toHaveTitle(`${each.page} · Hotdrop`);

    await button(page, each.create).click();
    await field(page, 'Label').pressSequentially('Café crate');
    await expect(field(page, 'Key')).toHaveValue('cafe_crate');
    await each.edit(page);
    await save(page, 'Save and publish');
    expect(await storedData(api, each.kind, 'cafe_crate')).toMatchObject({ ...each.stored });

    await chooseFromMenu(page, 'More actions', 'Duplicate');
    await expect(field(page, 'Key')).toHaveValue('cafe_crate_copy');
    await save(page);
    await field(page, 'Label').fill('Second');
    await save(page);
    expect(await storedData(api, each.kind, 'cafe_crate_copy')).toMatchObject({
      ...each.stored,
      label: 'Second',
    });
    await button(page, 'Close').click();

    await page.getByRole('searchbox').fill('second');
    await expect(row(page, 'Café crate')).toBeHidden();
    await expect(row(page, 'Second')).toContainText('New draft');
    await page.getByRole('searchbox').fill('no such thing');
    await button(page, 'Clear filters').click();

    await button(page, 'Café crate').click();
    await chooseFromMenu(page, 'More actions', 'Delete');
    await button(page, 'Delete and publish').click();
    await expect(row(page, 'Second')).toBeVisible();
    await expect(row(page, 'Café crate')).toBeHidden();
  });
}

test('filters and the open record survive a reload @detail', async ({ page, api }) => {
  await create(api, 'item', 'live', { label: 'Live one' });
  await create(api, 'item', 'a/b & c', { label: 'Drafted one' }, { publish: false });
  await page.goto('/items');
  await field(page, 'Status').selectOption('Drafts');
  await button(page, 'Drafted one').click();
  await expect(page).toHaveURL(/status=draft.*key=/);

  await page.reload();
  await expect(field(page, 'Key')).toHaveValue('a/b & c');
  await page.keyboard.press('Escape');
  await expect(row(page, 'Drafted one')).toBeVisible();
  await expect(row(page, 'Live one')).toBeHidden();
});

test('a zone whose outline crosses itself is refused beside its corners @detail', async ({
  page,
}) => {
  await page.goto('/zones?new=true');
  await field(page, 'Label').fill('Bow tie');
  await field(page, 'Shape').selectOption('Polygon');
  await field(field(page, 'Corner 1'), 'X').fill('205');
  await field(field(page, 'Corner 2'), 'X').fill('185');
  await button(page, 'Save draft').click();
  await expect(dialog(page).getByRole('alert')).toHaveText('The outline crosses itself');
});

test('an item says what uses it, and can be restored once retired', async ({ page, api }) => {
  await create(api, 'item', 'coin', { label: 'Coin' });
  await create(api, 'lootTable', 'purse', { label: 'Purse', entries: [{ item: 'coin' }] });
  await page.goto('/items?key=coin');
  await chooseFromMenu(page, 'More actions', 'Delete');
  await expect(dialog(page)).toContainText('Used by “Purse”');
  await button(page, 'Delete and publish').click();
  await expect(dialog(page).getByRole('alert')).toContainText(
    'Loot table "purse" uses Item "coin"',
  );
  await button(page, 'Cancel').click();

  await page.getByRole('tab', { name: 'Used by' }).click();
  await page.getByRole('link', { name: 'Purse' }).click();
  await expect(field(page, 'Key')).toHaveValue('purse');
  await chooseFromMenu(page, 'More actions', 'Delete');
  await button(page, 'Delete and publish').click();

  await goTo(page, 'Items');
  await field(page, 'Select coin').check();
  await button(page, 'Delete').click();
  await button(page, 'Delete and publish').click();
  await expect(page.getByText('No items yet')).toBeVisible();
  await field(page, 'Status').selectOption('Retired');
  await button(page, 'Coin').click();
  await button(page, 'Restore and publish').click();
  await expect(dialog(page).getByText('Published', { exact: true })).toBeVisible();
});
