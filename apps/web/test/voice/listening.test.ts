import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { installExample } from '../support/examples';
import { startSpeechServer } from '../support/speech-server';
import { at, notify, playerSetup } from '../world/client-scripts';

const WEBM = Buffer.from('1a45dfa3000000000000', 'hex').toString('base64');
const EVENTS = `
  action:registered action:register-failed action:unregistered action:enabled-changed
  action:group-changed action:all-enabled command:executed noMatch recordingStarted
  recordingStopped error`;

const WATCHER = `
  for name in ([[${EVENTS}]]):gmatch('%S+') do
    AddEventHandler('onex-voiceInteraction:' .. name, function(...) note({ name, ... }) end)
  end
  AddEventHandler('voicesdk:onTranscript', function(...) note({ 'transcript', ... }) end)
  function take() local taken = heard; heard = {}; return taken end`;

const ADDING = `
  function add(name, phrase, layer)
    local trigger = { callback = function() end }
    return hotdrop:registerVoiceAction({ name = name, phrases = { phrase }, layer = layer, trigger = trigger })
  end`;

async function listeningSetup() {
  const setup = await playerSetup();
  const { player, startScript, ticks } = setup;
  const script = await startScript('watcher');
  script.run(WATCHER + ADDING);
  const events = () => script.run('return take()');

  /** Gives the name of the action that ran. */
  async function type(sentence) {
    player.executeCommand(`talk ${sentence}`);
    await ticks(2);
    return events().find(([name]) => name === 'command:executed')?.[1];
  }
  return { ...setup, script, events, type };
}

test("scripts' actions are registered, switched and run by typed sentences", async () => {
  const setup = await listeningSetup();
  const { dashboard, game, player, layer, startScript, script, events, type, ticks } = setup;
  const voiceKeys = () => Object.keys(player.keyMappings).filter((it) => /voice|talk/.test(it));
  const enable = (target, isOn) => script.run(`hotdrop:setActionEnabled('${target}', ${isOn})`);
  expect(voiceKeys()).toEqual([]);

  const name = 'onex-voiceInteraction-kiosk';
  const kiosk = await installExample(game, name, { provide: ['onex-voiceInteraction'] });
  await game.until(() => voiceKeys().length === 2, 'the keys');
  expect(events()).toEqual(
    ['order', 'close', 'paper'].map((it) => ['action:registered', `kiosk_${it}`, name]),
  );

  // Each event's arguments, and the box.
  player.executeCommand('talk');
  await game.until(() => player.nuiFocus?.keyboard, 'the box');
  const text = 'Order two waters';
  await player.nui('hotdrop').post('act', { layer: 'talk', action: { text } });
  const definition = expect.objectContaining({ group: 'kiosk_counter' });
  const values = { count: 2, item: 'water' };
  expect(events()).toEqual([
    ['transcript', text, 1],
    ['command:executed', 'kiosk_order', definition, expect.any(Number), 2, text, 1, values],
  ]);
  expect(player.nuiFocus).toBeUndefined();
  expect(layer('heard')).toEqual({ state: 'matched', sentence: text });
  await type('order 3 pretzel');
  await type('one newspaper');
  await expect
    .poll(kiosk.printed)
    .toEqual(['order 1: 2 of water', 'order 2: 3 of pretzel', 'player 1 wants the Daily']);

  player.executeCommand('talk lovely weather');
  await ticks(2);
  expect(events().at(-1)).toEqual([
    'noMatch',
    { transcript: 'lovely weather', confidence: 1, enabledGroups: ['kiosk_counter'] },
  ]);
  expect(layer('heard')).toMatchObject({ state: 'unmatched', sentence: 'lovely weather' });

  // Switches.
  expect(await type('close the kiosk')).toBe('kiosk_close');
  expect(await type('one newspaper')).toBeUndefined();
  enable('kiosk_paper', false);
  enable('#kiosk_counter', true);
  enable(`@${name}`, false);
  enable('*', true);
  expect(events()).toEqual([
    ['action:group-changed', 'kiosk_counter', true],
    ['action:enabled-changed', 'kiosk_order', false],
    ['action:enabled-changed', 'kiosk_close', false],
    ['action:all-enabled'],
  ]);
  enable('*', false);
  script.run(`TriggerEvent('onex-voiceInteraction:action:setEnabled', 'kiosk_paper', true)`);
  const listed = script.run('return hotdrop:getVoiceActions().data');
  expect(listed.filter(({ enabled }) => enabled)).toMatchObject([{ name: 'kiosk_paper' }]);
  enable('*', true);

  // Of equal matches the higher layer's wins, and a resource takes its actions and switches along.
  const rival = await startScript('rival');
  rival.run(`${ADDING} add('rival_order', 'order {count} {item}', 'phone')`);
  expect(await type('order one water')).toBe('rival_order');
  enable('layer:kiosk', true);
  expect(await type('order one water')).toBe('kiosk_order');
  rival.run(`hotdrop:setActionEnabled('layer:kiosk', false)`);
  expect(await type('order one water')).toBe('rival_order');
  await game.stopResource('rival');
  await expect.poll(events).toContainEqual(['action:unregistered', '@rival']);
  expect(await type('order one water')).toBe('kiosk_order');

  // Refusals name their cause.
  for (const [call, cause] of [
    [`add('kiosk_order', 'hello')`, `${name} has an action`],
    [`add('#mine', 'hello')`, '"action.name" must be'],
    [`add('mine', 'buy {')`, 'Braces hold'],
    [`hotdrop:registerAction({ name = 'mine', phrases = 'hi', trigger = {} })`, 'action.trigger'],
  ]) {
    const error = expect.stringContaining(cause);
    expect(script.run(`return ${call}`)).toEqual({ success: false, error });
    expect(events()).toEqual([['action:register-failed', expect.any(String), error]]);
  }

  // A trigger that fails does not stop the others.
  script.run(`
    exports('wave', function(params) waved = params end)
    AddEventHandler('waved', function(params, data) told = data.transcript end)
    hotdrop:registerAction({ name = 'wave', phrases = 'wave to {friend}', trigger = {
      callback = function() error('Broken') end,
      event = { name = 'waved' },
      export = { resource = 'watcher', name = 'wave', params = { hand = 'left' } },
    } })`);
  await type('wave to bob');
  expect(script.run('return { waved, told }')).toEqual([
    { friend: 'bob', hand: 'left' },
    'wave to bob',
  ]);
  script.run(`TriggerEvent('onex-voiceInteraction:action:unregister', 'wave')`);
  expect(await type('wave to bob')).toBeUndefined();
  expect(player.received.filter(({ args }) => String(args).includes('"heard"'))).toEqual([]);

  // With staff's phrases the server is asked first, and only one of the two acts.
  await dashboard.publish('npc', 'clerk', { label: 'Clerk', model: 'clerk', position: at(1, 0) });
  const entries = [{ label: 'Paper', phrases: ['one newspaper'], actions: notify('Sold out') }];
  await dashboard.publish('voice', 'desk', { label: 'Desk', npcs: ['clerk'], entries });
  await expect.poll(() => player.received.some(({ args }) => /voice.desk/.test(args))).toBe(true);
  await ticks(2);
  const outcomes = [];
  for (const sentence of ['one newspaper', 'close the kiosk', 'a', 'b', 'c', 'd']) {
    player.executeCommand(`talk ${sentence}`);
  }
  await game.until(() => {
    outcomes.push(...events().filter(([event]) => /executed|error/.test(event)));
    return outcomes.length >= 3;
  }, 'the answers');
  expect(outcomes.map(([, what]) => what)).toEqual(['rate_limited', 'desk', 'kiosk_close']);
  expect(kiosk.printed().filter((line) => line.includes('Daily'))).toHaveLength(1);
});

