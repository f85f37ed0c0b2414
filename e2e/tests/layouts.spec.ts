import type { Locator, Page } from '@playwright/test';
import { button, dialog, field, fill, goTo, pick, save } from '../support/controls';
import { create, storedData } from '../support/staff';
import { expect, test } from '../support/test';

async function drag(page: Page, grip: Locator, x: number, y: number): Promise<void> {
  await grip.hover();
  const box = await grip.boundingBox();
  if (!box) throw new Error('There is nothing to drag');
  await page.mouse.down();
  await page.mouse.move(box.x + box.width / 2 + x, box.y + box.height / 2 + y, { steps: 4 });
  await page.mouse.up();
}

test('a built-in size and layout are customised, and a layout is drawn on its canvas @detail', async ({
  page,
  api,
  colleague,
}) => {
  await create(api, 'item', 'rope', { label: 'Rope', categories: ['climbing'] });
  await page.goto('/size-presets');
  await button(page, 'Customise: vehicle-trunk').click();
  await field(page, 'Columns').fill('12');
  await expect(page.getByRole('img', { name: 'A grid of 12 by 5' })).toBeVisible();
  await save(page);
  expect(await storedData(api, 'inventorySize', 'vehicle-trunk')).toMatchObject({ width: 12 });
  await button(page, 'Close').click();
  await expect(button(page, 'Open yours: vehicle-trunk')).toBeVisible();

  await goTo(page, 'Sizes and layouts', 'Slot layouts');
  await button(page, 'Customise: Player').click();
  const canvas = field(page, 'Canvas');
  const problems = field(page, 'Problems');
  await button(canvas, 'Slot hand').press('Delete');
  await expect(dialog(page)).toContainText('No slot has the id hand');

  // It takes the hand's place, at 0 and 312.
  await button(page, 'Add slot').click();
  await fill(page, { Id: 'hand', 'Holds at most': '30' });
  await expect(dialog(page)).not.toContainText('No slot has the id hand');
  await pick(page, button(page, 'Add category'), 'climbing');
  const hand = button(canvas, 'Slot hand');
  await hand.press('Shift+ArrowRight');
  await expect(problems).toContainText('Slot hand. Overlaps Slot shoes');
  await drag(page, hand, 322, -209);
  await expect(problems).toBeHidden();
  await drag(page, canvas.getByTitle('Resize'), -50, 44);
  await hand.press('ArrowDown');
  await hand.press('Alt+ArrowRight');

  await button(page, 'Add button').click();
  await button(page, 'Add input').click();
  await field(page, 'Background').fill('javascript:alert(1)');
  await button(page, 'Save draft').click();
  await expect(button(canvas, 'Button button1')).toBeFocused();
  await expect(problems).toContainText('Event: Enter an event');
  await expect(dialog(page)).toContainText('Use an https:// or nui:// address');
  await fill(page, { Event: 'outfit:save', Background: 'nui://outfits/back.png' });
  await save(page);
  expect(await storedData(api, 'slotLayout', 'Player')).toMatchObject({
    slots: expect.arrayContaining([
      expect.objectContaining({
        ...{ id: 'hand', accepts: ['climbing'], maxCount: 30 },
        ...{ left: 321, top: 112, width: 2, height: 3 },
      }),
    ]),
    buttons: [{ id: 'button1', event: 'outfit:save', side: 'server' }],
    inputs: [{ id: 'input1' }],
  });

  // Without leave to change code, a button can be moved but not rewired.
  const theirs = await colleague('editor');
  await theirs.goto('/slot-layouts?key=Player');
  await button(theirs, 'Button button1').press('ArrowDown');
  await expect(field(theirs, 'Event')).toBeDisabled();
  await expect(button(theirs, 'Add button')).toBeDisabled();
  await save(theirs);
});
