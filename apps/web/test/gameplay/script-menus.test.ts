import { expect, test } from 'vitest';
import { installExample } from '../support/examples';
import { menuPage } from '../support/menu';
import { playerSetup } from '../world/client-scripts';
import { charge, forging, give, progress, published } from './support';

const [RIGHT, BACK, CHOOSE] = [{ type: 'adjust', by: 1 }, { type: 'back' }, { type: 'choose' }];

async function setUp() {
  const world = await playerSetup();
  const { game, player } = world;
  const example = await installExample(game, 'ak47_lib-workshop', { provide: ['ak47_lib'] });
  const menu = await menuPage(player);
  let read = 0;
  return {
    ...world,
    example,
    menu,
    call: (name, ...args) => player.callExport('hotdrop', name, ...args),
    focus: () => player.nuiFocus && [player.nuiFocus.cursor, player.nuiKeepsInput],
    async command(text) {
      player.executeCommand(text);
      await game.nextTick();
      await menu.settle();
    },
    /** Since the last call. */
    printed() {
      const lines = example.printed().slice(read);
      read += lines.length;
      return lines;
    },
  };
}

test("a script's menus call back as ak47_lib documents, and go with their resource", async () => {
  const { server, example, player, menu, call, focus, command, printed } = await setUp();

  await command('workshop');
  expect([call('GetOpenMenu'), focus()]).toEqual(['workshop', [true, false]]);
  expect(menu.rows()[0].panel.image).toBe('https://cfx-nui-ak47_lib-workshop/coupe.svg');
  await menu.choose('Respray');
  await menu.choose('Repair');
  expect([menu.rows()[1].progress.percent, menu.pointed()]).toEqual([70, 'Repair']);
  await menu.choose('Order parts');
  expect(call('GetOpenMenu')).toBe('workshop_parts');
  await menu.input(BACK);
  expect(menu.pointed()).toBe('Order parts');
  await menu.choose('Tow to the yard');
  expect([call('GetOpenMenu'), focus()]).toEqual([null, undefined]);
  await command('workshop');
  await command('workshop');
  expect(printed()).toEqual([
    'Engine at 70%',
    'Towing to 401.5, -1631.5',
    'Workshop closed by the script',
  ]);

  await command('tuning');
  expect(focus()).toEqual([false, true]);
  await menu.input(CHOOSE);
  await menu.point('Window tint');
  await menu.input(RIGHT, RIGHT, CHOOSE);
  expect(printed()).toEqual([
    'Looking at option 1',
    'neon is on',
    'Looking at option 2',
    'Trying tint 3',
    'Trying tint 1',
    'Fitted tint 1',
  ]);
  await command('tuning');
  const values = () => menu.rows().map(({ value }) => value);
  expect(values().slice(0, 2)).toEqual([true, 0]);
  await menu.choose('Undo all');
  expect(values().slice(0, 2)).toEqual([false, 1]);
  await menu.input(BACK);
  await command('tuning');
  await menu.escape();
  expect(printed().filter((line) => line.includes('closed'))).toEqual([
    'Tuning closed by Backspace',
    'Tuning closed by Escape',
  ]);

  await command('bill');
  await menu.input(BACK);
  await menu.escape();
  expect([call('GetOpenMenu'), focus()]).toEqual(['workshop_bill', [false, false]]);
  await example.stop();
  await server.game.until(() => !player.nuiFocus, 'the focus to be given back');
  expect([menu.view(), call('ShowMenu', 'tuning')]).toEqual([null, false]);
});

test('a malformed menu names its resource and field, and a careless one harms nothing', async () => {
  const { game, player, menu, call, focus, command, startScript, ticks } = await setUp();
  const script = await startScript('careless');
  function refusal(code) {
    expect(script.run(`return hotdrop:${code}`)).toBe(false);
    return game.console.at(-1).text;
  }
  expect(
    refusal("RegisterContext({ id = 'a', options = { option('A'), { icon = 'car' } } })"),
  ).toBe('RegisterContext, called by careless: "data.options.2.title" must be a string');
  expect(
    refusal(
      "RegisterMenu({ id = 'a', options = { option('A', { values = { 'x' }, defaultIndex = 2 }) } })",
    ),
  ).toMatch('"data.options.1.defaultIndex" must be from 1 to 1');
  expect(refusal("RegisterMenu({ id = 'a', options = {}, position = 'middle' })")).toMatch(
    '"data.position" must be one of top-left',
  );
  expect(refusal("SetMenuOptions('a', {})")).toMatch('no menu is registered as "a"');
  expect(refusal("SetMenuOptions('tuning', option('A'), 9)")).toMatch('must be from 1 to 6');

  script.run(`
    hotdrop:RegisterMenu({ id = 'a', options = {
      option('Lost', { menu = 'nowhere' }),
      option('Once', { onSelect = function() note('once') error('oops') end }),
    } }, function(selected) note(selected) end)
    hotdrop:ShowMenu('a')`);
  await menu.choose('Lost');
  expect(game.console.at(-1).text).toMatch(/careless failed: no menu is registered as "nowhere"/);
  expect(script.run('return IsControlEnabled(0, 200)')).toBe(false);

  // A second Enter is on its way before the page hears that the menu has closed.
  const events = [{ type: 'choose', path: ['2'] }];
  const action = { opening: menu.view().opening, step: 9, cursor: ['2'], isTyping: false, events };
  const report = () => player.nui('hotdrop').post('act', { layer: 'menu', action });
  await Promise.all([report(), report()]);
  expect(script.heard()).toEqual(['Lost', 1, 'once', 2]);
  await ticks(4);
  const { frameCallbacks } = player.work;
  await ticks(4);
  expect([focus(), player.work.frameCallbacks]).toEqual([undefined, frameCallbacks]);

  await command('tuning');
  await report();
  player.emit('Inventory:Toggle', false);
  await game.until(() => menu.view().isCovered, 'the inventory to cover the menu');
  expect(focus()).toEqual([true, false]);
  await menu.escape();
  expect([call('GetOpenMenu'), menu.view().isCovered]).toEqual(['tuning', false]);
  expect(focus()).toEqual([false, true]);
});

test("the server closes staff's menus, so a choice outlasts its progress bar", async () => {
  const world = await setUp();
  const { server, player, menu, focus, command } = world;
  const slow = { label: 'Slow', actions: [progress(0.2), give('water')] };
  const dear = { label: 'Dear', actions: [charge(1_000_000)] };
  const entries = [{ label: 'More', entries: [slow] }, dear];
  await published(world, 'menu', 'bar', { input: 'keyboard', entries });
  async function open() {
    server.call('OpenPublishedMenu', player.id, 'bar');
    await server.game.until(() => menu.view()?.menu.entries.length === 2, 'the menu');
  }

  await open();
  await menu.choose('More');
  await menu.choose('Slow');
  await server.game.until(() => server.count('ada', 'water') === 1, 'the water');
  await server.game.until(() => !menu.view(), 'the menu to close');

  await open();
  await menu.choose('Dear');
  await server.game.until(() => menu.view().notice, 'the refusal');
  expect(menu.view().notice.tone).toBe('error');

  await command('workshop');
  await server.game.until(() => forging(player).screen() === null, 'the server to hear of it');
  expect([menu.view().menu.title, focus()]).toEqual(['Workshop', [true, false]]);
});