test('a recording becomes an action, or a named error', async () => {
  const { dashboard, game, player, layer, script, events } = await listeningSetup();
  const speech = await startSpeechServer();
  onTestFinished(speech.close);
  script.run(`add('greet', 'good morning')`);
  speech.hears = 'Good morning.';

  const report = (action) =>
    player.nui('hotdrop').post('act', {
      layer: 'microphone',
      action: { ...action, take: layer('microphone').take },
    });

  async function hold() {
    events();
    player.holdKey('J');
    await game.until(() => layer('microphone')?.isHeld, 'the microphone');
  }

  async function speak() {
    await hold();
    await report({ type: 'started' });
    await sleep(320);
    player.releaseKey('J');
    await game.until(() => !layer('microphone').isHeld, 'the release');
    await report({ type: 'recorded', audio: WEBM });
    await game.until(() => layer('heard').state !== 'waiting', 'the answer');
    expect(layer('microphone')).toBeNull();
    return events();
  }

  await hold();
  player.releaseKey('J');
  await game.until(() => !layer('microphone'), 'a tap to end');
  expect(layer('heard').note).toBe('Hold the key down while you speak.');

  await hold();
  await report({ type: 'failed', reason: 'NotAllowedError' });
  player.releaseKey('J');
  expect(events()).toEqual([['error', 'microphone_unavailable', layer('heard').note]]);

  expect((await speak()).at(-1)).toEqual(['error', 'service_unavailable', layer('heard').note]);

  await speech.serve(dashboard.api);
  expect((await speak()).map((event) => event.slice(0, 2))).toEqual([
    ['recordingStarted'],
    ['recordingStopped'],
    ['transcript', 'Good morning.'],
    ['command:executed', 'greet'],
  ]);
  expect(speech.recordings.map(({ audio }) => audio.toString('base64'))).toEqual([WEBM]);

  // The server's own limits, as a client meets them that keeps to none.
  const answerTo = (id) =>
    player.received
      .flatMap(({ args }) => String(args[0]).split('\n'))
      .find((line) => line.startsWith(`["transcript",${id},`));
  async function upload(id, audio) {
    player.emitNet('hotdrop:recording', id, audio);
    await game.until(() => answerTo(id), 'the answer');
    return JSON.parse(answerTo(id))[2].error;
  }
  expect(await upload(101, `GkXf${'A'.repeat(64_000)}`)).toBe('invalid_audio');
  speech.override = () => new Response('', { status: 500 });
  player.emitNet('hotdrop:recording', 102, WEBM);
  expect(await upload(103, WEBM)).toBe('rate_limited');
  await expect.poll(() => answerTo(102)).toContain('service_failed');
  const errors = [];
  for (let id = 104; id < 110; id++) errors.push(await upload(id, 'not audio'));
  expect(errors.at(0)).toBe('invalid_audio');
  expect(errors.at(-1)).toBe('rate_limited');
});
