import { expect, test } from 'vitest';
import { menuSetup } from './menu-support';

const RIGHT = { type: 'adjust', by: 1 };
const BACK = { type: 'back' };

// Counts what leaves the resource. The include looks `exports` up at each use.
const DRAWING = `
  crossings, isDrawing = 0, true
  local real = exports
  exports = setmetatable({}, { __index = function(_, name)
    crossings = crossings + 1
    return real[name]
  end })
  function ignore() end
  rows = { { 'Fixed', '/', 0, 9, 4, ignore }, { 'Two', '', nil, ignore } }
  rows[3] = { 'Deeper', rows }
  mine = pMenu({ backfunction = function() note('back') end })
  mine.show()
  CreateThread(function()
    while true do
      if isDrawing then mine.draw({ 'Probe', rows }) end
      Wait(0)
    end
  end)`;

test('a script written for paradise-menu runs unchanged, and only changes are sent', async () => {
  const include = "client_script '@paradise-menu/menu.lua'";
  const setup = await menuSetup('paradise-menu-workshop', ['paradise-menu'], include);
  const { menu, player, command, printed, probe, settle, server, example } = setup;
  const sent = () => player.nui('hotdrop').messages.filter(({ layer }) => layer === 'menu').length;

  async function press(...inputs) {
    for (const input of inputs) {
      await (typeof input === 'string' ? menu.choose(input) : menu.input(input));
      await settle();
    }
  }

  async function sentInFrames(count) {
    const before = sent();
    for (let frame = 0; frame < count; frame++) await server.game.nextTick();
    return sent() - before;
  }

  for (const way of ['include', 'export']) {
    const before = sent();
    await command(`workshop ${way}`);
    expect(await printed()).toEqual(['Previewing paint 1']);
    expect(menu.view().menu).toMatchObject({
      banner: 'Workshop',
      title: 'Sultan',
      input: 'keyboard',
      position: { x: 0.14, y: expect.closeTo(0.15), width: 0.22 },
      visibleRows: 8,
      repeatMs: 150,
      colors: { bannerBackground: '#125e54ff' },
    });
    expect(menu.rows().slice(4, 6)).toMatchObject([
      { type: 'header', label: 'This car', isCentred: true },
      { label: 'Mileage', aside: '48,210', state: 'readOnly' },
    ]);
    expect([await sentInFrames(30), sent() - before]).toEqual([0, 1]);

    await press({ type: 'adjust', by: -1 }, { type: 'choose' });
    expect(await printed()).toEqual(['Previewing paint 3', 'Fitted paint 3']);
    expect(sent() - before).toBe(2);
    await press({ type: 'move', by: 1 }, RIGHT, { type: 'move', by: 1 }, { type: 'set', value: 1 });
    expect(await printed()).toEqual([
      'Previewing armour 2',
      'Previewing armour 3',
      'Previewing tint 0.5',
      'Previewing tint 1.0',
    ]);

    await press('Service', 'Back');
    expect([menu.pointed(), await printed()]).toEqual(['Service', ['Went in', 'Went back']]);
    await press('Service', 'More');
    expect(JSON.stringify(menu.view())).toContain('Are you sure?');
    await press('Undo all changes');
    expect(menu.rows().slice(0, 3)).toMatchObject([{ value: 0 }, { value: 2 }, { value: 0.5 }]);
    expect(await printed()).toEqual(['Went in', 'Went in', 'Previewing paint 1']);
    await press(BACK);
    expect([menu.view(), await printed()]).toEqual([null, ['Went back', 'Hidden']]);
  }

  probe.run(DRAWING);
  await settle();
  const crossings = probe.run('crossings');
  expect([await sentInFrames(30), probe.run('crossings') - crossings]).toEqual([0, 0]);
  await press(RIGHT);
  expect(menu.rows()[0].value).toBe(4);
  await press(BACK, 'Deeper', 'Deeper', 'Deeper', 'Two');
  expect(probe.notes()).toEqual([['back']]);

  probe.run('isDrawing = false');
  await settle();
  expect([menu.view(), player.nuiFocus]).toEqual([null, undefined]);
  probe.run('isDrawing = true');
  await settle();
  expect([menu.pointed(), probe.run('#mine.path')]).toEqual(['Two', 3]);

  // Of two that are drawn, the newer stays until it is gone.
  await command('workshop export');
  expect([menu.view().menu.title, await sentInFrames(10)]).toEqual(['Sultan', 0]);
  await press('Service');
  await menu.choose('Repair');
  await server.game.until(() => example.printed().includes('Repaired'), 'the repair');
  await example.stop();
  await settle();
  expect(menu.view().menu.title).toBe('Probe');

  probe.run('mine.disable()');
  await settle();
  expect([menu.view().menu.isDisabled, player.nuiFocus]).toEqual([true, undefined]);
  probe.run('mine.enable(); mine.root()');
  await settle();
  expect([menu.view().menu.isDisabled, menu.pointed()]).toEqual([false, 'Fixed']);

  probe.run(`rows[2] = { 'Colour', { 'Red' }, 2, ignore }`);
  await settle();
  expect([menu.view(), probe.run('mine.visible()')]).toEqual([null, false]);
  expect(server.consoleText()).toContain('called by probe: "menu.2.2.3" must be an index');
  expect(() => probe.run(`pMenu({ color = { item = { r = 'red' } } })`)).toThrow();
  expect(server.consoleText()).toContain('"options.color.item.r" must be a number');

  probe.run(`rows[2] = { 'Label' }; mine.show()`);
  await settle();
  expect(menu.labels()).toEqual(['Fixed', 'Label', 'Deeper']);
  probe.run('mine.hideAll()');
  expect(menu.view()).toBeNull();
});
