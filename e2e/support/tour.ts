import { expect, type Page } from '@playwright/test';
import { showBusySetup } from './busy-setup';
import { button, dialog, dropText, field, pick, save, unfoldSections } from './controls';

type Visit = (name: string) => Promise<void>;

const LISTS = [
  'custom-items',
  'loot-tables',
  'npcs',
  'zones',
  'players',
  'inventories',
  'submissions',
  'audit',
];

const EDITORS = [
  'loot-tables?key=dumpster',
  'zones?key=legion_square',
  'shops?key=street_food',
  'gang-ranks?key=default',
  'menus?key=city_guide',
];

/** Goes through every page and kind of dialog on the starter content, calling `visit` on each. */
export async function tour(page: Page, visit: Visit): Promise<void> {
  async function stop(name: string) {
    await expect(page.getByRole('status', { name: 'Loading' })).toHaveCount(0);
    await visit(name);
  }

  /** As a link would, since loading the page afresh costs a second each time. */
  async function go(address: string) {
    const isFree = await page.evaluate(
      () => 'next' in window && !document.querySelector('[role=dialog]'),
    );
    if (!isFree) return void (await page.goto(address));
    await page.evaluate((to) => Reflect.get(window, 'next').router.push(to), address);
    await expect(page).toHaveURL(address);
  }

  async function open(address: string, landmark = page.getByRole('heading', { level: 1 })) {
    await go(`/${address}`);
    await expect(landmark).toBeVisible();
    await stop(address || 'overview');
  }

  await open('items');
  await button(page, 'Bandage').click();
  await unfoldSections(page);
  await field(page, 'Weight').fill('heavy');
  await button(page, 'Save draft').click();
  await stop('item editor');
  await field(page, 'Weight').fill('41');
  await save(page);

  for (const address of ['', 'publish', 'reviews', 'health', 'economy', 'team', ...LISTS])
    await open(address);
  for (const address of ['team/roles', 'team/sign-in', 'team/backups', 'account'])
    await open(address);
  for (const address of EDITORS) await open(address, field(page, 'Key'));
  await page.goto('/npcs?key=park_keeper');
  await field(page, 'Option 1').getByText('Pick up litter').click();
  await field(page, 'Action 1').locator('summary').click();
  await stop('target option');
  await open('size-presets');
  await page.goto('/slot-layouts?from=Player');
  await button(page, 'Slot hand').click();
  await stop('layout editor');
  await open('play', field(page, 'Position'));
  await open('map?selected=npc:street_vendor', button(page, 'Edit'));
  await button(page, 'Layers').click();
  await stop('map layers');
  await open('live-events?key=lucky_weekend', page.getByRole('heading', { name: 'Next runs' }));
  await open('calendar', button(page, 'Today'));
  await open('releases');
  await button(page, 'Release 1 Current').click();
  await stop('release');

  await open('automation');
  await button(page, 'New key').click();
  await stop('new API key');
  await open('automation/speech');

  await open('export');
  await open('import');
  await dropText(page, 'items.lua', "return { water = { label = 'Still water', weight = 1 } }");
  await expect(button(page, 'Import as drafts')).toBeVisible();
  await stop('import preview');

  await open('servers');
  await button(page, 'Add server').click();
  await expect(dialog(page)).toContainText('The starter content is published');
  await stop('new server');
  await field(page, 'Name').fill('Main');
  await button(dialog(page), 'Add server').click();
  await expect(button(page, 'Done')).toBeVisible();
  await stop('installation');

  await button(page, 'Done').click();
  await showBusySetup(page);
  await page.getByRole('link', { name: 'See its set-up' }).first().click();
  await expect(page.getByRole('heading', { name: 'Remaining steps' })).toBeVisible();
  await stop('server');
  await page.unrouteAll({ behavior: 'ignoreErrors' });

  await page.goto('/players');
  await button(page, 'Player 1').click();
  await page.getByRole('list', { name: 'Inventory' }).getByRole('button').first().click();
  await page.getByRole('tab', { name: 'Ledger' }).click();
  await stop('inventory');
  await page.getByRole('link', { name: 'Trail' }).click();
  await expect(page.getByRole('heading', { name: 'What a trail cannot see' })).toBeVisible();
  await stop('trail');
  await page.goBack();
  await button(page, 'Give').click();
  await field(page, 'Item').click();
  await expect(page.getByRole('option').first()).toBeVisible();
  await stop('give');

  await page.reload();
  await button(page, 'Spawn').click();
  await field(page, 'What').selectOption('roll');
  await pick(page, field(page, 'Loot table'), 'Dumpster');
  await field(page, 'Reason').fill('Prize');
  await stop('new spawn');
  await button(page, 'Review').click();
  await button(page.getByRole('dialog', { name: 'Spawn for 1 player?' }), 'Spawn').click();
  await expect(button(page, 'All 1')).toBeVisible();
  await stop('spawn');
  await page.keyboard.press('ControlOrMeta+k');
  await stop('palette');

  await page.context().clearCookies();
  await page.goto('/sign-in');
  await expect(field(page, 'Username')).toBeVisible();
  await stop('sign-in');
}
