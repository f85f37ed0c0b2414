import type { Page } from '@playwright/test';
import { installExample } from '../../apps/web/test/support/examples';
import {
  button,
  chooseFromMenu,
  dialog,
  field,
  fill,
  goTo,
  save,
  sendCommand,
  stack,
  toasts,
} from '../support/controls';
import { joinGame } from '../support/game';
import { create, storedData } from '../support/staff';
import { expect, test } from '../support/test';

const card = (page: Page, title: string) =>
  page.locator('section', { has: page.getByRole('heading', { level: 2, name: title }) });

async function openPlayer(page: Page, name: string) {
  await goTo(page, 'Players');
  await button(page, name).click();
}

test('a new item reaches QBCore and ox at once, is given on both, and follows an edit', async ({
  page,
  bridged,
}) => {
  const city = await bridged('City', { platform: 'qbcore' });
  const county = await bridged('County', { platform: 'qbox' });
  const players = [
    { name: 'Player One', server: city, client: await city.play('One') },
    { name: 'Player Two', server: county, client: await county.play('Two') },
  ];

  await page.goto('/items?new=true');
  await fill(page, { Label: 'Ruby', Weight: '200' });
  await field(page, 'Stackable').click();
  await save(page, 'Save and publish');
  await expect(toasts(page)).toContainText('Release 1 is live on City and County');
  await button(page, 'Close').click();

  for (const { name } of players) {
    await openPlayer(page, name);
    await sendCommand(page, 'Give', 'Ruby', 3);
    await expect(stack(page, 'Ruby × 3')).toBeVisible();
  }

  await page.goto('/items?key=ruby');
  await field(page, 'Label').fill('Flawless ruby');
  await save(page, 'Save and publish');
  await expect(toasts(page)).toContainText('Release 2 is live on City and County');
  await button(page, 'Close').click();
  await expect(page.getByRole('list', { name: 'Server status' }).getByRole('link')).toHaveText([
    'CityRelease 2Live',
    'CountyRelease 2Live',
  ]);
  for (const { server, client } of players) {
    expect(await server.platform.held(client)).toContainEqual(
      expect.objectContaining({ name: 'ruby', count: 3, label: 'Flawless ruby' }),
    );
  }
});

test("a server's page gives the steps, imports its items and settles differences", async ({
  page,
  api,
  bridged,
}) => {
  // The server has bread that stacks, a radio set that does not, and no ruby.
  await create(api, 'item', 'bread', { label: 'Bread', weight: 100, close: false });
  await create(api, 'item', 'radio_set', { label: 'Radio set', weight: 1000, stack: true });
  await create(api, 'item', 'ruby', { label: 'Ruby' });
  const { game, platform, play } = await bridged('City', { platform: 'qbcore', granted: false });

  await test.step('an item that the catalogue lacks is shown, and can be taken', async () => {
    const client = await play('One', [{ name: 'plaster', count: 5 }]);
    await page.goto('/players');
    await button(page, 'Player One').click();
    await expect(button(page, 'Set job')).toHaveAccessibleDescription(/are set in QBCore/);
    await sendCommand(page, 'Take', 'Plaster', 2);
    await expect(stack(page, 'Plaster × 3')).toBeVisible();
    await platform.logout(client);
    await expect(card(page, 'Inventory')).toContainText('last known inventory, read just now');
  });

  await test.step('the urgent step is announced, with the line to paste', async () => {
    await goTo(page, 'Overview');
    await expect(page.getByRole('list', { name: 'Server status' })).toContainText('1 urgent step');
    await page.getByRole('link', { name: 'See what to do' }).click();
    await expect(card(page, 'On this server')).toContainText(/QBCore.*Running.*qb-inventory/);
    await expect(card(page, 'Remaining steps').getByRole('listitem')).toHaveText([
      /^Urgent.*ruby.*add_filesystem_permission hotdrop write qb-core$/,
      /^Optional/,
    ]);
    await expect(card(page, 'What works here')).toContainText('New items without a restart');
  });

  await test.step('a script shows once it has registered something', async () => {
    const scripts = card(page, 'What scripts have registered');
    await expect(scripts).toContainText('No script uses Hotdrop yet');
    await installExample(game, 'components-shop');
    await game.nextTick();
    await button(scripts, 'Refresh').click();
    await scripts.getByText('components-shop').click();
    await expect(scripts.getByRole('listitem').first()).toHaveText(/^Shop.*Buy, Hours.IsOpen/);
  });

  await test.step('import', async () => {
    const items = card(page, "This server's items");
    await expect(items).toContainText('3 items are not in the catalogue');
    await button(page, "Import this server's items").click();
    await button(page, 'Import and publish').click();
    await expect(items).toContainText('Imported 3 items as release 4');
    await expect(items).toContainText('The catalogue has all of them');
    expect(await storedData(api, 'item', 'plaster')).toMatchObject({ weight: 50, usable: true });
  });

  await test.step('one difference goes each way', async () => {
    const differences = card(page, 'Differences').getByRole('listitem');
    await expect(differences).toHaveText([/Bread.*StackableYesNo/, /Radio set.*StackableNoYes/]);
    await button(differences.first(), "Keep server's").click();
    await button(dialog(page), 'Keep and publish').click();
    await expect(differences).toHaveText([/Radio set/]);
    expect(await storedData(api, 'item', 'bread')).toMatchObject({ stack: true, close: true });

    await field(page, 'Select radio_set').check();
    await button(page, "Use catalogue's for 1").click();
    await button(dialog(page), 'Change the server').click();
    await expect(card(page, 'Differences')).toContainText('None.');
    expect(await platform.definition('radio_set')).toMatchObject({ stack: true });
  });
});

