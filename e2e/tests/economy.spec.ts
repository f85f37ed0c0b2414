import { randomUUID } from 'node:crypto';
import { button, dialog, field, goTo, row } from '../support/controls';
import { OwnedDashboard } from '../support/owned-dashboard';
import { create } from '../support/staff';
import { expect, test } from '../support/test';

const HOUR_MS = 3_600_000;

test('staff follow a rise to its release, and reverse a spawn', async ({
  page,
  api,
  dashboard,
  game,
}) => {
  if (!(dashboard instanceof OwnedDashboard)) throw new Error('This test writes history');
  const { db } = dashboard.app;
  await create(api, 'item', 'water', { label: 'Water', value: 5, pack: { amount: 6 } });
  const join = (name: string) =>
    game.connectPlayer({ name, identifiers: [`license:${name}`], runScripts: false });
  await Promise.all([join('Ann'), join('Bob')]);
  await expect.poll(async () => (await api.players.list.query({})).total).toBe(2);
  const serverId = (await api.servers.list.query()).servers[0]?.id ?? '';

  const found = (hoursAgo: number, delta: number) => {
    const what = { unit: 'item' as const, item: 'water', delta, cause: 'loot', by: 'crate' };
    return { ...what, serverId, inventoryId: 'bin', at: Date.now() - hoursAgo * HOUR_MS };
  };
  await db.transaction(({ ledger }) => ledger.add([found(72, 10), found(2, 400)]));
  // It looks for rises as it starts.
  await dashboard.stop();
  await dashboard.start();

  const id = randomUUID();
  await api.spawns.create.mutate({
    id,
    serverId,
    gift: { type: 'pack', key: 'water', count: 2 },
    audience: { type: 'everyone' },
    characterIds: ['Ann', 'Bob'],
    servings: 6,
    reason: 'A party',
  });
  await expect.poll(async () => (await api.spawns.get.query({ id })).counts).toEqual({ done: 2 });
  game.callExport('hotdrop', 'RemoveItemFromPlayer', 'pack_water', 'Bob', 1);

  await test.step('the alert leads to the chart, and its flag to the release', async () => {
    await page.goto('/');
    await goTo(page, 'Economy');
    const richest = page.getByRole('list', { name: 'Top holders by value' });
    await expect(richest.getByRole('listitem')).toHaveText([/Ann\s*60/, /Bob\s*30/]);
    await expect(page.getByText('Sudden rise in water')).toBeVisible();
    await page.getByRole('link', { name: 'See its chart' }).click();
    await expect(field(page, 'Range')).toHaveValue('week');
    await expect(row(page, 'Loot')).toContainText('+410');
    await page.getByRole('button', { name: /^Release 1:/ }).click();
    await expect(dialog(page)).toContainText('until a whole hour after it has passed');
    await expect(dialog(page)).toContainText('Water');
    await page.keyboard.press('Escape');
    await button(page, 'Dismiss').click();
    await expect(page.getByText('None are open.')).toBeVisible();
  });

  await test.step('the ledger is kept for 30 days, and then for ever again', async () => {
    for (const days of [30, null]) {
      await button(page, 'Retention').click();
      await field(page, 'Days').fill(String(days ?? ''));
      await button(dialog(page), 'Save').click();
      await expect.poll(async () => (await api.economy.retention.query()).days).toBe(days);
    }
  });

  await test.step('the spawn is reversed as far as they still hold it', async () => {
    await page.goto(`/spawns/details?id=${id}`);
    await button(page, 'Reverse').click();
    await expect(dialog(page).getByRole('cell')).toHaveText([/Pack of Water/, '4', '3']);
    await field(page, 'Reason').fill('The wrong night');
    await button(dialog(page), 'Reverse').click();
    await expect(page.getByText('Taken back in full from 1 player.')).toBeVisible();
    await expect(page.getByRole('listitem').filter({ hasText: 'Not taken back' })).toContainText(
      'Bob1 × pack_water. They no longer had it',
    );
    expect(game.callExport('hotdrop', 'ItemCount', 'playerinventory-Ann', 'pack_water')).toBe(0);
  });
});
