import { readFile } from 'node:fs/promises';
import { button, chooseFromMenu, dialog, field, fill, goTo, row, save } from '../support/controls';
import { create } from '../support/staff';
import { expect, test } from '../support/test';

test('a custom role limits a member by kind and server, and the log shows what they did', async ({
  page,
  api,
  dashboard,
  colleague,
}) => {
  await create(api, 'item', 'rope', { label: 'Rope' });
  for (const name of ['Main', 'Test']) {
    await api.servers.add.mutate({ name, mode: 'live', address: dashboard.url });
  }
  const theirs = await colleague('viewer');
  await theirs.goto('/loot-tables');

  async function allow(permission: string, all: string, only: string) {
    await field(dialog(page), permission).check();
    await button(page, `${permission}: ${all}`).click();
    await field(dialog(page), only).check();
    await page.keyboard.press('Escape');
    await expect(button(page, `${permission}: ${only}`)).toBeVisible();
  }

  await page.goto('/team/roles');
  await button(page, 'New role').click();
  await fill(page, { Name: 'Item tester' });
  await allow('Edit drafts', 'All kinds', 'Items');
  await allow('Add, change or remove servers', 'All servers', 'Test');
  await button(page, 'Save role').click();
  await expect(row(page, 'Edit drafts')).toContainText('Only Items');
  await goTo(page, 'Team');
  await chooseFromMenu(page, 'Actions for viewer', 'Change role');
  await field(page, 'Role').selectOption('Item tester');
  await button(page, 'Change role').click();

  await expect(button(theirs, 'New loot table')).toHaveAccessibleDescription(
    'Your role may not edit drafts for the kind "Loot tables".',
  );
  await goTo(theirs, 'Servers');
  await button(theirs, 'Actions for Main').click();
  await expect(theirs.getByRole('menuitem').first()).toContainText('remove servers on Main.');
  await theirs.keyboard.press('Escape');
  await button(theirs, 'Actions for Test').click();
  await expect(theirs.getByRole('menuitem').first()).toBeEnabled();
  await theirs.goto('/items?key=rope');
  await field(theirs, 'Label').fill('Long rope');
  await save(theirs);

  await goTo(page, 'Audit log');
  await field(page, 'Who').selectOption('viewer');
  await field(page, 'Subject').selectOption('Draft');
  await field(page, 'From').fill('2020-01-01T00:00');
  await expect(page).toHaveURL(/from=\d+/);
  await page.reload();
  await expect(row(page, 'Saved a draft')).toHaveCount(1);
  const download = page.waitForEvent('download');
  await chooseFromMenu(page, 'Export', 'CSV');
  const lines = (await readFile(await (await download).path(), 'utf8')).trim().split('\r\n');
  expect(lines).toEqual([
    expect.stringContaining('actorName'),
    expect.stringContaining('Long rope'),
  ]);
});
