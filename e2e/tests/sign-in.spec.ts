import { codeFor } from '../../apps/web/test/sign-in/authenticator';
import { button, chooseFromMenu, field, fill, submitSignIn } from '../support/controls';
import { LAN_HOST } from '../support/dashboard';
import { PASSWORD } from '../support/staff';
import { expect, test } from '../support/test';

test('someone accepts an invitation, turns on two-factor and signs in with a code, on plain HTTP', async ({
  page,
}) => {
  const shown = (name: string) => page.getByRole('figure', { name }).locator('pre').innerText();
  await page.goto('/team');
  await button(page, 'Invite').click();
  await field(page, 'Role').selectOption('Editor');
  await button(page, 'Create link').click();
  const link = new URL(await shown('Invitation link'));

  // The owner's cookie does not go to this host.
  link.hostname = LAN_HOST;
  await page.goto(link.href);
  await expect(page.getByText('owner has invited you, with the role Editor.')).toBeVisible();
  await fill(page, { Username: 'newcomer', Password: PASSWORD });
  await button(page, 'Join the team').click();

  await chooseFromMenu(page, 'newcomer Editor', 'Your account');
  await button(page, 'Set up').click();
  await field(page, 'Password').fill(PASSWORD);
  await button(page, 'Continue').click();
  expect((await shown('Recovery codes')).split('\n')).toHaveLength(10);
  await button(page, 'I have saved them').click();
  await expect(page.getByRole('img', { name: 'QR code' })).toBeVisible();
  const key = await shown('Scan it, or enter this key');
  await field(page, 'Code').fill(codeFor(key));
  await button(page, 'Turn on').click();
  await expect(page.getByText('10 recovery codes left.')).toBeVisible();

  await button(page, 'Sign out').click();
  await submitSignIn(page, 'newcomer', PASSWORD);
  await field(page, 'Code').fill(codeFor(key, 10));
  await button(page, 'Verify').click();
  await expect(page.getByText('That code is not right')).toBeVisible();
  await field(page, 'Code').fill(codeFor(key, 1));
  await button(page, 'Verify').click();
  await expect(button(page, 'newcomer Editor')).toBeVisible();

  await page.goto(link.href);
  await expect(page.getByText('This invitation has been used')).toBeVisible();
});
