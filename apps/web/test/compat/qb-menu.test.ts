import sharp from 'sharp';
import { expect, test } from 'vitest';
import { WATER } from '../support/game';
import { menuSetup } from './menu-support';
import { named } from './support';

test('a script written for qb-menu runs unchanged', async () => {
  const setup = await menuSetup('qb-menu-garage', ['qb-core', 'qb-menu']);
  const { menu, player, command, printed, probe, settle, server, dashboard, api } = setup;

  await command('garage');
  expect(menu.view().menu).toMatchObject({ title: 'Legion Garage', input: 'mouse' });
  expect(menu.labels()).not.toContain('Chop shop');
  expect(menu.rows().map(({ description }) => description)).toEqual(
    expect.arrayContaining(['Open day and night', '3 parked\nNo fees due', '$250']),
  );
  await menu.choose('Respray');
  await menu.choose('My vehicles');
  expect(menu.view().menu.title).toBe('My vehicles');
  expect(menu.labels()).toEqual(['Blista', 'Faggio', 'Sultan']);
  expect(menu.rows()[0].description).toBe('LS 0072 · 35% fuel');
  await menu.choose('Faggio');
  // The vector and the float are still those, and choosing is not closing.
  expect(await printed()).toEqual(['Faggio is at 215.0, facing 90.0']);
  expect([menu.view(), player.nuiFocus]).toEqual([null, undefined]);

  for (const [label, line] of [
    ['Call the valet', 'The valet is coming'],
    ['Report damage', 'Damage reported: bumper'],
    ['Wash', 'Washed with wax'],
    ['Check the tyres', 'The tyres are fine'],
    ['Pay for a month', 'Paid for 1 month'],
  ]) {
    await command('garage');
    await menu.choose(label);
    expect(await printed()).toEqual([line]);
  }
  expect(menu.labels()).toEqual(['< Go back', 'Close']);
  await menu.escape();
  expect(await printed()).toEqual(['Left the garage']);

  await command('garage_enter');
  expect(menu.view().menu.title).toBe('Options');
  const focus = () => [player.nuiFocus.cursor, Boolean(probe.run('IsNuiFocusKeepingInput()'))];
  expect(focus()).toEqual([false, true]);
  const sent = player.nui('hotdrop').messages.length;
  await command('garage_enter');
  expect(player.nui('hotdrop').messages).toHaveLength(sent);
  player.pressKey('LMENU');
  await settle();
  expect(focus()).toEqual([true, false]);
  await command('garage_leave');
  expect([menu.view(), await printed()]).toEqual([null, []]);

  await setup.script('staff', {
    server: `exports['qb-core']:GetCoreObject().Commands.Add('ban', '', {}, false, error, 'admin')`,
  });
  for (const name of ['ban', 'unknown', {}]) player.emitNet('QBCore:CallCommand', name, 7);
  await server.game.until(() => player.notifications.length > 0, 'the refusal');
  expect(player.notifications).toEqual([expect.stringContaining('You may not use this command')]);

  const open = (lua) => probe.run(`exports['qb-menu']:openMenu(${lua})`);
  open(`{ { header = 'b' }, { header = 'a', hidden = 0 }, [7] = { header = 'C' } }, true`);
  expect(menu.labels()).toEqual(['C', 'a', 'b']);
  open(`{
    { header = '<img src=nui://shop/pie.png onerror="go()"> Pie', txt = '<p>a<BR/>b</p>&lt;i&gt; <3' },
    { header = '', txt = 'Close', icon = 'water' },
  }`);
  expect(menu.rows()).toMatchObject([
    { label: 'Pie', description: 'a\nb\n<i> <3', icon: { name: 'nui://shop/pie.png' } },
    { label: 'Close', icon: { name: 'water' } },
  ]);

  const create = { width: 8, height: 8, channels: 3, background: 'blue' } as const;
  const png = await sharp({ create }).png().toBuffer();
  const { hash } = await api.content.uploadImage.mutate({ base64: png.toString('base64') });
  await dashboard.publish('item', 'water', { ...WATER, imageHash: hash });
  await server.game.until(() => JSON.stringify(player.received).includes(hash), 'the item');
  await settle();
  open(`{ { header = 'Water', icon = 'water' } }`);
  await server.game.until(() => menu.rows()[0].icon.name.startsWith('data:image/'), 'the image');

  for (const [lua, problem] of [
    [`'shop'`, '"menu" must be a table'],
    [`{ header = 'Shop' }`, '"menu" must be a list, without "header"'],
    [`{ {}, { action = 'buy' } }`, '"menu.2.action" must be a function'],
    [`{ { txt = {} } }`, '"menu.1.txt" must be a string'],
    [
      `{ { params = { isAction = true, event = 'x' } } }`,
      '"menu.1.params.event" must be a function',
    ],
  ]) {
    open(lua);
    expect(server.consoleText()).toContain(`qb-menu's openMenu, called by probe: ${problem}`);
  }
  open('{}');
  expect(menu.labels()).toEqual(['Water']);

  await server.game.stopResource('probe');
  expect([menu.view(), player.nuiFocus]).toEqual([null, undefined]);
  expect(await printed()).toEqual(['Left the garage']);
});

