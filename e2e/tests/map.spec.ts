import type { Npc, Zone } from '@hotdrop/core/world';
import { button, dialog, field, fill, pick, save, stack, toasts } from '../support/controls';
import { handle, openMap, paste, selection } from '../support/map';
import {
  closeScreen,
  feed,
  interact,
  openLiveInventory,
  openPlay,
  START,
  trade,
  walkTo,
} from '../support/play';
import { type Api, create, storedData } from '../support/staff';
import { expect, test } from '../support/test';

const ORIGIN = { x: 0, y: 0 };

/** To the metre, since a click is only as exact as a pixel. */
const whole = ({ x, y }: { x: number; y: number }) => `${Math.round(x) || 0} ${Math.round(y) || 0}`;

async function stance(api: Api, key: string) {
  const { position, heading } = (await storedData(api, 'npc', key)) as Npc;
  return `${whole(position)} facing ${Math.round(heading / 5) * 5}`;
}

async function outline(api: Api, key: string) {
  const { shape } = (await storedData(api, 'zone', key)) as Zone;
  if (shape.type === 'polygon') return shape.points.map(whole).join(', ');
  const size =
    shape.type === 'box' ? whole({ x: shape.width, y: shape.length }) : Math.round(shape.radius);
  return `${size} at ${whole(shape.centre)}`;
}

test('a shopkeeper and a zone go from the map into the game', async ({ page, api }) => {
  await create(api, 'item', 'taco', { label: 'Taco', weight: 200 });
  await create(api, 'shop', 'stall', {
    label: 'Taco stall',
    entries: [{ item: 'taco', price: 4 }],
  });
  await api.servers.addSandbox.mutate();
  const pointer = await openMap(page, START);

  await button(page, 'Place an NPC').click();
  await pointer.click(0, 8);
  await field(page, 'Label').fill('Vendor');
  await button(page, 'Add and edit').click();
  await page.getByRole('switch', { name: 'When a player presses E' }).click();
  await field(page, 'Prompt').fill('Buy a taco');
  await pick(page, button(page, 'Add action'), 'Open a shop');
  await pick(page, field(page, 'Shop'), 'Taco stall');
  await save(page);
  await button(dialog(page), 'Close').click();

  await button(page, 'Draw a polygon').click();
  await pointer.click(-6, 3);
  await pointer.click(6, 3);
  await pointer.click(8, 12);
  await pointer.click(-4, 14);
  await pointer.click(-6, 3);
  await field(page, 'Label').fill('Market');
  await button(page, 'Add and edit').click();
  await page.getByRole('switch', { name: 'When a player enters' }).click();
  await pick(page, button(page, 'Add action'), 'Show a message');
  await field(page, 'Message').fill('Welcome to the market');
  await save(page);
  await button(dialog(page), 'Close').click();

  await page.getByRole('link', { name: 'Review 2 drafts' }).click();
  await page.getByRole('button', { name: /^Publish/ }).click();
  await expect.poll(async () => (await api.content.overview.query()).drafts).toBe(0);

  await openPlay(page);
  await walkTo(page, { x: START.x, y: START.y + 7 });
  await expect(feed(page)).toContainText('Welcome to the market');
  await interact(page, 'Buy a taco');
  await trade(page, 'Buy', 'Taco');
  await closeScreen(page);
  const inventory = await openLiveInventory(page);
  await expect(stack(inventory, 'Taco × 1')).toBeVisible();
});

test('an NPC is dragged and turned, with undo and a colleague in the way @detail', async ({
  page,
  api,
}) => {
  await create(api, 'npc', 'guard', { label: 'Guard', position: { x: 5, y: 5 } });
  const pointer = await openMap(page, ORIGIN);
  const stands = (expected: string) => expect.poll(() => stance(api, 'guard')).toBe(expected);

  await page.getByRole('combobox', { name: 'Search the map' }).click();
  await expect(page.getByRole('option', { name: 'Guard' })).toBeVisible();
  await pointer.click(5, 5);
  await pointer.drag(handle(page, 'Move'), 15, 10);
  await pointer.drag(handle(page, 'Turn'), 0, 10);
  await stands('15 10 facing 90');
  await expect(selection(page)).toContainText('Draft');

  await page.keyboard.press('ControlOrMeta+z');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(selection(page)).toContainText('Published');
  await button(page, 'Redo').click();
  await stands('15 10 facing 0');
  await expect(selection(page)).toContainText('Draft');

  await pointer.drag(handle(page, 'Move'), 20, -10, async () => {
    const { kind, key, version, data } = await api.content.get.query({ kind: 'npc', key: 'guard' });
    await api.content.save.mutate({ kind, key, version, data: { ...data, position: ORIGIN } });
  });
  await expect(toasts(page)).toContainText('has moved “Guard” in the meantime');
  await stands('0 0 facing 0');
  await button(page, 'Use mine').click();
  await stands('20 -10 facing 0');

  await button(page, 'Edit').click();
  await field(page, 'X').first().focus();
  await paste(page, 'vec4(-12.5, 40.25, 31.7, 180.0)');
  await button(page, 'Lower it by 1 m').click();
  await save(page);
  const pasted = { position: { x: -12.5, y: 40.25, z: 30.7 }, heading: 180 };
  expect(await storedData(api, 'npc', 'guard')).toMatchObject(pasted);
});

