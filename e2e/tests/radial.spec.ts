import { button } from '../support/controls';
import { nui, openPlay } from '../support/play';
import { expect, test } from '../support/test';

test("a script's radial menu is worked by mouse, and by keyboard alone", async ({
  page,
  startExample,
}) => {
  const patrol = await startExample('onex-radialmenu-patrol', { provide: ['onex-radialmenu'] });
  const slots = nui(page).getByRole('menuitem');
  const slot = (name: string) => nui(page).getByRole('menuitem', { name });
  const lit = slots.and(nui(page).locator('[aria-current="true"]'));
  async function press(...keys: string[]) {
    for (const key of keys) await page.keyboard.press(key);
  }
  const frame = page.getByTitle('In-game screens');
  async function open() {
    await expect(frame).not.toBeFocused();
    await press('F1');
    await expect(frame).toBeFocused();
    await expect(lit).toHaveText('Duty');
  }
  await openPlay(page);
  await expect(button(page, 'Press F1')).toBeVisible();

  await open();
  await expect(slots).toHaveText(['Duty', 'Traffic', 'Handcuff', 'Search', 'Escort', 'More']);
  await slot('Traffic').click();
  await slot('Objects').click();
  await slot('Cone').click();
  await expect(slots).toHaveText(['Radar', 'Objects', 'Ticket', 'Tow']);
  await slot('Radar').click({ button: 'right' });
  await slot('More').click();
  await expect(slots).toHaveText(['Check licence', 'Evidence']);
  await nui(page).getByRole('button', { name: 'Back' }).click();
  await slot('Duty').click();
  await slot('Search').click();
  await expect(slots).toHaveCount(0);
  await expect.poll(patrol.printed).toEqual(['placed a cone', 'on duty', 'search']);

  await open();
  await expect(slot('Call backup')).toBeVisible();
  await press('ArrowLeft');
  await expect(lit).toHaveText('More');
  await press('Enter', '3');
  await expect(slots).toHaveText(['Photo', 'Swab']);
  await press('Backspace');
  await expect(lit).toHaveText('Evidence');
  await press('Enter', 'ArrowRight', 'Enter');
  await expect(slots).toHaveCount(0);
  await expect.poll(() => patrol.printed().at(-1)).toBe('swab');

  for (const key of ['Escape', 'F1']) {
    await open();
    await press(key);
    await expect(slots).toHaveCount(0);
  }
});
