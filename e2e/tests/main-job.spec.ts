import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import {
  button,
  dialog,
  field,
  fill,
  goTo,
  row,
  save,
  sendCommand,
  stack,
  toasts,
} from '../support/controls';
import { joinGame, labelInGame } from '../support/game';
import { PASSWORD } from '../support/staff';
import { expect, test } from '../support/test';

const ITEMS_FILE = fileURLToPath(new URL('../fixtures/items.lua', import.meta.url));

test.use({ startWith: 'nothing' });

test('an edit in the browser reaches the game, and a gift reaches the player', async ({
  page,
  dashboard,
  install,
}) => {
  await test.step('create the owner', async () => {
    await page.goto('/');
    await fill(page, { 'One-time code': 'AAAA-AAAA-AAAA', Username: 'owner', Password: PASSWORD });
    await field(page, 'Add starter content').uncheck();
    await field(page, 'Start the sandbox').uncheck();
    await button(page, 'Create owner').click();
    await expect(field(page, 'One-time code')).toHaveAccessibleDescription(/not the code/);

    await field(page, 'One-time code').fill(await dashboard.oneTimeCode());
    await button(page, 'Create owner').click();
    await expect(page.getByText('No server yet')).toBeVisible();
  });

  await test.step('import an items file', async () => {
    await goTo(page, 'Import and export');
    await field(page, 'Files to import').setInputFiles(ITEMS_FILE);
    await expect(page.getByText('3 to add, 0 to change')).toBeVisible();
    await button(page, 'Import and publish').click();
    await expect(toasts(page)).toContainText('There is no server to send it to yet');
    await expect(row(page, 'Mint tea')).toContainText('250 g');
  });

  const client = await test.step('connect a server', async () => {
    await goTo(page, 'Servers');
    await button(page, 'Add server').click();
    await field(page, 'Name').fill('Main');
    await button(dialog(page), 'Add server').click();
    await expect(dialog(page)).toContainText('Waiting for it to connect');

    const download = page.waitForEvent('download');
    await page.getByRole('link', { name: 'Download hotdrop.zip' }).click();
    const game = await install({
      zip: await readFile(await (await download).path()),
      config: await field(page, 'server.cfg').locator('pre').innerText(),
    });
    await expect(dialog(page)).toContainText('Main is connected');
    await button(page, 'Done').click();
    return joinGame(game);
  });

  await test.step('change an item and publish', async () => {
    await expect.poll(() => labelInGame(client, 'mint_tea')).toBe('Mint tea');
    await goTo(page, 'Items');
    await button(page, 'Mint tea').click();
    await field(page, 'Label').fill('Iced mint tea');
    await save(page);
    await button(page, 'Close').click();

    await goTo(page, 'Publish');
    await expect(page.getByRole('deletion')).toHaveText('Mint tea');
    await expect(page.getByRole('insertion')).toHaveText('Iced mint tea');
    expect(labelInGame(client, 'mint_tea')).toBe('Mint tea');
    await button(page, 'Publish 1 draft').click();
    await expect(toasts(page)).toContainText('Release 2 is live on Main');
    await expect.poll(() => labelInGame(client, 'mint_tea')).toBe('Iced mint tea');
  });

  await test.step('give it to the player', async () => {
    await page.getByRole('link', { name: 'Player One' }).click();
    await sendCommand(page, 'Give', 'Iced mint tea', 3);
    await expect(stack(page, 'Iced mint tea × 3')).toBeVisible();
    await expect(toasts(page)).toContainText('Give 3 × mint_tea: done');
    await expect(page.getByText('750 g of 50 kg')).toBeVisible();
  });
});

test('a first start offers starter content and a sandbox, and both can be removed', async ({
  page,
  dashboard,
}) => {
  await page.goto('/');
  await fill(page, {
    'One-time code': await dashboard.oneTimeCode(),
    Username: 'owner',
    Password: PASSWORD,
  });
  await button(page, 'Create owner').click();
  await expect(page.getByText('Release 1 is running on Sandbox (simulated).')).toBeVisible();
  await expect(page.getByRole('link', { name: 'Player 1' })).toContainText('simulated');

  await button(page, 'Remove sandbox').click();
  await button(page, 'Remove server').click();
  await expect(page.getByText('Nobody is playing')).toBeVisible();
  await button(page, 'Remove samples').click();
  await button(page, 'Remove and publish').click();
  await goTo(page, 'Items');
  await expect(page.getByText('No items yet')).toBeVisible();
});
