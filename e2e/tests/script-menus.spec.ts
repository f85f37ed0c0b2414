import { nui, openPlay, position, runCommand, START } from '../support/play';
import { expect, test } from '../support/test';

test('a script for ak47_lib is worked by mouse, and by keyboard while walking', async ({
  page,
  startExample,
}) => {
  const { printed } = await startExample('ak47_lib-workshop', { provide: ['ak47_lib'] });
  await openPlay(page);
  const menu = (name: string) => nui(page).getByRole('menu', { name });
  const row = (name: string) => nui(page).getByRole('menuitem', { name });
  const hasPrinted = (line: string) => expect.poll(printed, { intervals: [50] }).toContain(line);

  async function press(...keys: string[]) {
    for (const key of keys) await page.keyboard.press(key);
  }

  await test.step('by mouse', async () => {
    await runCommand(page, '/workshop');
    await expect(nui(page).getByRole('tooltip')).toContainText('HD 2041');
    await expect(row('Repair').locator('strong')).toHaveText('30%');
    await row('Repair').click();
    await expect(row('Engine').first().getByRole('progressbar')).toHaveAttribute(
      'aria-valuenow',
      '70',
    );
    await row('Order parts').click();
    await nui(page).getByRole('button', { name: 'Back' }).click();
    await row('Order parts').click();
    await expect(menu('Parts')).toBeVisible();
    await page.keyboard.type('clu');
    await expect(menu('Parts')).toHaveText('Clutch');
    await row('Clutch').click();
    await hasPrinted('Ordered Clutch');
    await expect(menu('Parts')).toBeHidden();
  });

  await test.step('by keyboard', async () => {
    await runCommand(page, '/tuning');
    await expect(menu('Tuning')).toBeVisible();
    await page.keyboard.down('w');
    await expect.poll(async () => (await position(page)).y).toBeGreaterThan(START.y);
    await press('Enter', 'ArrowDown', 'ArrowRight');
    await page.keyboard.up('w');
    await expect(row('Window tint')).toContainText('Dark');
    await hasPrinted('neon is on');
    await hasPrinted('Trying tint 3');
    expect((await position(page)).x).toBe(START.x);

    await press('End', 'ArrowUp', 'Enter');
    await expect(menu('Parts')).toBeVisible();
    await press('/', 'r', 'a', 'd');
    await expect(menu('Parts')).toHaveText('Radiator');
    await press('Escape', 'Backspace');
    await expect(row('Order parts')).toHaveAttribute('aria-current', 'true');
    await press('Escape');
    await hasPrinted('Tuning closed by Escape');
  });
});
