import { button, field, save } from '../support/controls';
import { nui } from '../support/play';
import { expect, test } from '../support/test';

test('a theme shows in its preview as it is typed, and then in the game', async ({ page, api }) => {
  const PAPER = 'rgba(245, 240, 230, 0.98)';
  await api.servers.addSandbox.mutate();
  await page.goto('/themes?new=true');
  await expect(field(page, 'Key')).toHaveValue('default');
  await field(page, 'Background').fill('#f5f0e6');
  await button(page, 'Shop').click();
  const preview = page.frameLocator('[title="Preview"]');
  await expect(preview.getByRole('dialog')).toHaveCSS('background-color', PAPER);
  await save(page, 'Save and publish');
  await button(page, 'Close').click();

  await page.getByRole('link', { name: 'Play', exact: true }).click();
  await expect(field(page, 'Position')).toBeVisible();
  await expect(nui(page).locator('html')).toHaveCSS('color', 'rgb(12, 12, 12)');
  await page.keyboard.press('i');
  await expect(nui(page).locator('.panel').first()).toHaveCSS('background-color', PAPER);
});
