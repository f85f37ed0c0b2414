import { expect, onTestFinished, test } from 'vitest';
import { installExample } from '../support/examples';
import { fed } from '../support/feed';
import { startSpeechServer } from '../support/speech-server';
import { east, npcSetup, standingAt } from '../world/npc-support';

const CLERK = {
  label: 'Clerk',
  model: 'a_f_y_hipster_01',
  position: east(1),
  bucket: -1,
  voice: { maxDistance: 20, volume: 0.5, rate: 2 },
  interaction: { actions: [{ type: 'say', text: 'Good morning.' }] },
};

/** Stands in for a page's playback, which runs only in a browser. */
function listenerOf({ player, shown }) {
  const page = player.nui('hotdrop');
  const commands = (kind) =>
    page.messages.flatMap(({ command }) => (command?.do === kind ? [command] : []));
  return {
    player,
    commands,
    subtitles: () => shown('subtitles')?.lines.map(({ speaker, text }) => [speaker, text]) ?? [],
    report: (state, more = {}) =>
      page.post('sound', { id: commands('play').at(-1).id, state, seconds: 1, ...more }),
    audioBytes: () =>
      player.received
        .filter(({ name }) => name === 'hotdrop:clips')
        .map(({ args }) => args[0].length),
    call: (name, ...args) => player.callExport('hotdrop', name, ...args),
  };
}

