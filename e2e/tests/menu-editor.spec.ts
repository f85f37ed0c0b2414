import type { Locator, Page } from '@playwright/test';
import { button, field, pick, save } from '../support/controls';
import { feed, nui, openPlay, runCommand } from '../support/play';
import { create } from '../support/staff';
import { expect, test } from '../support/test';

const entry = (page: Page, name: string) => page.getByRole('treeitem', { name, exact: true });
const selected = (page: Page) => page.getByRole('region', { name: 'Selected entry' });

async function dragBy(page: Page, row: Locator, right: number, rowsDown: number, landing: string) {
  await row.hover();
  const box = await row.boundingBox();
  if (!box) throw new Error('The entry is not on the screen');
  const from = { x: box.x + 12, y: box.y + box.height / 2 };
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(from.x + right, from.y + rowsDown * box.height, { steps: 6 });
  await expect(page.getByText(landing)).toBeAttached();
  await page.mouse.up();
}

test('staff build a nested menu, and edit it while a player has it open', async ({ page, api }) => {
  const preview = page.frameLocator('[title="Preview"]').getByRole('menu');
  const taxi = { label: 'Taxi', command: 'garage', entries: [{ label: 'Call' }] };
  await create(api, 'radial', 'taxi', taxi, { publish: false });
  await api.servers.addSandbox.mutate();
  await page.goto('/menus');

  await test.step('the navigation has room for two more entries', async () => {
    await expect(page.getByRole('list', { name: 'Server status' })).toBeVisible();
    const navigation = page.getByRole('navigation', { name: 'Main' });
    const [whole, last] = await Promise.all(
      [navigation, navigation.getByRole('link').last()].map((each) => each.boundingBox()),
    );
    const bottom = (box: typeof whole) => (box ? box.y + box.height : Number.NaN);
    expect(bottom(whole) - bottom(last)).toBeGreaterThanOrEqual(2 * Number(last?.height));
  });

  await test.step('typing shows in the preview, which leaves the keyboard alone', async () => {
    await button(page, 'New menu').first().click();
    await field(page, 'Label').fill('Garage');
    await field(page, 'Search box').click();
    for (const label of ['Vehicle', 'Wash', 'Repair']) {
      await button(page, 'Add entry').click();
      await expect(preview).toContainText('No label yet');
      await page.keyboard.type(label);
      await expect(preview).toContainText(label);
    }
    await pick(page, field(selected(page), 'Icon'), 'wrench');
    await expect(preview.locator('.fa-wrench')).toBeVisible();
    await pick(page, button(selected(page), 'Add action'), 'Show a message');
  });

  await test.step('entries are nested by mouse and by keyboard', async () => {
    await dragBy(page, entry(page, 'Repair'), 24, -1, 'Position 1 inside Vehicle');
    await expect(entry(page, 'Repair')).toHaveAttribute('aria-level', '2');
    await entry(page, 'Repair').press('ArrowDown');
    await page.keyboard.press('Space');
    await expect(page.getByText('Position 2 at the top level')).toBeAttached();
    // dnd-kit starts to listen a moment after the pick-up.
    await expect(async () => {
      await page.keyboard.press('ArrowRight');
      await expect(page.getByText(/^Position \d inside/)).toBeAttached({ timeout: 500 });
    }).toPass({ timeout: 10_000 });
    await page.keyboard.press('Space');
    await expect(preview).toHaveText(/^Repair\s*Wash$/);
  });

  await test.step('a taken command is warned of, and an error leads to its entry', async () => {
    await field(page, 'Chat command').fill('garage');
    await expect(page.getByText('The radial menu “Taxi” has this one too.')).toBeVisible();
    await entry(page, 'Vehicle').click();
    await page.keyboard.press('ArrowLeft');
    await expect(entry(page, 'Repair')).toBeHidden();
    await button(page, 'Save and publish').click();
    await expect(selected(page).getByRole('heading')).toHaveText('Vehicle › Repair');
    await expect(field(selected(page), 'Message')).toBeFocused();
    await page.keyboard.type('As good as new');
    await save(page, 'Save and publish');
  });

  await test.step('a second release changes the open menu in place', async () => {
    const game = await page.context().newPage();
    const menu = nui(game).getByRole('menu');
    await openPlay(game);
    await runCommand(game, '/garage');
    await menu.getByText('Vehicle').click();
    await expect(menu).toHaveText(/^Repair\s*Wash$/);

    await entry(page, 'Repair').click();
    await field(selected(page), 'Label').fill('Mend');
    await save(page, 'Save and publish');
    await expect(menu).toHaveText(/^Mend\s*Wash$/);
    await menu.getByText('Mend').click();
    await expect(feed(game)).toContainText('As good as new');
  });
});
