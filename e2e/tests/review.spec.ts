import {
  button,
  dialog,
  field,
  fill,
  goTo,
  row,
  save,
  sendCommand,
  toasts,
} from '../support/controls';
import { joinGame, labelInGame } from '../support/game';
import { create } from '../support/staff';
import { expect, test } from '../support/test';

test.use({ timezoneId: 'Asia/Tokyo' });

test('two members meet in an editor, and one approves what the other may not', async ({
  page,
  api,
  game,
  colleague,
}) => {
  await create(api, 'item', 'rope', { label: 'Rope', weight: 100 });
  const client = await joinGame(game);
  const theirs = await colleague('editor');

  await test.step('the owner turns review on, and is warned of being the only approver', async () => {
    await page.goto('/reviews');
    await button(page, 'Change the rules').click();
    await field(page, 'Releases need approval').click();
    await expect(dialog(page)).toContainText('Only owner may approve releases');
    await button(page, 'Save').click();
    await expect(page.getByText('Need approval', { exact: true })).toBeVisible();
  });

  await test.step('each sees the other', async () => {
    await goTo(page, 'Items');
    await theirs.goto('/items?key=rope');
    await expect(row(page, 'Rope')).toContainText('editor has this open');
    await row(page, 'Rope').getByRole('button').click();
    await expect(dialog(theirs)).toContainText('owner has this open');
    await fill(theirs, { Label: 'Their rope' });
    await expect(dialog(page)).toContainText('editor is editing this');
  });

  await test.step('a conflict is settled, and the result proposed', async () => {
    await fill(page, { Label: 'My rope', Weight: '200' });
    await save(page);
    await page.keyboard.press('Escape');
    await expect(dialog(theirs)).not.toContainText('owner has this open');
    await button(theirs, 'Save and propose').click();
    await theirs.getByRole('radio', { name: /Their rope$/ }).check();
    await button(theirs, 'Combine').click();
    await button(theirs, 'Save and propose').click();
    await expect(toasts(theirs)).toContainText('Nothing has changed in the game yet');
    await expect(row(page, 'Their rope')).toBeVisible();
  });

  await test.step('the editor may not approve', async () => {
    await dialog(theirs).getByRole('link', { name: 'See it' }).click();
    await expect(button(theirs, 'Approve')).toBeDisabled();
    await expect(button(theirs, 'Approve')).toHaveAccessibleDescription(/role may not approve/);
    await expect(row(page, 'Their rope')).not.toContainText('editor');
    expect(await labelInGame(client, 'rope')).toBe('Rope');
  });

  await test.step('the owner sees the diff and approves', async () => {
    await expect(page.getByRole('navigation')).toContainText('1 to review');
    await goTo(page, 'Publish', 'Reviews 1 to review');
    await page.getByRole('button', { name: /Publish Item "rope"/ }).click();
    await expect(dialog(page).getByRole('insertion').first()).toHaveText('Their rope');
    await button(page, 'Approve').click();
    await expect(toasts(page)).toContainText('Release 2 is live on Main');
    await expect(dialog(theirs)).toContainText('It went out as release 2');
    await expect.poll(() => labelInGame(client, 'rope')).toBe('Their rope');
  });
});

test("a release is scheduled in the browser's time zone, and a large give waits @detail", async ({
  page,
  api,
  game,
}) => {
  await create(api, 'item', 'gem', { label: 'Gem', value: 6000 });
  await create(api, 'item', 'rope', { label: 'Rope' }, { publish: false });
  await api.reviews.changeRules.mutate({ grants: true });
  await joinGame(game);
  await page.goto('/publish');
  await button(page, 'Schedule').click();
  await expect(page.getByText('In your time zone, Asia/Tokyo')).toBeVisible();
  await button(page, 'Schedule 1 draft').click();
  await expect(page.getByText('Choose a date and a time')).toBeVisible();
  await field(page, 'Goes out at').fill('2099-03-01T18:00');
  await button(page, 'Schedule 1 draft').click();
  await expect(toasts(page)).toContainText('Scheduled for');
  await expect(field(page, 'Include Rope')).toBeDisabled();
  const { scheduled } = await api.reviews.current.query();
  expect(scheduled).toMatchObject([{ dueAt: Date.parse('2099-03-01T09:00Z') }]);

  await goTo(page, 'Players');
  await button(page, 'Player One').click();
  await sendCommand(page, 'Give', 'Gem', 2);
  await expect(toasts(page)).toContainText('Nobody else on the team may approve this');
  expect((await api.commands.list.query({})).total).toBe(0);
});
