import { button, field } from '../support/controls';
import { nui, openPlay, runCommand, screen } from '../support/play';
import { expect, test } from '../support/test';

test("a script's form is filled in by keyboard alone, and by mouse", async ({
  page,
  startExample,
}) => {
  const example = await startExample('forms', { provide: ['zyke_lib'] });
  await openPlay(page);
  const form = screen(page);
  const option = (name: string | RegExp) => form.getByRole('option', { name });
  const type = (text: string) => page.keyboard.type(text);

  async function press(...keys: string[]) {
    for (const key of keys) await page.keyboard.press(key);
  }

  async function result(line: number) {
    await expect(form).toBeHidden();
    await expect.poll(example.printed).toHaveLength(line);
    return JSON.parse(String(example.printed().at(-1)).replace('impound: ', ''));
  }

  await runCommand(page, '/impound');
  await expect(field(form, 'Plate')).toBeFocused();
  await press('Tab', 'Enter');
  await expect(form.getByRole('alert')).toHaveText(['This is required.']);
  await type('<b>1');
  await press('Tab', 'ArrowDown', 'Escape', 'Tab', 'Space', 'ArrowDown', 'Enter', 'Tab');
  await type('insur');
  await press('Enter', 'Home', 'Enter', 'ArrowDown', 'Space', 'Backspace', 'Tab');
  await type('1,500');
  await expect(form.getByRole('alert')).toHaveText(['Enter a number.']);
  await press('ArrowUp', 'ArrowUp', 'Tab', 'ArrowRight', 'Tab', 'a', 'Enter', 'b', 'Tab', 'Space');
  await press('Tab', 'Tab', 'Tab', 'Tab');
  await expect(field(form, 'Plate')).toBeFocused();
  await press('Enter');
  expect(await result(1)).toEqual({
    _action: 'impound',
    plate: '<b>1',
    lot: 'sandy',
    offences: [101, 310],
    fee: 51,
    days: 2.5,
    notes: 'a\nb',
    notify: true,
  });

  await runCommand(page, '/impound');
  await field(form, 'Plate').fill('XY 2');
  await field(form, 'Owner').click();
  await option(/^\(\d+\) /)
    .first()
    .click();
  await button(form, 'Clear').last().click();
  await field(form, 'Offences').click();
  await option('Parking').click();
  await option('Speeding').click();
  await button(form, 'Remove Parking').click();
  const clickBeside = () =>
    nui(page)
      .locator('.backdrop')
      .click({ position: { x: 5, y: 200 } });
  // The first click beside the form only closes the list.
  await clickBeside();
  await expect(option('Parking')).toBeHidden();
  await button(form, 'Only warn').click();
  expect(await result(2)).toEqual({
    _action: 'warn',
    plate: 'XY 2',
    owner: expect.any(String),
    offences: [204],
    days: 2,
    notes: '',
    notify: false,
  });

  await runCommand(page, '/offer 60');
  await expect(button(form, 'Confirm')).toBeFocused();
  await clickBeside();
  await expect.poll(example.printed).toContain('offer: cancelled');
});
