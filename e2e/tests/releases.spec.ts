import { button, dialog, field, goTo, row, save, toasts } from '../support/controls';
import { joinGame, labelInGame } from '../support/game';
import { create } from '../support/staff';
import { expect, test } from '../support/test';

const DRAFT = { publish: false };

test('a dangling reference is named, and mended by including the draft', async ({ page, api }) => {
  await create(api, 'item', 'gem', { label: 'Gem' }, DRAFT);
  await create(api, 'lootTable', 'chest', { label: 'Chest', entries: [{ item: 'gem' }] }, DRAFT);
  await page.goto('/publish');
  await field(page, 'Include Gem').uncheck();
  await expect(page.getByText('Loot table "chest" uses Item "gem"')).toBeVisible();
  await expect(button(page, 'Publish 1 draft')).toBeDisabled();

  await button(page, 'Include that draft').click();
  await field(page, 'Note').fill('Treasure');
  await button(page, 'Publish 2 drafts').click();
  await goTo(page, 'Releases');
  await expect(row(page, 'Release 1')).toContainText('Treasure');
});

test('a draft that changes during the review has to be ticked again @detail', async ({
  page,
  api,
}) => {
  const { version } = await create(api, 'item', 'gem', { label: 'Gem' }, DRAFT);
  await page.goto('/publish');
  await expect(field(page, 'Include Gem')).toBeChecked();
  await api.content.save.mutate({ kind: 'item', key: 'gem', version, data: { label: 'Glass' } });
  await expect(field(page, 'Include Glass')).not.toBeChecked();
});

test('a rollback shows what it changes and restores the game', async ({ page, api, game }) => {
  await create(api, 'item', 'gem', { label: 'Gem' });
  const client = await joinGame(game);
  await page.goto('/items?key=gem');
  await field(page, 'Label').fill('Mistake');
  await save(page, 'Save and publish');
  await expect.poll(() => labelInGame(client, 'gem')).toBe('Mistake');

  await page.goto('/releases');
  await button(page, 'Release 1').click();
  await expect(dialog(page)).toContainText('Now on release 2');
  await button(page, 'Roll back to this release').click();
  await expect(dialog(page).getByRole('insertion')).toHaveText('Gem');
  await button(page, 'Roll back').click();
  await expect(toasts(page)).toContainText('Release 3 is live on Main');
  await expect.poll(() => labelInGame(client, 'gem')).toBe('Gem');
});

test('a release is not called live on a server that is offline', async ({ page, api, game }) => {
  await create(api, 'item', 'gem', { label: 'Gem' }, DRAFT);
  await page.goto('/publish');
  await game.stopResource('hotdrop');
  await expect(field(page, 'Server status')).toContainText('Offline');
  await button(page, 'Publish 1 draft').click();
  await expect(toasts(page)).toContainText('Offline, to catch up on connecting: Main');
  await expect(toasts(page)).not.toContainText('is live');
});
