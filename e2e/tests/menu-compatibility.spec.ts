import { nui, openPlay, runCommand } from '../support/play';
import { expect, test } from '../support/test';

test('scripts for qb-menu, oxide-menu and paradise-menu run on the real page', async ({
  page,
  startExample,
}) => {
  const garage = await startExample('qb-menu-garage', { provide: ['qb-menu'] });
  const diner = await startExample('oxide-menu-diner', { provide: ['oxide-menu'] });
  const workshop = await startExample('paradise-menu-workshop', { provide: ['paradise-menu'] });
  await openPlay(page);
  const menu = nui(page).getByRole('menu');
  const row = (name: string) => menu.getByRole('menuitem', { name });
  const hasPrinted = (example: typeof garage, line: string) =>
    expect.poll(example.printed, { intervals: [50] }).toContain(line);

  async function open(command: string) {
    await runCommand(page, command);
    await expect(menu).toBeVisible();
    await expect(page.getByTitle('In-game screens')).toBeFocused();
  }

  async function press(...keys: string[]) {
    for (const key of keys) await page.keyboard.press(key);
  }

  await test.step('qb-menu, by mouse and then by keyboard', async () => {
    await open('/garage');
    expect(await row('My vehicles').innerText()).toContain('3 parked\nNo fees due');
    await row('My vehicles').click();
    await expect(row('Blista')).toBeVisible();
    await press('ArrowDown', 'Enter');
    await expect.poll(garage.printed).toEqual([expect.stringContaining('facing 90.0')]);
    await expect(menu).toBeHidden();
  });

  await test.step('qb-menu, by keyboard alone', async () => {
    await page.mouse.move(0, 0);
    await open('/garage');
    await press('Home', 'Enter');
    await expect(row('Blista')).toBeVisible();
    await press('Home', 'Enter');
    await expect.poll(garage.printed).toHaveLength(2);
    await expect(menu).toBeHidden();
  });

  await test.step('oxide-menu, by mouse and then by keyboard', async () => {
    await open('/diner');
    await menu.getByRole('menuitemcheckbox', { name: 'Take away' }).click();
    await expect(menu).toContainText('To go');
    await press('ArrowDown', 'ArrowRight', 'ArrowDown', 'A', 'l', 'Enter');
    await hasPrinted(diner, 'Name: Al');
    await press('Escape');
    await hasPrinted(diner, 'Left the table');
    expect(diner.printed()).toEqual(expect.arrayContaining(['Take away: true', 'Tip: 15']));
  });

  await test.step('paradise-menu, by keyboard alone', async () => {
    await open('/workshop');
    await press('ArrowRight', 'Enter');
    await hasPrinted(workshop, 'Fitted paint 2');
    await expect(row('Paint')).toContainText('Racing green');
    // A held key, in a menu that repeats every 150 ms: the press and one of three repeats count.
    await menu.evaluate(() => {
      for (const heldMs of [0, 100, 150, 250]) {
        const event = new KeyboardEvent('keydown', { key: 'ArrowDown', repeat: heldMs > 0 });
        window.dispatchEvent(Object.defineProperty(event, 'timeStamp', { value: heldMs }));
      }
    });
    await expect(row('Tint')).toHaveAttribute('aria-current', 'true');
    await press('ArrowDown', 'Enter');
    await expect(row('Repair')).toHaveText('Repair$400');
    await press('Backspace', 'Backspace');
    await hasPrinted(workshop, 'Hidden');
    await expect(menu).toBeHidden();
  });
});
