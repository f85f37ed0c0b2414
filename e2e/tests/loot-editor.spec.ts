import type { Locator } from '@playwright/test';
import { button, dialog, field, goTo, pick, save } from '../support/controls';
import { create } from '../support/staff';
import { expect, test } from '../support/test';

const GUN_WEIGHTS = [40, 40, 10, 6, 2, 1.1, 0.34, 0.3, 0.13, 0.1, 0.03];
const GUNS = GUN_WEIGHTS.map((weight, index) => ({
  item: 'gun',
  weight,
  label: `Gun ${index + 1}`,
  min: index + 1,
  max: index + 1,
}));

const cellsOf = (table: Locator, name: string) =>
  table.getByRole('row').filter({ hasText: name }).first().getByRole('cell');

test('odds show as they are typed, are refused when impossible, compared and simulated', async ({
  page,
  api,
}) => {
  await create(api, 'item', 'gun', { label: 'Gun', value: 100 });
  await create(api, 'lootTable', 'guns', { label: 'Gun case', entries: GUNS, lootbox: {} });
  await create(api, 'lootTable', 'crate', {
    label: 'Crate',
    entries: [{ type: 'table', table: 'guns' }, { type: 'nothing' }],
  });
  await create(
    api,
    'lootTable',
    'spares',
    { label: 'Spares', entries: [{ item: 'gun' }] },
    { publish: false },
  );
  await page.goto('/loot-tables?key=guns');
  const entry = (number: number) => field(page, `Entry ${number}`);
  const tab = (name: string) => page.getByRole('tab', { name });
  const stored = () => api.content.get.query({ kind: 'lootTable', key: 'guns' });

  await test.step('the odds', async () => {
    await expect(field(dialog(page), 'Rarities').getByRole('listitem')).toHaveText([
      /^Common80%/,
      /^Uncommon16%/,
      /^Rare3\.1%/,
      /^Epic0\.64%/,
      /^Legendary0\.26%/,
    ]);
    await expect(entry(11)).toContainText('0.03%1 in 3,333');
    await expect(field(page, 'Value per open')).toContainText('197.9');
    await field(entry(11), 'Weight').fill('0.000001');
    await expect(entry(11)).toContainText('0.000001%1 in 100M');
  });

  await test.step('refusals', async () => {
    await field(entry(11), 'Weight').fill('-1');
    await expect(entry(11)).toContainText('Use 0 or more');
    await field(entry(11), 'Weight').fill('Infinity');
    await expect(entry(11)).toContainText('Enter a number');
    await field(entry(11), 'Weight').fill('0.03');

    await pick(page, button(page, 'Add another type'), 'Another table');
    await pick(page, field(entry(12), 'Loot table'), 'Crate');
    await expect(entry(12)).toContainText('goes round in a circle: guns → crate → guns');
    await button(page, 'Save draft').click();
    await expect(field(entry(12), 'Loot table')).toBeFocused();
    expect((await stored()).status).toBe('published');
    await pick(page, field(entry(12), 'Loot table'), 'Spares');
    await button(entry(12), 'Details').click();
    await expect(field(entry(12), 'Outcomes')).toContainText('Gun0.9901%1 in 101');
    await pick(page, button(entry(12), 'Add group'), 'rifles');
    await expect(entry(12)).toContainText('nothing that can drop in the groups rifles');
    await button(entry(12), 'Remove entry').click();
  });

  await test.step('the simulation', async () => {
    await field(entry(1), 'Weight').fill('140');
    await tab('Simulation').click();
    await button(page, 'Simulate').click();
    await expect(page.getByText('1,000,000 opens with seed 1.')).toBeVisible();
    const table = page.getByRole('table', { name: 'Seen against expected' });
    await expect(cellsOf(table, 'Gun 1')).toHaveText([
      'Gun 1',
      '700,000',
      /^(699|700),\d{3}$/,
      /%/,
    ]);
    await expect(page.getByRole('figure').getByText('Gun 11')).toBeVisible();
  });

  await test.step('old against new', async () => {
    await save(page);
    await button(dialog(page), 'Close').click();
    await goTo(page, 'Publish');
    const tables = page.getByRole('table', { name: 'Old and new odds' });
    await expect(cellsOf(tables.first(), 'Gun 2')).toHaveText(['Gun 2 ×2', '40%', '20%', '−50%']);
    await page.getByText('Also changes the odds of Crate').click();
    await expect(cellsOf(tables.last(), 'Gun 2')).toHaveText(['Gun 2 ×2', '20%', '10%', '−50%']);
  });
});

test('bad weights stop a save and can be corrected, even among a thousand @detail', async ({
  page,
  api,
}) => {
  await create(api, 'lootTable', 'void', { label: 'Void', entries: [{ type: 'nothing' }] });
  await page.goto('/loot-tables?key=void');
  await field(page, 'Weight').fill('0');
  await button(page, 'Save draft').click();
  await expect(page.getByRole('group', { name: /^Entries/ }).getByRole('alert')).toBeVisible();
  await field(page, 'Weight').fill('2');
  await save(page);

  await create(api, 'item', 'coin', { label: 'Coin' });
  const entries = Array.from({ length: 1000 }, (_, index) => ({
    item: 'coin',
    groups: [`g${index + 1}`],
  }));
  await create(api, 'lootTable', 'hoard', { label: 'Hoard', entries });
  await page.goto('/loot-tables?key=hoard');
  const weight = field(field(page, 'Entry 777'), 'Weight');

  await field(page, 'Search entries').fill('g777');
  await weight.fill('-1');
  await field(page, 'Search entries').fill('');
  await expect(page.getByText('Entry 777 has an error.')).toBeVisible();
  await button(page, 'Save draft').click();
  await expect(weight).toBeFocused();
  await weight.fill('1001');
  await expect(field(page, 'Entry 777')).toContainText('50.05%');
  await save(page);
});
