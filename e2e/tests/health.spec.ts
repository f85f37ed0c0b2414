import { button, dialog, field, goTo } from '../support/controls';
import { create } from '../support/staff';
import { expect, test } from '../support/test';

test('a money loop is foretold, raises the alarm, and is dismissed', async ({
  page,
  api,
  game,
}) => {
  await create(api, 'item', 'ore', { label: 'Ore' });
  await create(api, 'item', 'bar', { label: 'Bar' });
  await create(api, 'shop', 'quarry', { label: 'Quarry', entries: [{ item: 'ore', price: 10 }] });
  await create(api, 'recipe', 'smelting', {
    label: 'Smelting',
    benches: ['forge'],
    ingredients: [{ item: 'ore', count: 3 }],
    outputs: [{ item: 'bar' }],
  });
  const fence = { label: 'Fence', entries: [{ item: 'bar', buyPrice: 45 }] };
  await create(api, 'shop', 'fence', fence, { publish: false });
  const verdict = (name: string) => page.getByRole('heading', { name });
  const steps = page.getByRole('list', { name: 'Steps' }).getByRole('listitem');

  await test.step('the editor and the Publish page warn, but let it through', async () => {
    await page.goto('/shops?key=fence');
    await expect(dialog(page)).toContainText('Publishing would cause 1 health finding');
    await page.goto('/');
    await expect(verdict('Everything is all right')).toBeVisible();
    await page.getByRole('link', { name: 'Review 1 draft' }).click();
    await page.getByText('Publishing would cause 1 health finding').click();
    await expect(page.getByText('Each round makes a profit of $15.')).toBeVisible();
    await button(page, 'Publish 1 draft').click();
    await expect(page.getByText('No drafts are waiting')).toBeVisible();
  });

  await test.step('the overview leads to its steps', async () => {
    await goTo(page, 'Overview');
    await expect(verdict('1 thing needs attention')).toBeVisible();
    await page.getByRole('link', { name: 'See the findings' }).click();
    await expect(steps).toHaveText([
      /Buy from Quarry, 3 times\$30\s+3 × Ore/,
      /Craft Smelting3 × Ore\s+1 × Bar/,
      /Sell to Fence1 × Bar\s+\$45/,
    ]);
    await expect(steps.getByRole('link').first()).toHaveAttribute('href', '/shops?key=quarry');
  });

  await test.step('once it is dismissed all is well, until the server goes', async () => {
    await button(page.getByRole('main'), 'Dismiss').click();
    await field(page, 'Reason').fill('Smelting is a job');
    await button(dialog(page), 'Dismiss').click();
    await expect(button(page, 'Dismissed (1)')).toBeVisible();
    await goTo(page, 'Overview');
    await expect(verdict('Everything is all right')).toBeVisible();
    await game.stopResource('hotdrop');
    await expect(page.getByRole('list', { name: 'What needs attention' })).toContainText(
      'Main is offline',
    );
  });
});
