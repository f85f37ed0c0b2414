import { button, field, pick, save } from '../support/controls';
import { create, storedData } from '../support/staff';
import { expect, test } from '../support/test';

test('staff give an NPC phrases, try them, and learn one from a player @detail', async ({
  page,
  api,
  game,
}) => {
  const position = { x: 195, y: -934, z: 30 };
  const tab = (name: string) => page.getByRole('tab', { name }).click();
  const result = page.getByRole('region', { name: 'Result' });
  await create(api, 'item', 'water', { label: 'Water', weight: 1 });
  await create(api, 'shop', 'stall', { label: 'Stall', entries: [{ item: 'water', price: 3 }] });
  await create(api, 'npc', 'vendor', { label: 'Vendor', position });
  const player = await game.connectPlayer({ name: 'Ada', identifiers: ['license:a'], position });

  await page.goto('/voice-actions?new=true');
  await field(page, 'Label').fill('Orders');
  await pick(page, button(page, 'Add NPC'), 'Vendor');
  await button(page, 'Add entry').click();
  await field(field(page, 'Entry 1'), 'Label').fill('Order');
  await field(page, 'Phrases').fill('give me {count} {item}');
  await button(page, 'Save draft').click();
  await expect(page.getByText('“give me {count} {item}”: Choose a shop')).toBeVisible();
  await page.getByRole('switch', { name: 'Trade with a shop' }).click();
  await pick(page, field(page, 'Shop'), 'Stall');

  await tab('Try it');
  await field(page, 'Sentence').fill('give me two waters');
  await expect(result).toContainText(/Order answers.*2, a pattern.*\{count\}2\{item\}water/);
  await field(page, 'Sentence').fill('give me two helicopters');
  await expect(result).toContainText('none of its items is named');
  await save(page, 'Save and publish');

  await tab('Unmatched');
  await button(page, 'Turn on').click();
  await expect(page.getByText('Nothing has gone unmatched')).toBeVisible();
  await expect.poll(async () => (await api.servers.list.query()).servers[0]?.state).toBe('live');
  player.emitNet('hotdrop:say', 1, 'Three waters for the road!', 0);
  await expect(page.getByText('three waters for the road')).toBeVisible();
  await button(page, 'Add as phrase').click();
  await expect(page.getByText('Now matches Order')).toBeVisible();
  await save(page);
  expect(await storedData(api, 'voice', 'orders')).toMatchObject({
    entries: [{ phrases: ['give me {count} {item}', '{count} {item} for the road'] }],
  });
  await button(page, 'Clear this list').click();
  await expect(page.getByText('Nothing has gone unmatched')).toBeVisible();
});
