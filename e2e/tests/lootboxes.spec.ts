import { button, field, goTo, row, save } from '../support/controls';
import { addItem, chooseFromMenu, openInventory, panel } from '../support/inventory';
import { closeScreen, feed, openPlay, runCommand, screen } from '../support/play';
import { create } from '../support/staff';
import { expect, test } from '../support/test';

test('an edited weight decides what a case gives, and the ledger shows it', async ({
  page,
  api,
}) => {
  await create(api, 'item', 'pebble', { label: 'Pebble' });
  await create(api, 'item', 'ruby', { label: '<b>Ruby</b>' });
  const entries = [
    { item: 'pebble', weight: 1e9 },
    { item: 'ruby', weight: 0.1 },
  ];
  await create(api, 'lootTable', 'gem_case', { label: 'Gem case', entries, lootbox: {} });
  await api.servers.addSandbox.mutate();

  await page.goto('/');
  await goTo(page, 'Loot tables');
  await row(page, 'Gem case').click();
  await field(field(page, 'Entry 1'), 'Weight').fill('0');
  await save(page, 'Save and publish');

  await openPlay(page);
  await addItem(page, 'Gem case');
  await runCommand(page, '/lootbox');
  await expect(screen(page).getByRole('listitem')).toHaveText(['<b>Ruby</b>Legendary100%1 in 1']);
  await closeScreen(page);

  await openInventory(page);
  await chooseFromMenu(page, button(panel(page, 'Pockets'), 'Gem case'), 'Use');
  const status = screen(page).getByRole('status');
  await expect(status).toHaveText('Opening…');
  await page.keyboard.press('Escape');
  await expect(status).toHaveText('You have received your reward.');
  await expect(screen(page).getByRole('heading', { level: 2 })).toHaveText('<b>Ruby</b>');
  await expect(feed(page)).toContainText('You received 1x');
  await closeScreen(page);

  await goTo(page, 'Inventories', 'Ledger');
  await expect(row(page, 'Ruby')).toContainText(/\+1.*Lootbox/);
  await expect(row(page, 'Gem case').first()).toContainText(/−1.*Lootbox/);
});
