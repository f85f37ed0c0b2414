import {
  button,
  chooseFromMenu,
  dialog,
  field,
  fill,
  goTo,
  row,
  save,
  sendCommand,
  stack,
  submitSignIn,
  toasts,
  unfoldSections,
} from '../support/controls';
import { LAN_HOST } from '../support/dashboard';
import { joinGame } from '../support/game';
import { create, PASSWORD } from '../support/staff';
import { expect, test } from '../support/test';

test('a viewer sees why controls are off, and a new role takes effect at once', async ({
  page,
  api,
  colleague,
}) => {
  await create(api, 'item', 'rope', { label: 'Rope', events: { useServer: 'rope:use' } });
  const theirs = await colleague('viewer');
  await theirs.goto('/audit');
  await expect(theirs.getByRole('main')).toContainText('Your role may not read the audit log.');
  await expect(button(theirs, 'Team')).toBeDisabled();
  await goTo(theirs, 'Servers');
  await expect(button(theirs, 'Add server')).toBeDisabled();
  await goTo(theirs, 'Items');
  await button(theirs, 'New item').focus();
  await expect(theirs.getByRole('tooltip')).toHaveText('Your role may not edit drafts.');
  await button(theirs, 'Rope').click();
  await expect(field(theirs, 'Label')).toBeDisabled();
  await expect(button(theirs, 'Save and publish')).toBeDisabled();

  await page.goto('/team');
  await chooseFromMenu(page, 'Actions for viewer', 'Change role');
  await field(page, 'Role').selectOption('Editor');
  await button(page, 'Change role').click();

  await field(theirs, 'Label').fill('Long rope');
  await unfoldSections(theirs);
  await expect(field(theirs, 'Used (server)')).toBeDisabled();
  await save(theirs);

  await goTo(page, 'Audit log');
  await row(page, 'viewerSaved a draft').getByRole('button').click();
  await expect(page.getByRole('insertion')).toHaveText('Long rope');
});

test('members can be added and removed, but never the last owner', async ({ page }) => {
  await page.goto('/team');
  await button(page, 'Add member').click();
  await fill(page, { Username: 'newcomer', Password: PASSWORD });
  await button(dialog(page), 'Add member').click();

  async function remove(name: string) {
    await chooseFromMenu(page, `Actions for ${name}`, 'Remove');
    await dialog(page).getByRole('textbox').fill(name);
    await button(page, 'Remove member').click();
  }
  await remove('newcomer');
  await expect(page.getByText('newcomer')).toHaveCount(0);
  await remove('owner');
  await expect(dialog(page).getByRole('alert')).toContainText('A team needs an owner');
});

test('everything works over plain HTTP on a host other than localhost', async ({
  page,
  api,
  dashboard,
  game,
}) => {
  await create(api, 'item', 'coin', { label: 'Coin' });
  await joinGame(game);
  await page.goto(`http://${LAN_HOST}:${new URL(dashboard.url).port}/players?search=one`);
  expect(await page.evaluate(() => isSecureContext)).toBe(false);
  await submitSignIn(page, 'owner', 'not the password');
  await expect(page.getByText('do not match')).toBeVisible();
  await submitSignIn(page, 'owner', PASSWORD);
  await expect(field(page, 'Search players')).toHaveValue('one');

  await button(page, 'Player One').click();
  await sendCommand(page, 'Give', 'Coin', 1);
  await expect(stack(page, 'Coin × 1')).toBeVisible();

  await goTo(page, 'Servers');
  await chooseFromMenu(page, 'Actions for Main', 'Replace token');
  await button(page, 'Replace token').click();
  await button(page, 'Copy').click();
  await expect(button(page, 'Copied')).toBeVisible();
});

test('a changed password is the one that signs in, and sign-in never leaves the site @detail', async ({
  page,
}) => {
  const newPassword = 'a different password';
  await page.goto('/');
  await chooseFromMenu(page, 'owner Owner', 'Change password');
  await fill(page, { 'Current password': PASSWORD, 'New password': newPassword });
  await button(page, 'Change password').click();
  await expect(toasts(page)).toContainText('Password changed');
  await chooseFromMenu(page, 'owner Owner', 'Sign out');
  await expect(page).toHaveURL('/sign-in');

  await page.goto(`/sign-in?next=//${LAN_HOST}:${new URL(page.url()).port}`);
  await submitSignIn(page, 'owner', newPassword);
  await expect(page).toHaveURL('/');
});

test('markup in labels and player names stays text', async ({ page, api, game }) => {
  const markup = '<img src=x onerror="throw 1"><b>bold</b>';
  await create(api, 'item', 'odd', { label: markup, description: markup });
  await joinGame(game, markup);
  await page.goto('/items');
  await expect(button(page, markup)).toBeVisible();
  await page.getByRole('link', { name: markup }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(markup);
  await sendCommand(page, 'Give', 'bold', 1);
  await stack(page, `${markup} × 1`).click();
  await expect(page.getByRole('heading', { level: 3 })).toHaveText(markup);
  await expect(page.locator('b, img[src="x"]')).toHaveCount(0);
});
