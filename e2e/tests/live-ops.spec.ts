import type { Page } from '@playwright/test';
import {
  button,
  chooseFromMenu,
  dialog,
  field,
  goTo,
  pick,
  row,
  save,
  sendCommand,
  stack,
  toasts,
} from '../support/controls';
import { joinGame, labelInGame } from '../support/game';
import { create } from '../support/staff';
import { expect, test } from '../support/test';

async function openPlayer(page: Page) {
  await page.goto('/players');
  await button(page, 'Player One').click();
}

test("a script's item is credited, can be given, and can be published by staff", async ({
  page,
  game,
}) => {
  const client = await joinGame(game);
  game.callExport('hotdrop', 'AddCustomItem', { name: 'relic', label: 'Relic', weight: 40 });
  await openPlayer(page);
  await sendCommand(page, 'Give', 'Relic', 1);
  await expect(stack(page, 'Relic × 1')).toBeVisible();

  await goTo(page, 'Items', 'Custom items');
  await expect(row(page, 'Relic')).toContainText('Main');
  await expect(row(page, 'Relic')).toContainText('outside');
  await button(page, 'Relic').click();
  await expect(field(page, 'Weight')).toHaveValue('40');
  await field(page, 'Label').fill('Holy relic');
  await expect(field(page, 'Key')).toHaveValue('relic');
  await save(page, 'Save and publish');
  await expect.poll(() => labelInGame(client, 'relic')).toBe('Holy relic');

  await button(page, 'Close').click();
  await button(page, 'Relic').click();
  await expect(field(page, 'Label')).toHaveValue('Holy relic');
});

test('a roll, a take and a refusal each show their outcome', async ({ page, api, game }) => {
  await create(api, 'item', 'coin', { label: 'Coin', stack: true });
  await create(api, 'lootTable', 'purse', {
    label: 'Purse',
    entries: [{ item: 'coin', min: 5, max: 5 }],
  });
  await joinGame(game);
  await openPlayer(page);

  await button(page, 'Roll loot').click();
  await pick(page, field(page, 'Loot table'), 'Purse');
  await field(page, 'Reason').fill('Event prize');
  await button(page, 'Roll').click();
  await expect(page.getByRole('tabpanel')).toContainText('Got 5 × coin');
  await expect(stack(page, 'Coin × 5')).toBeVisible();

  await sendCommand(page, 'Take', 'Coin', 2);
  await expect(stack(page, 'Coin × 3')).toBeVisible();
  await sendCommand(page, 'Take', 'Coin', 9);
  await expect(toasts(page)).toContainText('does not hold that many');
  await page.getByRole('tab', { name: 'Ledger' }).click();
  await expect(page.getByRole('row')).toHaveText([/Item/, /Coin−2/, /Coin\+5/]);

  await api.releases.rollBack.mutate({ from: 2, to: 0 });
  await expect(stack(page, 'Coin × 3, retired')).toBeVisible();
});

test('a give whose answer is lost is one command when tried again', async ({ page, api, game }) => {
  await create(api, 'item', 'coin', { label: 'Coin', stack: true });
  await joinGame(game);
  await openPlayer(page);
  await page.route('**/inventories.give', (route) => route.fetch().then(() => route.abort()), {
    times: 1,
  });

  await sendCommand(page, 'Give', 'Coin', 2);
  await expect(dialog(page).getByRole('alert')).toContainText('cannot be reached');
  await button(dialog(page), 'Give').click();
  await expect(stack(page, 'Coin × 2')).toBeVisible();
  expect((await api.commands.list.query({})).total).toBe(1);
});

test('a command for an offline player waits, and can be cancelled', async ({ page, api, game }) => {
  await create(api, 'item', 'coin', { label: 'Coin', stack: true });
  const client = await joinGame(game);
  await openPlayer(page);
  client.disconnect();
  await expect(page.getByRole('main')).toContainText('Offline');

  await sendCommand(page, 'Take', 'coin', 7);
  await expect(page.getByRole('tabpanel')).toContainText('Waiting for the player');
  await expect(dialog(page)).toBeHidden();
  await button(page, 'Cancel').click();
  await expect(page.getByRole('tabpanel')).toContainText('Cancelled');

  // A give to the inventory needs nobody online.
  await sendCommand(page, 'Give', 'Coin', 3);
  await expect(stack(page, 'Coin × 3')).toBeVisible();
  await sendCommand(page, 'Take', 'Coin', 2);
  await joinGame(game);
  await expect(stack(page, 'Coin × 1')).toBeVisible();
});

test('a server can be renamed, given a new token and removed @detail', async ({ page, game }) => {
  await page.goto('/servers');
  await chooseFromMenu(page, 'Actions for Main', 'Rename');
  await field(page, 'Name').fill('City');
  await button(page, 'Save').click();

  await chooseFromMenu(page, 'Actions for City', 'Replace token');
  await button(page, 'Replace token').click();
  await expect(dialog(page)).toContainText('set hotdrop_token');
  await button(page, 'Done').click();
  await game.restartResource('hotdrop');
  await expect(page.getByRole('main')).toContainText('was refused');

  await chooseFromMenu(page, 'Actions for City', 'Remove');
  await button(page, 'Remove server').click();
  await expect(dialog(page)).toContainText('That is not the name');
  await dialog(page).getByRole('textbox').fill('City');
  await button(page, 'Remove server').click();
  await expect(page.getByText('No servers yet')).toBeVisible();
});
