import { button, dialog, field, goTo, pick, row, save } from '../support/controls';
import { feed, openPlay, runCommand, screen } from '../support/play';
import { expect, test } from '../support/test';

const REASON = '<b>Rammed</b> my car';

test('staff make a form, a player submits it, and it is listed', async ({ page, api }) => {
  await api.servers.addSandbox.mutate();

  await test.step('the editor previews what is typed', async () => {
    await page.goto('/forms?new=true');
    await field(page, 'Label').first().fill('Complaint');
    await pick(page, button(page, 'Add input'), 'Long text');
    const input = field(page, 'Input 1');
    await field(input, 'Label').fill('What happened');
    await expect(field(input, 'Name')).toHaveValue('what_happened');
    await field(input, 'Required').check();
    await expect(page.frameLocator('[title="Preview"]').getByText('What happened')).toBeVisible();

    await field(page, 'Button 1').locator('summary').click();
    await pick(page, button(page, 'Add action'), 'Show a message');
    await field(page, 'Message').fill('Noted: {what}');
    await expect(page.getByText('No input fills in {what}.')).toBeVisible();
    await field(page, 'Message').fill('Noted: {what_happened}');
    await field(page, 'Chat command').fill('complain');
    await save(page, 'Save and publish');
    await button(dialog(page), 'Close').click();
  });

  await test.step('a player submits it, and its action runs', async () => {
    await openPlay(page);
    await expect(async () => {
      await runCommand(page, '/complain');
      await expect(screen(page)).toBeVisible({ timeout: 2000 });
    }).toPass();
    await screen(page).getByRole('textbox').fill(REASON);
    await button(screen(page), 'Submit').click();
    await expect(feed(page)).toContainText(/Noted: .*Rammed.* my car/);
    await expect(screen(page)).toBeHidden();
  });

  await test.step('staff read it and delete it', async () => {
    await goTo(page, 'Menus and screens', 'Submissions');
    await row(page, REASON).getByRole('button').click();
    await expect(dialog(page)).toContainText(`What happened${REASON}`);
    await button(dialog(page), 'Delete').click();
    await button(page.getByRole('dialog', { name: 'Delete 1 submission?' }), 'Delete').click();
    await expect(page.getByText('Nothing has been submitted yet')).toBeVisible();
  });
});