test('zones are drawn, pasted and reshaped, and bad outlines refused @detail', async ({
  page,
  api,
}) => {
  const pointer = await openMap(page, ORIGIN);
  const has = (key: string, expected: string) =>
    expect.poll(() => outline(api, key)).toBe(expected);
  async function name(Label: string, more = {}) {
    await fill(page, { Label, ...more });
    await button(page, 'Add as a draft').click();
    await expect(selection(page)).toContainText(Label);
  }

  await button(page, 'Draw a polygon').click();
  await pointer.click(0, 0);
  await pointer.click(20, 0);
  await button(page, 'Finish').click();
  await expect(toasts(page)).toContainText('at least 3 corners');
  await pointer.click(20, 20);
  await pointer.click(10, -10);
  await expect(toasts(page)).toContainText('would cross itself');
  await pointer.click(0, 20);
  await button(page, 'Finish').click();
  await name('Yard', { Floor: '20', Ceiling: '40' });
  await expect(selection(page)).toContainText('20 to 40');

  await pointer.drag(handle(page, 'Corner 1'), 30, 10, () =>
    expect(page.getByRole('main')).toContainText('The outline crosses itself'),
  );
  await has('yard', '0 0, 20 0, 20 20, 0 20');
  await pointer.drag(handle(page, 'Add a corner after 2'), 30, 10);
  await handle(page, 'Corner 1').dblclick();
  await has('yard', '20 0, 30 10, 20 20, 0 20');

  await button(page, 'Draw a box').click();
  await pointer.click(-30, 10);
  await pointer.click(-10, 10);
  await pointer.click(-15, 20);
  await name('Bay');
  await pointer.drag(handle(page, 'Turn'), -40, 15);
  await pointer.drag(handle(page, 'Corner 2'), -11, 27);
  await has('bay', '22 14 at -18 16');

  await button(page, 'Draw a sphere').click();
  await pointer.click(-20, -15);
  await pointer.click(-15, -15);
  await name('Well');
  await pointer.drag(handle(page, 'Radius'), -12, -15);
  await has('well', '8 at -20 -15');
  await button(page, 'Undo').click();
  await button(page, 'Undo').click();
  await expect(selection(page)).toBeHidden();
  await button(page, 'Redo').click();
  await expect(selection(page)).toContainText('Well');

  await paste(page, '0, 0\n9, 9\n9, 0\n0, 9');
  await expect(toasts(page)).toContainText('The outline crosses itself');
  await paste(page, '{ vec2(100, 100), vec2(140, 100), vec2(120, 130) }');
  await name('Dock');
  await has('dock', '100 100, 140 100, 120 130');
});

test('a viewer finds things by keyboard, and only a watcher asks for positions @detail', async ({
  api,
  colleague,
}) => {
  await create(api, 'npc', 'guard', { label: 'Guard', position: { x: 1850, y: 3680 } });
  const page = await colleague('viewer');
  const asked: string[] = [];
  page.on('request', (request) => asked.push(request.url()));
  await page.goto('/map?hide=player');

  await page.getByRole('combobox', { name: 'Search the map' }).fill('guard');
  await expect(page.getByRole('option', { name: 'Guard' })).toBeVisible();
  await page.keyboard.press('Enter');
  await expect(selection(page)).toContainText('Sandy Shores');
  await expect(selection(page)).toContainText('Your role may not edit drafts.');
  await expect(handle(page, 'Move')).toHaveCount(0);
  await expect(page).toHaveURL(/at=1850,3680,8/);
  expect(asked.join()).not.toContain('whereabouts');

  await button(page, 'Layers').click();
  const asking = page.waitForRequest(/map\.whereabouts/);
  await page.getByRole('checkbox', { name: 'Players' }).click();
  await asking;
});
