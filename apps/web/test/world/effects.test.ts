import { expect, test } from 'vitest';
import { east, npcSetup } from './npc-support';

/** A player beside an NPC, and a way to have that NPC run some actions. */
async function effectSetup(options = {}) {
  const setup = await npcSetup(options);
  const { dashboard, script, join, until } = setup;
  const probe = await script('probe', {
    client: `watch('greet')
      RegisterCommand('wave', function(_, args) note('wave', args[1]) end)
      exports('ring', function(times) note('ring', times) end)`,
  });
  const { player, prompt, shown } = await join('a');
  let edits = 0;

  async function perform(...actions) {
    const label = `Edit ${++edits}`;
    const { x, y } = player.position;
    const interaction = { label, actions };
    await dashboard.publish('npc', `npc${edits}`, { label, position: { x, y }, interaction });
    if (edits > 1) await dashboard.remove('npc', `npc${edits - 1}`);
    await until(() => prompt() === label, 'the prompt');
    player.pressKey('E');
  }
  return { ...setup, ...probe.on(player), player, prompt, shown, perform };
}

test('client actions run in order, and a missing export stops none of them', async () => {
  const { server, player, notes, perform, until } = await effectSetup();
  player.health = 190;
  await perform(
    { type: 'export', side: 'client', export: 'nobody.nothing' },
    { type: 'clientEvent', event: 'greet', args: ['hi', 2] },
    { type: 'command', command: 'wave {source}' },
    { type: 'export', side: 'client', export: 'probe.ring', args: [3] },
    { type: 'status', status: 'health', amount: 50 },
    { type: 'status', status: 'health', amount: -30 },
    { type: 'status', status: 'armour', amount: 40 },
  );
  await until(() => player.armour === 40, 'the armour');
  expect(player.health).toBe(170);
  expect(notes()).toEqual([
    ['greet', 'hi', 2],
    ['wave', String(player.id)],
    ['ring', 3],
  ]);
  expect(server.consoleText()).toContain('The export nothing of nobody failed');
});

test('a teleport finds the ground, brings the car, and is undone by a stop', async () => {
  const ground = (x) => (x > 1000 ? 250 : 29);
  const { server, player, run, perform, until } = await effectSetup({ ground });
  const car = player.addMapEntity({ kind: 'vehicle', model: 'adder', position: player.position });
  run(`SetPedIntoVehicle(PlayerPedId(), ${car}, -1)`);
  const carState = () =>
    run(
      `{ GetVehiclePedIsIn(PlayerPedId()), GetEntityHeading(${car}), IsEntityPositionFrozen(${car}) }`,
    );

  await perform({ type: 'teleport', position: { x: 2000, y: 0 }, heading: 45 });
  await until(() => player.position.x === 2000 && !player.screenFaded, 'the arrival');
  expect([player.position.z, carState()]).toEqual([251, [car, 45, false]]);

  await perform({ type: 'teleport', position: east(0) });
  await until(() => player.position.x < 2000, 'the way back');
  await server.game.stopResource('hotdrop');
  expect([player.position.x, player.screenFaded, carState()]).toEqual([
    2000,
    false,
    [car, 45, false],
  ]);
});

test('a progress bar poses and holds the player, and leaves nothing behind', async () => {
  const { server, player, run, prompt, shown, perform, until } = await effectSetup({
    objectModels: ['prop_burger'],
  });
  const bar = { type: 'progress', label: 'Eating', seconds: 60 };
  const eating = { animation: { dictionary: 'food', clip: 'eat' }, prop: { model: 'prop_burger' } };
  const water = { type: 'give', item: 'water' };
  const leftOver = () => [player.animation, player.ped.scenario, player.objects, player.heldModels];
  const NOTHING = [undefined, undefined, [], []];
  const canWalk = () => Boolean(run('IsControlEnabled(0, 31)'));

  await perform({ ...bar, ...eating }, water);
  await until(() => player.animation && player.objects.length, 'the pose');
  expect(player.objects).toMatchObject([{ attachedTo: player.ped.handle }]);
  expect([shown('progress').label, prompt(), canWalk()]).toEqual(['Eating', undefined, false]);
  player.pressKey('X');
  await until(() => !shown('progress') && canWalk(), 'the bar to be cancelled');
  expect([leftOver(), server.count('a', 'water')]).toEqual([NOTHING, 0]);

  await perform({ ...bar, seconds: 0.8, canCancel: false, canMove: true, scenario: 'SIT' }, water);
  await until(() => player.ped.scenario === 'SIT', 'the scenario');
  expect(player.ped.idlesForever).toBe(true);
  expect(canWalk()).toBe(true);
  player.pressKey('X');
  await until(() => !shown('progress'), 'the bar to finish');
  expect([leftOver(), server.count('a', 'water')]).toEqual([NOTHING, 1]);

  await perform({ ...bar, ...eating });
  await until(() => player.objects.length, 'the prop');
  await server.game.stopResource('hotdrop');
  expect(leftOver()).toEqual(NOTHING);
});