test("staff set a standalone character's job and money @detail", async ({ page, game }) => {
  const client = await joinGame(game);
  const inGame = () => game.callExport('hotdrop', 'GetCharacter', client.id);
  const main = page.getByRole('main');
  await page.goto('/players');
  await button(page, 'Player One').click();

  await button(page, 'Set job').click();
  await fill(page, { Name: 'police', Label: 'Police', Grade: '2', Reason: 'Hired' });
  await button(dialog(page), 'Set job').click();
  await expect(main.getByRole('definition').first()).toContainText('Police, grade 2');

  await button(page, 'Set money').click();
  await field(page, 'Account').selectOption('Bank');
  await fill(page, { 'New balance': '2500', Reason: 'Refund' });
  await button(dialog(page), 'Set money').click();
  await expect(main).toContainText('Bank2,500');
  expect(inGame()).toMatchObject({ job: { name: 'police', grade: 2 }, money: { bank: 2500 } });
  await page.getByRole('tab', { name: 'Ledger' }).click();
  await expect(page.getByRole('row')).toHaveText([/Item/, /Bank\+2,500Refund/]);

  await button(page, 'Set job').click();
  await field(page, 'No job').click();
  await field(page, 'Reason').fill('Resigned');
  await button(dialog(page), 'Set job').click();
  await expect(main).toContainText('JobNone');
  expect(inGame()).toMatchObject({ job: null });
});

test('the starter content can be removed on the way to adding a server @detail', async ({
  page,
  api,
}) => {
  await api.starter.add.mutate();
  await page.goto('/servers?new=true');
  await field(page, 'Name').fill('City');
  await button(page, 'Remove samples').click();
  await button(page, 'Remove and publish').click();
  await expect(page.getByText('The starter content is published')).toBeHidden();
  await button(dialog(page), 'Add server').click();
  await button(page, 'Done').click();

  await page.getByRole('link', { name: 'See its set-up' }).click();
  await expect(page.getByRole('main')).toContainText('This server has not connected yet');
  await chooseFromMenu(page, 'Actions for City', 'Remove');
  await dialog(page).getByRole('textbox').fill('City');
  await button(page, 'Remove server').click();
  await expect(page.getByText('No servers yet')).toBeVisible();
});
