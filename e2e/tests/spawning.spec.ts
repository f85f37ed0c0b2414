import { randomUUID } from 'node:crypto';
import { button, dialog, field, fill, goTo, pick, row, toasts } from '../support/controls';
import { openMap, selection } from '../support/map';
import { create } from '../support/staff';
import { expect, test } from '../support/test';

const POLICE = { name: 'police', label: 'Police', grade: 0, gradeLabel: '' };

test('staff spawn for a job and onto the map, and settle a waiting reward', async ({
  page,
  api,
  game,
}) => {
  await create(api, 'item', 'water', { label: 'Water', pack: { amount: 6, canPlace: true } });
  await create(api, 'item', 'anvil', { label: 'Anvil', weight: 1 });
  await create(api, 'lootTable', 'garage', {
    label: 'Garage',
    entries: [{ type: 'custom', item: 'sultan', rewardType: 'vehicle' }],
  });
  const join = (name: string) =>
    game.connectPlayer({ name, identifiers: [`license:${name}`], runScripts: false });
  const [, bob, cy] = await Promise.all([join('Ann'), join('Bob'), join('Cy'), join('Dee')]);
  await expect.poll(async () => (await api.players.list.query({})).total).toBe(4);
  const serverId = (await api.servers.list.query()).servers[0]?.id ?? '';
  for (const characterId of ['Ann', 'Bob', 'Cy']) {
    const command = { id: randomUUID(), serverId, characterId, reason: 'Hired' };
    await api.commands.setGroup.mutate({ ...command, as: 'job', group: POLICE });
  }
  await expect
    .poll(() => api.spawns.jobs.query({ serverId, includesOffline: false }))
    .toMatchObject([{ players: 3 }]);
  game.callExport('hotdrop', 'AddItemToPlayer', 'anvil', bob.id, null, 49);
  const recipient = (name: string) =>
    page.getByRole('main').getByRole('listitem').filter({ hasText: name });

  await test.step('a job, of whom one has no room and one leaves', async () => {
    await page.goto('/spawns');
    await button(page, 'New spawn').click();
    await field(page, 'To').selectOption('A job');
    await pick(page, field(page, 'Job'), 'Police');
    await pick(page, field(page, 'Pack of'), 'Water');
    await fill(page, { 'Amount each': '2', Reason: 'Long shift' });
    await button(page, 'Review').click();
    await expect(dialog(page)).toContainText('Spawn for 3 players?');
    await expect(dialog(page)).toContainText('6 packs, 36 servings');
    await cy.disconnect();
    await button(dialog(page), 'Spawn').click();

    await expect(recipient('Ann')).toContainText('Done');
    await expect(recipient('Cy')).toContainText('Waiting for the player');
    await button(page, 'Failed 1').click();
    await expect(recipient('Ann')).toBeHidden();
    await expect(recipient('Bob')).toContainText(/room|space/);

    game.callExport('hotdrop', 'RemoveItemFromPlayer', 'anvil', 'Bob', 49);
    await button(page, 'Send again to the failed').click();
    await field(page, 'Reason').fill('He made room');
    await button(dialog(page), 'Send again').click();
    await button(page, 'Cancel all waiting').click();
    await expect(button(page, 'Done 2')).toBeVisible();
    await expect(button(page, 'Cancelled 1')).toBeVisible();
    expect(game.callExport('hotdrop', 'ItemCount', 'playerinventory-Bob', 'pack_water')).toBe(2);
    await goTo(page, 'Players', 'Spawns');
    await expect(row(page, '2 × Pack of Water')).toContainText('Done');
  });

  await test.step('a roll for a selection, whose reward no script takes', async () => {
    await goTo(page, 'Players');
    await field(page, 'Select Dee').check();
    await button(page, 'Spawn').click();
    await field(page, 'What').selectOption('roll');
    await pick(page, field(page, 'Loot table'), 'Garage');
    await field(page, 'Reason').fill('Race prize');
    await button(page, 'Review').click();
    await expect(dialog(page)).toContainText('1 roll');
    await button(dialog(page), 'Spawn').click();
    await expect(recipient('Dee')).toContainText('Got 1 × sultan (vehicle)');

    await goTo(page, 'Players', 'Waiting rewards');
    await expect(recipient('Dee')).toContainText('Garage');
    await button(recipient('Dee'), 'Cancel').click();
    await field(page, 'Reason').fill('Handed over by hand');
    await button(page, 'Cancel the reward').click();
    await expect(page.getByText('No reward is waiting')).toBeVisible();
  });

  await test.step('a pack on the map', async () => {
    const map = await openMap(page, { x: 500, y: 500 });
    await button(page, 'Place a pack').click();
    await map.click(5, 5);
    await pick(page, field(page, 'Pack of'), 'Water');
    await field(page, 'Reason').fill('Marathon');
    await button(page, 'Review').click();
    await button(dialog(page), 'Place').click();
    await expect(toasts(page)).toContainText('Place a pack of water: done');

    await page.getByPlaceholder('Search, or paste coordinates').fill('pack');
    await page.getByRole('option', { name: 'Pack of Water' }).click();
    await expect(selection(page)).toContainText('Servings left6');
    await button(selection(page), 'Remove').click();
    await field(page, 'Reason').fill('The race is over');
    await button(dialog(page), 'Remove').click();
    await expect(selection(page)).toBeHidden();
  });
});
