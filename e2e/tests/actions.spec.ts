import { button, dialog, field, pick, save } from '../support/controls';
import { create, storedData } from '../support/staff';
import { expect, test } from '../support/test';

test('conditions and actions are built, reordered and checked, and code takes a permission', async ({
  page,
  api,
  colleague,
}) => {
  await create(api, 'item', 'coin', { label: 'Coin', onUse: {} });
  await page.goto('/items?key=coin');
  await page.getByText('What happens when a player uses it').click();
  const action = (number: number) => field(page, `Action ${number}`);
  const summaries = dialog(page)
    .getByLabel(/^Action \d$/)
    .locator('summary');

  await pick(page, button(page, 'Add condition'), 'Has money');
  await field(page, 'At least').fill('20');
  await field(page, 'The opposite').check();
  await pick(page, button(page, 'Add action'), 'Show a message');
  await action(1).locator('summary').click();
  await pick(page, button(page, 'Add action'), 'Run a command');
  await field(page, 'Command').fill('flip');
  await action(2).locator('summary').click();

  await test.step('Escape gives up a drag, and Space ends one', async () => {
    for (const key of ['Escape', 'Space']) {
      await button(action(1), 'Reorder').press('Space');
      await expect(page.getByText('At position 1 of 2', { exact: true })).toBeAttached();
      await page.keyboard.press('ArrowDown');
      await expect(page.getByText('At position 2 of 2', { exact: true })).toBeAttached();
      await page.keyboard.press(key);
    }
    await expect(summaries).toHaveText(['Run the command flip', 'Show “…”']);
  });

  await test.step('a folded entry opens on its error', async () => {
    await expect(field(page, 'Message')).toBeHidden();
    await button(page, 'Save draft').click();
    await expect(field(action(2), 'Message')).toHaveAccessibleDescription('Enter a message');
    await expect(field(page, 'Message')).toBeFocused();
    await page.keyboard.type('Heads');
  });

  await button(action(2), 'Duplicate action').click();
  await field(action(3), 'Message').fill('Tails');
  await field(action(3), 'Tone').selectOption('Error');
  await button(action(2), 'Remove action').click();
  await save(page);
  expect((await storedData(api, 'item', 'coin')).onUse).toEqual({
    conditions: [{ type: 'money', account: 'cash', amount: 20, not: true }],
    actions: [
      { type: 'command', command: 'flip', side: 'client' },
      { type: 'notify', text: 'Tails', tone: 'error' },
    ],
  });
  await page.getByRole('tab', { name: 'Changes' }).click();
  await expect(page.getByRole('insertion')).toHaveText([
    'Has less than $20 (cash)',
    'Run the command flip Show “Tails” · Tone: error',
  ]);

  await test.step('an editor sees code, and changes only what is around it', async () => {
    const editor = await colleague('editor');
    await editor.goto('/items?key=coin');
    await editor.getByText('What happens when a player uses it').click();
    await field(editor, 'Action 1').locator('summary').click();
    await expect(field(editor, 'Command')).toBeDisabled();
    await button(editor, 'Add action').click();
    const command = editor.getByRole('option', { name: 'Run a command' });
    await expect(command).toBeDisabled();
    await expect(command).toContainText('events, commands, exports or Lua');
    await editor.getByRole('option', { name: 'Change hunger' }).click();
    await save(editor);
  });
});
