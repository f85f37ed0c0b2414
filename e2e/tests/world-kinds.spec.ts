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
  kind: string;
  /** The entry of the navigation, and its tab. */
  page: [string, string?];
  label: string;
  edit(page: Page): Promise<unknown>;
  stored: object;
};

// A case may use the documents of those before it.
const CASES: Case[] = [
  {
    kind: 'trait',
    page: ['NPCs', 'Traits'],
    label: 'Greedy',
    edit: (page) => field(page, 'Tags').fill('money, vice'),
    stored: { tags: ['money', 'vice'] },
  },
  {
    kind: 'shop',
    page: ['Shops'],
    label: 'Mint',
    async edit(page) {
      await pick(page, button(page, 'Add item'), 'Coin');
      await fill(page, { 'Sells for': '5', 'Buys for': '2' });
      await button(page, 'Conditions and metadata').click();
      await pick(page, button(page, 'Add condition').first(), 'trait');
      await pick(page, field(page, 'Trait'), 'Greedy');
    },
    stored: {
      entries: [{ item: 'coin', price: 5, buyPrice: 2, conditions: [{ trait: 'greedy' }] }],
    },
  },
  {
    kind: 'recipe',
    page: ['Shops', 'Recipes'],
    label: 'Recast',
    async edit(page) {
      await pick(page, button(page, 'Add bench'), 'forge');
      await pick(page, button(page, 'Add item').first(), 'Coin');
      await pick(page, button(page, 'Add item').last(), 'Coin');
      await field(page, 'Meanwhile the character').selectOption('Repairs');
    },
    stored: {
      benches: ['forge'],
      outputs: [{ item: 'coin' }],
      animation: { clip: 'fixing_a_ped' },
    },
  },
  {
    kind: 'pointType',
    page: ['Points', 'Point types'],
    label: 'Anvil',
    edit: (page) => pick(page, field(page, 'Shape'), 'VerticalCylinder'),
    stored: { marker: { type: 1 } },
  },
  {
    kind: 'point',
    page: ['Points', 'Points'],
    label: 'Smithy',
    async edit(page) {
      await field(page, 'Slots').fill('no longer shown');
      await field(page, 'What it is').selectOption('Crafting bench');
      await pick(page, field(page, 'Bench'), 'forge');
      await pick(page, field(page, 'Point type'), 'Anvil');
    },
    stored: { use: { type: 'crafting', bench: 'forge' }, type: 'anvil' },
  },
  {
    kind: 'target',
    page: ['Targets'],
    label: 'Bins',
    async edit(page) {
      await field(page, 'Models').fill('prop_bin_01a');
      await button(page, 'Add option').click();
      await field(field(page, 'Option 1'), 'Label').fill('Bin');
      await pick(page, field(page, 'Icon'), 'trash');
      await button(page, 'Add to submenu').click();
      await field(field(page, 'Submenu option 1'), 'Label').fill('Search');
      await pick(page, button(page, 'Add action'), 'Give');
      await pick(page, field(page, 'Item'), 'Coin');
      await expect(dialog(page)).toContainText('Without a cooldown');
    },
    stored: {
      options: [
        { icon: 'fas fa-trash', submenu: [{ label: 'Search', actions: [{ item: 'coin' }] }] },
      ],
    },
  },
  {
    kind: 'gangRanks',
    page: ['Gangs'],
    label: 'Ballas',
    async edit(page) {
      await pick(page, button(page, 'Add permission'), 'vault.open');
      await field(page, 'Member: vault.open').check();
    },
    stored: {
      ranks: [
        { permissions: { 'vault.open': true } },
        { permissions: { 'vault.open': false, manage_ranks: true } },
      ],
    },
  },
  {
    kind: 'gangLocationType',
    page: ['Gangs', 'Gang location types'],
    label: 'Vault',
    edit: (page) => pick(page, field(page, 'Required permission'), 'vault.open'),
    stored: { requiredPermission: 'vault.open' },
  },
];

test("each of the world's other kinds can be created, listed and deleted @detail", async ({
  page,
  api,
}) => {
  await create(api, 'item', 'coin', { label: 'Coin' });
  await page.goto('/');
  for (const {
    kind,
    page: [entry, tab],
    label,
    edit,
    stored,
  } of CASES) {
    await test.step(kind, async () => {
      await goTo(page, entry, tab);
      await expect(page.getByRole('heading', { level: 1 })).toContainText(
        tab ?? entry.slice(0, -1),
      );
      await page.getByRole('button', { name: /^New / }).click();
      await field(page, 'Label').fill(label);
      await edit(page);
      await save(page, 'Save and publish');
      expect(await storedData(api, kind, label.toLowerCase())).toMatchObject({ ...stored });
      await button(dialog(page), 'Close').click();
      await expect(row(page, label)).toContainText('Published');
    });
  }

  await button(page, 'Vault').click();
  await chooseFromMenu(page, 'More actions', 'Delete');
  await button(page, 'Delete and publish').click();
  await expect(page.getByText('No gang location types yet')).toBeVisible();
});
