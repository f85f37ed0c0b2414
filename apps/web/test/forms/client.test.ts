import { expect, test } from 'vitest';
import { installExample } from '../support/examples';
import { liveSetup } from '../support/game';

async function formsSetup() {
  const { server, dashboard } = await liveSetup();
  const { game } = server;
  const example = await installExample(game, 'forms', { provide: ['zyke_lib'] });

  async function join(characterId) {
    const player = await server.join(characterId);
    const page = player.nui('hotdrop');
    await page.post('ready');
    const view = () => page.messages.findLast(({ layer }) => layer === 'form')?.view;
    return {
      player,
      page,
      view,
      call: (name, ...args) => player.callExport('zyke_lib', name, ...args),
      submit: (button, answers, id = view().id) =>
        page.post('act', { layer: 'form', action: { id, button, answers } }),
      async open(command) {
        const before = view()?.id;
        player.executeCommand(command);
        await game.until(() => view() && view().id !== before, 'the form');
        return view();
      },
    };
  }

  let read = 0;
  async function nextLine() {
    await game.until(() => example.printed().length > read, 'a line');
    return example.printed()[read++];
  }
  const nextResult = async () => JSON.parse((await nextLine()).replace(/^\w+: /, ''));
  return { server, dashboard, game, example, join, nextLine, nextResult };
}

test("a script's form waits for its answer, and gives nil however else it ends", async () => {
  const { server, game, example, join, nextLine, nextResult } = await formsSetup();
  const { player, page, view, call, open, submit } = await join('ada');

  const { id, form } = await open('impound');
  expect([call('isFormOpen'), call('getOpenFormId')]).toEqual([true, id]);
  expect(player.nuiFocus).toMatchObject({ keyboard: true, cursor: true });
  expect(form.inputs[1].choices).toEqual([{ label: '(1) Player ada', value: 'ada' }]);
  await submit(0, { plate: 'DEAR', fee: 5001 });
  await submit(2, { plate: 'BUTTON' });
  await submit(0, { plate: 'STALE' }, 'form_0');
  call('closeFormById', 'form_0');
  await submit(1, { plate: 'XY 1', owner: 'ada', offences: ['2'], days: 0.5 });
  expect(await nextResult()).toEqual({
    _action: 'warn',
    plate: 'XY 1',
    owner: 'ada',
    offences: [310],
    days: 0.5,
    notes: '',
    notify: false,
  });
  expect([view(), player.nuiFocus, call('getOpenFormId')]).toEqual([null, undefined, null]);

  expect((await open('renameboat')).form).toMatchObject({
    hasCancel: false,
    closesOnBackdrop: false,
    buttons: [{ text: 'Rename', icon: 'save', color: '#15883f' }],
  });
  await submit(0, { berth: 'A-1', name: 'Gull' });
  expect(await nextResult()).toEqual({ berth: 'B-12', name: 'Gull' });

  const endings = [
    () => page.post('escape'),
    () => page.post('failed', { layer: 'form', error: 'TypeError' }),
    () => player.executeCommand('closeform'),
    () => player.executeCommand('offer 0.02'),
  ];
  for (const end of endings) {
    await open('renameboat');
    await end();
    expect(await nextLine()).toBe('renameboat: cancelled');
  }
  expect(await nextLine()).toBe('offer: cancelled');

  // A malformed form leaves the open one alone.
  await open('renameboat');
  expect(call('openForm', 'Bad', [{ type: 'date', name: 'a' }])).toBeNull();
  expect(server.consoleText()).toMatch(/openForm, called by \S+: "inputs.1.type" must be one of/);
  expect(call('isFormOpen')).toBe(true);

  await example.stop();
  await game.until(() => !player.nuiFocus, 'the focus');
  expect([view(), call('isFormOpen')]).toEqual([null, false]);

  const promised = call('openForm', 'From JavaScript', []);
  expect(call('isFormOpen')).toBe(true);
  await game.stopResource('hotdrop');
  expect([await promised, player.nuiFocus]).toEqual([null, undefined]);
});

test('the owner decides who gets the list of players, and asking is limited', async () => {
  const { game, join } = await formsSetup();
  const [ada, bob, cy] = [await join('ada'), await join('bob'), await join('cy')];
  const listed = async (who) => {
    const { form, notice } = await who.open('impound');
    return notice?.text ?? form.inputs[1].choices.map(({ value }) => value);
  };
  const refusal = 'The list of players is not available.';

  game.executeCommand('set hotdrop_player_list staff; add_ace identifier.license:ada staff allow');
  expect([await listed(ada), await listed(bob)]).toEqual([['ada', 'bob', 'cy'], refusal]);
  game.executeCommand('set hotdrop_player_list off; add_ace identifier.license:cy off allow');

  for (let ask = 0; ask < 10; ask++) cy.player.emitNet('hotdrop:wantPlayers');
  for (let tick = 0; tick < 40; tick++) await game.nextTick();
  const answers = JSON.stringify(cy.player.received).match(/players\\",[^\]]*/g);
  expect(answers).toEqual(Array(3).fill('players\\",null'));
});

test('a staff-made form stays through refusals and updates, until the server closes it', async () => {
  const { server, dashboard, game, join, nextLine } = await formsSetup();
  const staffForm = {
    label: 'Apply',
    command: 'apply',
    inputs: [{ type: 'text', name: 'why', label: 'Why' }],
    buttons: [
      { label: 'Send' },
      { label: 'Pay', showLocked: true, conditions: [{ type: 'ace', ace: 'rich' }] },
    ],
  };
  await dashboard.publish('form', 'apply', staffForm);
  await server.live();
  const { player, view, open, submit } = await join('ada');
  await open('impound');

  const { id } = await open('apply');
  expect(await nextLine()).toBe('impound: cancelled');
  await submit(1, { why: 'Duty' });
  await game.until(() => view().notice, 'the refusal');
  await dashboard.publish('form', 'apply', { ...staffForm, label: 'Enlist' });
  await game.until(() => view().form.title === 'Enlist', 'the update');
  expect(view()).toMatchObject({ id, notice: { tone: 'error' } });

  await submit(0, { why: 'Duty' });
  await game.until(() => !player.nuiFocus, 'the form to close');
  expect(view()).toBeNull();
});
