import { button, field, row } from '../support/controls';
import { create } from '../support/staff';
import { expect, test } from '../support/test';

test('the palette finds documents, creates them and sets the theme @detail', async ({
  page,
  api,
}) => {
  await create(api, 'npc', 'baker', { label: 'Baker', position: { x: 0, y: 0, z: 0 } });
  await page.goto('/');
  await expect(page.getByRole('heading', { name: 'Overview' })).toBeVisible();

  async function run(search: string) {
    await page.keyboard.press('ControlOrMeta+k');
    await page.getByPlaceholder('Search pages').fill(search);
    await expect(page.getByRole('option', { name: search, selected: true })).toBeVisible();
    await page.keyboard.press('Enter');
  }
  await run('dark');
  await expect(page.locator('html')).toContainClass('dark');
  await run('baker');
  await expect(field(page, 'Key')).toHaveValue('baker');
  await run('new zone');
  await expect(page.getByRole('dialog', { name: 'New zone' })).toBeVisible();
});

test('a lost connection is announced, and live updates resume after it', async ({
  page,
  api,
  dashboard,
}) => {
  const banner = page.getByText('Connection lost');
  await page.goto('/items');
  await expect(page.getByText('No items yet')).toBeVisible();
  await dashboard.stop();
  await expect(banner).toBeVisible();

  await dashboard.start();
  await create(api, 'item', 'rope', { label: 'Rope' });
  await expect(banner).toBeHidden();
  await expect(row(page, 'Rope')).toBeVisible();
});

test('a list that fails to load can be tried again', async ({ page, api }) => {
  await create(api, 'item', 'rope', { label: 'Rope' });
  await page.route('**/content.list', (route) => route.abort());
  await page.goto('/items');
  await expect(page.getByRole('main').getByRole('alert')).toContainText('cannot be reached');
  await page.unrouteAll();
  await button(page, 'Try again').click();
  await expect(row(page, 'Rope')).toBeVisible();
});

test('an address that leads nowhere says so @detail', async ({ page }) => {
  await page.goto('/items?key=missing');
  await expect(page.getByText('Item "missing" does not exist.')).toBeVisible();
  await page.goto('/nowhere');
  await page.getByRole('link', { name: 'Go to the overview' }).click();
  await expect(page.getByRole('heading', { name: 'Overview' })).toBeVisible();
});
