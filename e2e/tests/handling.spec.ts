import { button, dialog, field, goTo, pick, row, save } from '../support/controls';
import { create } from '../support/staff';
import { expect, test } from '../support/test';

test('a vehicle is searched, tuned, compared and published', async ({ page, api }) => {
  const properties = { fMass: 1400, fSteeringLock: 38, strDamageFlags: '0110' };
  const subHandling = { CCarHandlingData: { AdvancedData: [{ Slot: 20 }] } };
  await create(api, 'handling', 'Kestrel', { label: 'Kestrel', properties, subHandling });
  await create(api, 'handling', 'mule', { label: 'Mule', properties: { fMass: 5600 } });
  await page.goto('/');
  await goTo(page, 'Vehicle handling');
  await button(page, 'Kestrel').click();
  const tab = (name: string) => page.getByRole('tab', { name });
  const search = field(page, 'Find a property');
  const marks = dialog(page).locator('details').getByText('Needs a file');

  await test.step('a search', async () => {
    await expect(field(page, 'Summary')).toContainText('Mass1,400 kg');
    await search.fill('fmass');
    await expect(marks).toHaveCount(2);
    await button(page, 'cornering').click();
    await expect(field(page, 'fMass')).toHaveCount(0);
    await expect(marks).toHaveCount(0);
    await field(page, 'fSteeringLock').fill('wide');
    await search.fill('damageflags');
    await button(page, 'Save draft').click();
    await expect(dialog(page)).toContainText('Enter a number');
    await field(page, 'fSteeringLock').fill('42.5');
  });

  await test.step('flags', async () => {
    await expect(page.getByRole('checkbox', { name: '(0x1 << 8) Unknown' })).toBeChecked();
    await field(page, 'DF_BOOT').check();
    await expect(field(page, 'strDamageFlags')).toHaveValue('130');
    await tab('Changes').click();
    await expect(dialog(page).getByRole('insertion')).toHaveText(['42.5', /^130\sDF_BOOT$/]);
  });

  await test.step('a comparison', async () => {
    await tab('Compare').click();
    await pick(page, field(page, 'Compare with'), 'Mule');
    await expect(page.getByRole('figure').locator('.recharts-bar-rectangle')).toHaveCount(2);
    await expect(row(page, 'fMass')).toHaveText('fMass14005600');
  });

  await save(page, 'Save and publish');
  const { published } = await api.content.get.query({ kind: 'handling', key: 'Kestrel' });
  expect(published).toEqual({
    label: 'Kestrel',
    properties: { ...properties, fSteeringLock: 42.5, strDamageFlags: '130' },
    subHandling,
  });
});
