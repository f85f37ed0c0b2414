import { button, dialog, field, fill, goTo, pick, row, save } from '../support/controls';
import { expect, test } from '../support/test';

test.use({ timezoneId: 'Europe/Berlin' });

const today = () => new Date().toLocaleDateString('sv', { timeZone: 'Europe/Berlin' });

test('an event is made, seen ahead, run on a server and stopped', async ({ page, api, game }) => {
  const water = { kind: 'item', key: 'water', data: { label: 'Water', weight: 500 } };
  await api.content.save.mutate({ ...water, version: null, publish: true });
  const weightInGame = () =>
    game.callExport<{ weight: number } | null>('hotdrop', 'GetItemDefinition', 'water')?.weight;

  await page.goto('/live-events?new=true');
  await expect(field(page, 'Time zone')).toHaveText('Europe/Berlin');
  await fill(page, { Label: 'Heavy water', Starts: `${today()}T00:00`, Ends: '2099-01-01T00:00' });
  await pick(page, button(page, 'Add change'), 'Change any field');
  await pick(page, field(page, 'Field'), 'Weight');
  await field(page, 'Value').fill('3');
  await pick(page, button(page, 'Add item'), 'Water');
  await expect(field(page, 'Rehearsal').getByRole('insertion')).toHaveText('1500');
  await save(page);
  await button(page, 'Close').click();

  await goTo(page, 'Live events', 'Calendar');
  await field(page, 'With drafts').click();
  await page.getByRole('button', { name: 'Heavy water' }).first().click();
  await page.getByRole('link', { name: 'Preview this moment' }).click();
  await expect(page.getByRole('insertion')).toHaveText('1500');
  expect(weightInGame()).toBe(500);

  await page.getByRole('link', { name: 'Heavy water' }).click();
  await button(page, 'Publish draft').click();
  await expect.poll(weightInGame).toBe(1500);
  await button(page, 'Close').click();
  await expect(field(page, 'Running events')).toContainText('Main: running');

  await button(page, 'Stop').click();
  await button(dialog(page), 'Stop').click();
  await expect.poll(weightInGame).toBe(500);
  await expect(field(page, 'Running events')).toBeHidden();
  await expect(row(page, 'Heavy water')).toContainText('Stopped');
});
