import {
  button,
  chooseFromMenu,
  dialog,
  field,
  fill,
  goTo,
  row,
  save,
  submitSignIn,
} from '../support/controls';
import { create, PASSWORD, storedData } from '../support/staff';
import { expect, test } from '../support/test';

test.beforeEach(async ({ page, api }) => {
  await create(api, 'item', 'rope', { label: 'Rope', weight: 100 });
  await page.goto('/');
  await goTo(page, 'Items');
  await button(page, 'Rope').click();
  await expect(page).toHaveURL(/key=rope/);
});

test('two editors settle a conflict field by field', async ({ page, api, colleague }) => {
  await fill(page, { Label: 'My rope', Weight: '200', Type: 'tool' });
  const theirs = await colleague('editor');
  await theirs.goto('/items?key=rope');
  await fill(theirs, { Label: 'Their rope', Weight: '300', Description: 'Frayed.' });
  await save(theirs);

  await expect(dialog(page)).toContainText('editor changed this while you were editing');
  await expect(field(page, 'Label')).toHaveValue('My rope');
  await button(page, 'Save draft').click();
  await page.getByRole('radio', { name: 'Theirs 300' }).check();
  expect(await storedData(api, 'item', 'rope')).toMatchObject({ label: 'Their rope' });
  await button(page, 'Combine').click();
  await save(page);

  const combined = { label: 'My rope', weight: 300, type: 'tool', description: 'Frayed.' };
  expect(await storedData(api, 'item', 'rope')).toMatchObject(combined);
  await expect(field(theirs, 'Label')).toHaveValue('My rope');
});

test('an edit to something that was deleted meanwhile can bring it back @detail', async ({
  page,
  api,
}) => {
  await field(page, 'Label').fill('My rope');
  await api.content.delete.mutate({
    documents: [{ kind: 'item', key: 'rope', version: 1 }],
    publish: true,
  });
  await expect(dialog(page)).toContainText('Retired');
  await page.keyboard.press('ControlOrMeta+s');
  await expect(dialog(page)).toContainText('deleted this while you were editing');
  await button(page, 'Keep my version').click();
  await button(page, 'Restore as draft').click();
  await expect(dialog(page)).toContainText('New draft');
  expect(await storedData(api, 'item', 'rope')).toMatchObject({ label: 'My rope', weight: 100 });
});

test('closing, going back and the palette all ask before losing an edit', async ({ page, api }) => {
  await field(page, 'Label').fill('Unsaved rope');
  await page.keyboard.press('Escape');
  await button(page, 'Keep editing').click();

  await page.evaluate(() => history.back());
  await button(page, 'Keep editing').click();
  await expect(field(page, 'Label')).toHaveValue('Unsaved rope');
  await expect(page).toHaveURL(/key=rope/);

  await page.keyboard.press('ControlOrMeta+k');
  await page.getByRole('option', { name: 'Zones' }).click();
  await button(page, 'Discard changes').click();
  await expect(page.getByText('No zones yet')).toBeVisible();
  expect(await storedData(api, 'item', 'rope')).toMatchObject({ label: 'Rope' });
});

test('Back closes the editor once the edit is given up @detail', async ({ page }) => {
  await field(page, 'Label').fill('Unsaved rope');
  await page.evaluate(() => history.back());
  await button(page, 'Discard changes').click();
  await expect(dialog(page)).toBeHidden();
  await expect(page).toHaveURL('/items');
});

test('an edit outlives the end of a sign-in @detail', async ({ page, api }) => {
  await field(page, 'Label').fill('Patient rope');
  await page.request.post('/api/auth/sign-out', { data: {} });
  await expect(dialog(page)).toContainText('You have been signed out');
  await submitSignIn(page, 'owner', PASSWORD);
  await save(page);
  expect(await storedData(api, 'item', 'rope')).toMatchObject({ label: 'Patient rope' });
});

test('an earlier version can be restored, and a draft discarded', async ({ page }) => {
  await field(page, 'Weight').fill('999');
  await save(page, 'Save and publish');
  await page.getByRole('tab', { name: 'History' }).click();
  await button(
    dialog(page).getByRole('listitem').filter({ hasText: 'Release 1' }),
    'Restore',
  ).click();
  await expect(field(page, 'Weight')).toHaveValue('100');
  await save(page);

  await page.getByRole('tab', { name: 'Changes' }).click();
  await expect(page.getByRole('deletion')).toHaveText('999');
  await chooseFromMenu(page, 'More actions', 'Discard draft');
  await button(page, 'Discard').click();
  await expect(page.getByText('The same as what is published')).toBeVisible();
  await button(page, 'Close').click();
  await expect(row(page, 'Rope')).toContainText('999 g');
});