test('lines are subtitled at once, and spoken when there is a service', async () => {
  const { dashboard, server, api, join, until, script, settle } = await npcSetup();
  const service = await startSpeechServer();
  onTestFinished(() => service.close());
  await dashboard.publish('npc', 'clerk', CLERK);
  const ada = listenerOf(await join('ada'));
  const near = listenerOf(await join('near', { position: standingAt(east(11)) }));
  const far = listenerOf(await join('far', { position: standingAt(east(30)) }));
  const apart = listenerOf(await join('apart'));
  (await script('probe', { server: '' })).run(`SetPlayerRoutingBucket(${apart.player.id}, 7)`);
  const example = await installExample(server.game, 'speech');
  const printed = (line) => until(() => example.printed().includes(line), line);
  const plays = (who, count) => until(() => who.commands('play').length === count, 'the sound');
  const clerk = () => ada.player.peds[0];
  const linesOf = (who) => fed(who.player, 'speech').flatMap(({ text }) => text ?? []);
  const hush = () => [ada, near, apart].map((who) => who.call('stopSpeech'));
  await until(clerk, 'the ped');

  // Unused, it sends nothing.
  expect([fed(ada.player, 'speech'), ada.audioBytes(), ada.commands('play')]).toEqual([[], [], []]);

  // Without a service: the subtitle, the lips and the error, in range and in the bucket.
  await until(() => ada.player.nui('hotdrop').messages.some((it) => it.layer === 'prompt'), 'E');
  ada.player.pressKey('E');
  await printed('tts:error | not_set_up | Good morning.');
  await until(() => clerk().facialAnimation?.name === 'mic_chatter', 'the lips');
  expect(clerk().animation.dictionary).toBe('gestures@f@standing@casual');
  expect([ada, near, far, apart].map((who) => who.subtitles())).toEqual([
    [['Clerk', 'Good morning.']],
    [['Clerk', 'Good morning.']],
    [],
    [],
  ]);
  expect(hush().map(({ data }) => data.stopped)).toEqual([1, 1, 0]);
  expect(clerk()).toMatchObject({
    facialAnimation: { name: 'mood_normal_1' },
    animation: undefined,
    scenario: 'WORLD_HUMAN_CLIPBOARD',
  });
  expect([ada.subtitles(), example.printed().at(-1)]).toEqual([[], 'tts:stop']);

  // A slow service holds up no subtitle, and one request serves every listener.
  await service.serve(api);
  await settle();
  let answer = () => {};
  service.pause = new Promise((resolve) => {
    answer = resolve;
  });
  const welcome = 'Everything here is for sale, and nothing at all is free. '.repeat(3).trim();
  server.game.executeCommand(`announce clerk ${welcome}`);
  await until(() => service.utterances.length && ada.subtitles().length, 'the request');
  expect(ada.commands('play')).toEqual([]);
  answer();
  await plays(ada, 1);
  await plays(near, 1);
  expect(service.utterances).toEqual([{ input: welcome, voice: 'nova', speed: 2 }]);
  expect(Math.max(...ada.audioBytes())).toBe(8192);
  expect(near.commands('play')[0].mix).toEqual({ gain: 0.25, pan: -0.84 });

  // It follows the camera while it plays, and not after.
  await near.report('started');
  await printed(`tts:start | ${welcome}`);
  near.player.heading = 180;
  await until(() => near.commands('mix').at(-1)?.mix.pan === 0.84, 'the other ear');
  await near.report('ended');
  await printed(`tts:end | ${welcome}`);
  near.player.heading = 0;
  await settle();
  expect(near.commands('mix')).toHaveLength(1);
  await ada.report('failed', { error: 'EncodingError' });
  await printed(`tts:error | playback | ${welcome}`);

  // The same words again are neither made nor sent again, and a private line stays private.
  hush();
  const [bytes, overheard] = [ada.audioBytes(), linesOf(near)];
  expect(server.call('SpeakToPlayer', ada.player.id, welcome, 'clerk')).toBe(true);
  await plays(ada, 2);
  expect([service.utterances.length, ada.audioBytes()]).toEqual([1, bytes]);
  const { key } = fed(ada.player, 'speech').at(-1).voiced;
  far.player.emitNet('hotdrop:wantClip', key);
  await settle();
  expect([linesOf(near), far.audioBytes()]).toEqual([overheard, []]);
  expect(server.call('SpeakAsNpc', 'nobody', 'Hello')).toBe(false);
  hush();

  // A script's lines take turns, for that client alone.
  ada.player.executeCommand('narrate One.');
  ada.player.executeCommand('narrate Two.');
  await until(() => ada.subtitles().length === 2, 'both subtitles');
  await plays(ada, 3);
  await settle();
  expect(ada.commands('play').slice(2)).toMatchObject([{ mix: { gain: 1, pan: 0 } }]);
  await ada.report('ended');
  await plays(ada, 4);
  expect(linesOf(near)).toEqual(overheard);
  expect(ada.call('speak', 'x'.repeat(301)).error).toBe('"text" must be from 1 to 300 characters');
  expect(ada.call('speak', 'Hi', { rate: 9 }).error).toBe('"options.rate" must be from 0.25 to 4');

  // A client cannot have more made than its allowance.
  const timbre = { gender: 'male', rate: 1, pitch: 1 };
  for (let count = 0; count < 12; count++) {
    far.player.emitNet('hotdrop:wantSpeech', { id: `c${count}`, text: `${count}`, timbre });
  }
  await until(() => fed(far.player, 'speech').length === 12, 'every answer');
  const refused = fed(far.player, 'speech').filter((it) => it.voiced.error === 'rate_limited');
  expect(refused).toHaveLength(6);

  // A failing service leaves the subtitle, and an NPC may be told to stay out of its scenario.
  service.override = () => new Response('', { status: 500 });
  near.call('speak', 'Well?', { entity: near.player.peds[0].handle, returnToIdle: false });
  await printed('tts:error | failed | Well?');
  expect([near.subtitles(), near.player.peds[0].scenario]).toEqual([
    [['Clerk', 'Well?']],
    undefined,
  ]);

  // A 3D sound is a resource's file, and goes with the resource, as its lines do.
  ada.player.executeCommand('chime');
  await plays(ada, 5);
  const { file, mix } = ada.commands('play').at(-1);
  expect(ada.player.nui('hotdrop').load(file.url).length).toBeGreaterThan(4000);
  expect(mix).toEqual({ gain: 0.5, pan: -0.85 });
  await ada.report('started', { seconds: null });
  ada.player.executeCommand('hush');
  await printed('audio3d:end | chime');
  ada.player.executeCommand('chime');
  await plays(ada, 6);
  await ada.report('failed', { error: 'No such file' });
  await printed('audio3d:error | chime | No such file');
  expect(example.printed()).toContain('audio3d:start | chime');
  ada.player.executeCommand('chime');
  ada.player.executeCommand('narrate One.');
  await plays(ada, 8);
  await example.stop();
  await until(() => ada.commands('stop').length === 8, 'every sound to stop');
  expect([ada.call('isSpeaking'), ada.subtitles()]).toEqual([false, []]);
});
