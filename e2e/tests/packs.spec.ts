import type { Page } from '@playwright/test';
import { button, dialog, field, fill, pick } from '../support/controls';
import { openInventory, panel } from '../support/inventory';
import {
  click,
  closeScreen,
  feed,
  nui,
  openLiveInventory,
  openPlay,
  pockets,
  pointAt,
  runCommand,
  START,
  screen,
  tile,
} from '../support/play';
import { create } from '../support/staff';
import { expect, test } from '../support/test';

const SPOT = { x: START.x + 1.5, y: START.y + 1 };

async function target(page: Page, label: string): Promise<void> {
  const option = nui(page).getByRole('menuitem', { name: label });
  await expect(async () => {
    await page.keyboard.up('Alt');
    await pointAt(page, SPOT);
    await page.keyboard.down('Alt');
    await expect(option).toBeVisible({ timeout: 1000 });
  }).toPass();
  await click(page);
  await option.click();
  await page.keyboard.up('Alt');
}

test('staff spawn a pack, its owner places it, and a second player takes a serving', async ({
  page,
  api,
  colleague,
}) => {
  const pack = { amount: 6, canPlace: true };
  const prop = { model: 'prop_donut_01' };
  await create(api, 'item', 'donut', { label: 'Donut', stack: true, prop, pack });
  await api.servers.addSandbox.mutate();
  await openPlay(page);

  const staff = await openLiveInventory(page);
  await button(staff, 'Spawn').click();
  await pick(staff, field(dialog(staff), 'Pack of'), 'Donut');
  await fill(staff, { Reason: 'For the night shift' });
  await button(staff, 'Review').click();
  await button(dialog(staff), 'Spawn').click();
  await expect(pockets(page)).toContainText('Pack of Donut');
  await staff.close();

  await openInventory(page);
  await tile(panel(page, 'Pockets'), 'Pack of Donut').hover();
  await expect(nui(page).getByRole('tooltip')).toContainText('Servings6');
  await closeScreen(page);
  await button(pockets(page), 'Use').click();
  await expect(page.getByText('[E] Place')).toBeVisible();
  await pointAt(page, SPOT);
  await page.keyboard.press('e');
  await expect(pockets(page)).not.toContainText('Pack of Donut');

  const friend = await colleague('editor');
  await openPlay(friend);
  await target(friend, 'Use (6 left)');
  await expect(feed(friend)).toContainText('You took 1x Donut. 5 left.');
  await expect(pockets(friend)).toContainText('Donut');

  await runCommand(page, '/consum:settings');
  await tile(screen(page), 'Advanced').click();
  await expect(tile(screen(page), 'Advanced')).toHaveAttribute('aria-pressed', 'true');
  await closeScreen(page);
  await target(page, 'Use (5 left)');
  await expect(feed(page)).toContainText('4 left.');
});