test('a script written for oxide-menu runs unchanged, in both formats', async () => {
  const setup = await menuSetup('oxide-menu-diner', ['oxide-menu']);
  const { menu, player, command, printed, probe, settle, server, example } = setup;
  const BOTH_CLOSED = ['A menu closed', "It was in qb-menu's format"];

  await command('counter');
  expect(menu.labels()).toEqual(['Coffee', 'Pie', 'That is all']);
  await menu.choose('Coffee');
  await menu.choose('Pie');
  expect(await printed()).toEqual(['Ordered coffee', 'Ordered pie']);
  await menu.choose('That is all');
  expect(await printed()).toEqual(BOTH_CLOSED);
  await command('counter_header');
  await menu.escape();
  expect(await printed()).toEqual(BOTH_CLOSED);
  await command('counter');
  await command('counter_close');
  expect(await printed()).toEqual(['A menu closed']);

  await command('diner');
  expect(menu.view().menu).toMatchObject({ position: 'top-left', hasSearch: true });
  await menu.choose('Take away');
  expect(menu.rows()[0].description).toBe('To go');
  await menu.point('Tip');
  await menu.input({ type: 'adjust', by: 1 });
  await menu.point('Name');
  await menu.input({ type: 'set', value: 'Ada' }, { type: 'choose' });
  await menu.choose('Burger');
  expect(await printed()).toEqual([
    'Take away: true',
    'Tip: 15',
    'Name: Ada',
    'Selected Burger, item 2',
    'Ordered burger',
  ]);
  const row = (label) => menu.rows().find((each) => each.label === label);
  expect(row('Burger').description).toBe('On its way');
  expect(['Take away', 'Tip', 'Name'].map((label) => row(label).value)).toEqual([true, 15, 'Ada']);

  const oxide = (call) => probe.run(`exports['oxide-menu']:${call}`);
  await menu.point('Tip');
  await menu.input({ type: 'adjust', by: 1 });
  expect(oxide('updateItem(5, { value = 15 })')).toBe(true);
  expect(row('Tip').value).toBe(15);
  expect(oxide('updateItem(5, { step = 0 })')).toBe(false);
  expect(server.consoleText()).toContain(
    'updateItem, called by probe: "item.step" must be above 0',
  );
  expect([oxide(`isOpen('diner')`), oxide(`isOpen('other')`)]).toEqual([true, false]);

  await menu.choose('Specials');
  await menu.choose('Cherry pie');
  await menu.choose('Cherry pie');
  expect(menu.rows()).toMatchObject([{ description: '0 left', state: 'disabled' }]);
  await menu.input({ type: 'back' });
  await printed();
  await menu.choose('Ask for the bill');
  expect(await printed()).toEqual([
    'The bill is coming',
    'Selected Ask for the bill, item 8',
    'A menu closed',
  ]);
  await command('diner');
  await command('diner');
  expect(await printed()).toEqual(['Left the table', 'A menu closed']);

  // A menu that contains itself, whose callback waits and then answers with new items.
  oxide(`register('loop', {
    persist = true,
    items = {
      { label = 'Again', submenu = 'loop' },
      { label = 'Diner', submenu = 'diner-specials' },
      { label = '<b>Count</b>', own = 'mine' },
    },
    onSelect = function(item, index)
      Wait(0)
      note('selected', item.own, index)
      return { { label = 'Again', submenu = 'loop' }, { label = 'Counted' } }
    end,
  })`);
  expect(oxide(`open({ submenu = 'loop' })`)).toBe(true);
  for (let depth = 0; depth < 4; depth++) await menu.choose('Again');
  await example.stop();
  expect(row('Diner')).toMatchObject({ type: 'button', state: 'disabled' });
  await menu.choose('<b>Count</b>');
  await settle();
  expect(named(probe.notes(), 'selected')).toEqual([['mine', 3]]);
  expect(menu.labels()).toEqual(['Again', 'Counted']);

  player.emit('oxide-menu:client:close');
  expect(oxide(`open({ items = { { type = 'dial' } } })`)).toBe(false);
  expect(server.consoleText()).toContain('"menu.items.1.type" must be button, divider');
  expect([menu.view(), oxide('refresh()')]).toEqual([null, false]);
});
