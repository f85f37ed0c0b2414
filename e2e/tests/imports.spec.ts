import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { button, dropText, field, goTo, row, toasts } from '../support/controls';
import { create } from '../support/staff';
import { expect, test } from '../support/test';

test.beforeEach(({ page }) => page.goto('/import'));

test('a broken file shows its line, and nothing is stored', async ({ page, api }) => {
  await dropText(
    page,
    'items.lua',
    "return {\n  a = { label = 'A' },\n  b = { label = = 'B' },\n}",
  );
  await expect(page.getByText('Line 3')).toBeVisible();
  await expect(button(page, 'Import as drafts')).toBeDisabled();
  expect((await api.content.list.query({})).total).toBe(0);
});

test('a change is shown as a diff, in the encoding that was chosen @detail', async ({
  page,
  api,
}) => {
  await create(api, 'item', 'bread', { label: 'Bread' });
  const centralEuropean = Buffer.from(
    "return { bread = { label = 'Chl\xe9b \xe8', weight = 0 } }",
    'latin1',
  );
  await dropText(page, 'items.lua', centralEuropean);
  await field(page, 'Encoding').selectOption('windows-1250');
  await expect(page.getByRole('insertion').first()).toHaveText('Chléb č');
  await button(page, 'Import as drafts').click();
  await expect(field(page, 'Include Chléb č')).toBeChecked();
});

test('a lootbox that names a missing item can be saved, but not published @detail', async ({
  page,
}) => {
  const rewards = "{ 9, { name = 'money', amount = 5 } },\n{ 1, { name = 'ruby' } }";
  await dropText(
    page,
    'config.lua',
    `return { lootboxes = { gift = { items = { ${rewards} } } } }`,
  );
  await expect(page.getByRole('listitem').filter({ hasText: /^Line 2/ })).toContainText('"ruby"');
  await expect(page.getByText(/cannot be published yet.*as drafts/)).toBeVisible();
  await expect(button(page, 'Import and publish')).toBeDisabled();
  await button(page, 'Import as drafts').click();
  await expect(toasts(page)).toContainText('Imported 1 draft');
});

test('pasted SQL and a spreadsheet come in by their choices, and go out again @detail', async ({
  page,
}) => {
  await button(page, 'Paste text').click();
  await field(page, 'Text to import').fill(
    "INSERT INTO items (name, label, weight) VALUES ('tea', 'Tea', 2);",
  );
  await button(page, 'Review').click();
  await field(page, 'Grams in one ESX weight unit').fill('50');
  await field(page, 'Grams in one ESX weight unit').blur();
  await button(page, 'Import and publish').click();
  await expect(row(page, 'Tea')).toContainText('100 g');

  await goTo(page, 'Import and export');
  await dropText(page, 'sheet.csv', 'Kürzel;Anzeige;Last\ncup;Cup;2,5\n');
  await field(page, 'Kürzel').selectOption('name');
  await field(page, 'Anzeige').selectOption('label');
  await field(page, 'Last').selectOption('weight');
  await button(page, 'Import and publish').click();
  await expect(row(page, 'Cup')).toContainText('2.5 g');

  await page.goto('/export');
  const downloading = page.waitForEvent('download');
  await button(page, 'Export as ox_inventory').click();
  const download = await downloading;
  expect(download.suggestedFilename()).toBe('items.lua');
  expect(await readFile(await download.path(), 'utf8')).toMatch(/'cup'.*weight = 2.5.*'tea'/s);
});

test('hundreds of items can be imported, published, scrolled and edited at once', async ({
  page,
}) => {
  const entries = Array.from(
    { length: 750 },
    (_, n) => `item_${n} = { label = 'Item ${1000 + n}', weight = 1 }`,
  );
  await dropText(page, 'items.lua', `return { ${entries.join(',\n')} }`);
  await button(page, 'Import as drafts').click();
  await button(page, 'Publish 750 drafts').click();
  await expect(toasts(page)).toContainText('Release 1 is published');

  await goTo(page, 'Items');
  await expect(async () => {
    await page.getByText(/Loading more|End of the list/).scrollIntoViewIfNeeded();
    expect(await row(page, 'Item 1749').isVisible()).toBe(true);
  }).toPass({ intervals: [50] });
  expect(await page.getByRole('row').count()).toBeLessThan(100);

  await page.reload();
  await field(page, 'Select item_0').check();
  await button(page, 'Select all 750').click();
  await expect(page.getByText('750 selected')).toBeVisible();
  await button(page, 'Edit').click();
  await field(page, 'Value').fill('2');
  await button(page, 'Save as draft').click();
  await expect(toasts(page)).toContainText('750 drafts saved');
});

test("a real server's file reaches the game", async ({ page, game }) => {
  const corpus = process.env.HOTDROP_CORPUS ?? '';
  test.skip(!corpus, 'HOTDROP_CORPUS is not set');
  const file = 'ox-items/server-fr.lua';
  const manifest: Array<{ file: string; entries: number }> = JSON.parse(
    await readFile(join(corpus, 'manifest.json'), 'utf8'),
  );
  const entries = manifest.find((each) => each.file === file)?.entries;

  await field(page, 'Files to import').setInputFiles(join(corpus, file));
  await expect(page.getByText(`${entries?.toLocaleString('en')} to add`)).toBeVisible();
  await button(page, 'Import and publish').click();
  await expect(toasts(page)).toContainText('Release 1 is live on Main');
  expect(game.errors).toEqual([]);
});
