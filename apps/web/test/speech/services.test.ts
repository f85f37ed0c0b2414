import { describe, expect, onTestFinished, test } from 'vitest';
import { SYSTEM_ACTOR } from '../../src/server/auth/actor';
import { createLog } from '../../src/server/log';
import { openServices } from '../../src/server/services';
import { findEspeak } from '../../src/server/speech/espeak';
import { AT_ONCE, Gate, PER_MINUTE } from '../../src/server/speech/gate';
import { SpeechServices } from '../../src/server/speech/speech';
import { Synthesiser } from '../../src/server/speech/synthesiser';
import { readWav } from '../../src/server/speech/wav';
import { scratchFolder } from '../support/cleanup';
import { toneWav } from '../support/speech-server';
import { KEY, line, RECORDING, readOgg, speechServer, stall } from './support';

const VOICES = { model: 'tts-1', maleVoice: 'onyx', femaleVoice: 'nova' };
const atOnce = (work) => work(new AbortController().signal);

async function setUp(deadlineMs = undefined) {
  const service = await speechServer();
  const services = await openServices({ dataDir: await scratchFolder() });
  onTestFinished(services.db.close);
  const logLines = [];
  const log = createLog((text) => logLines.push(text));
  const speech = await SpeechServices.open(services, log, deadlineMs);
  const choose = (name, choice) =>
    speech.change(SYSTEM_ACTOR, name, {
      engine: 'server',
      address: service.address,
      key: KEY,
      ...choice,
    });
  await choose('transcription', { model: 'whisper-1', language: 'de' });
  await choose('synthesis', VOICES);
  return {
    service,
    speech,
    logLines,
    choose,
    hear: (audio = RECORDING) => speech.transcribe('main', audio),
    say: (text, more = {}) => speech.synthesise('main', line(text, more)),
  };
}

test('a recording becomes words, with a confidence where the answer allows one', async () => {
  const { service, hear, choose } = await setUp();
  expect(await hear()).toEqual({
    ok: true,
    text: 'Give me two waters.',
    confidence: expect.closeTo(Math.exp(-0.1)),
  });
  expect(service.recordings).toMatchObject([{ name: 'speech.wav', language: 'de' }]);
  expect(service.recordings[0].audio.toString('base64')).toBe(RECORDING);

  await hear(Buffer.from('1a45dfa39f', 'hex').toString('base64'));
  expect(service.recordings[1].name).toBe('speech.webm');
  expect(await hear(btoa('#!/bin/sh'))).toEqual({ ok: false, error: 'bad_input' });

  service.certainty = { avg_logprob: -1.4, no_speech_prob: 0.9 };
  expect(await hear()).toEqual({ ok: true, text: '', confidence: null });

  // This model refuses the verbose answer, and is asked for it only once.
  await choose('transcription', { model: 'gpt-4o-transcribe' });
  service.requests = 0;
  await hear();
  expect(await hear()).toEqual({ ok: true, text: 'Give me two waters.', confidence: null });
  expect(service.requests).toBe(3);

  const segments = [' Two wa', 'ters', ' [BLANK_AUDIO]'].map((text) => ({ text }));
  service.override = () => Response.json({ text: ' Two wa\nters\n [BLANK_AUDIO]\n', segments });
  expect(await hear()).toMatchObject({ text: 'Two waters' });
});

test('every way of failing has a name, and a cause for staff that holds no key', async () => {
  const { service, speech, hear, say, logLines } = await setUp();
  const elsewhere = await speechServer();
  const json = (body, status) => () => Response.json(body, { status });
  const failures = [
    [() => Response.redirect(elsewhere.address, 307), 'failed', 'a redirect'],
    [
      json({ error: { message: `Bad key ${KEY.slice(0, 9)}**` } }, 401),
      'failed',
      'refused the key',
    ],
    [json({ error: { message: `${KEY} has no credit` } }, 429), 'busy', '[key] has no credit'],
    [json({ detail: 'No such model' }, 404), 'failed', 'It says: No such model'],
    [json({ detail: [{ msg: 'Too fast' }] }, 422), 'failed', 'It says: Too fast'],
    [json({ error: 'cannot read it' }, 200), 'failed', 'It says: cannot read it'],
    [() => new Response('<html>'), 'failed', 'The answer is not'],
    [() => new Response(Buffer.alloc(9 * 1024 * 1024)), 'failed', 'larger than'],
    [() => undefined, 'offline', 'Is the service running?'],
  ];
  for (const [override, error, cause] of failures) {
    service.override = override;
    expect([await hear(), await say('Hello')], cause).toEqual(Array(2).fill({ ok: false, error }));
    const described = await speech.describe();
    const failure = { message: expect.stringContaining(cause) };
    expect(described.failures).toMatchObject({ transcription: failure, synthesis: failure });
    expect(JSON.stringify([described, logLines])).not.toContain(KEY.slice(0, 9));
  }
  expect(elsewhere.requests).toBe(0);
  expect(logLines).toHaveLength(2);

  service.override = undefined;
  await hear();
  expect(Object.keys((await speech.describe()).failures)).toEqual(['synthesis']);
});

test("a line is spoken in the NPC's voice, rate and pitch, and only once", async () => {
  const { service, say, choose } = await setUp();
  const text = 'Twenty letters long.';
  const [first, twin] = await Promise.all([say(text), say(text, { voice: 'en-US-GuyNeural' })]);
  expect(first).toMatchObject({ ok: true, mimeType: 'audio/ogg', durationMs: 1000 });
  expect(readOgg(first)).toEqual({ channels: 1, sampleRate: 24_000, seconds: 1 });
  expect([twin, await say(text)]).toEqual([first, first]);
  expect(service.requests).toBe(1);

  const higher = await say(text, { voice: 'echo', pitch: 1.25 });
  expect(readOgg(higher)).toMatchObject({ sampleRate: 30_000, seconds: 1 });
  expect(readOgg(await say(text, { rate: 4 })).seconds).toBe(0.5);
  expect(readOgg(await say(text, { pitch: 0.25 })).sampleRate).toBe(12_000);
  await say('One', { voice: 'nobody', gender: 'female' });
  await say('Two', { voice: 'nobody', gender: 'female' });
  expect(service.utterances.map(({ voice, speed }) => `${voice} ${speed}`).join()).toBe(
    'onyx 1,echo 0.8,onyx 2,onyx 2,nova 1,nova 1',
  );
  expect(service.requests).toBe(7);

  await choose('synthesis', VOICES);
  await say(text);
  expect(service.requests).toBe(8);
});

test('the cache drops the line that was used longest ago', async () => {
  const service = await speechServer();
  const settings = { engine: 'server', address: service.address, key: KEY, ...VOICES };
  const { audio } = await new Synthesiser(settings).clipOf(line('size'), atOnce);
  const synthesiser = new Synthesiser(settings, audio.length * 2);
  for (const text of ['aaaa', 'bbbb', 'aaaa', 'cccc', 'aaaa', 'bbbb']) {
    await synthesiser.clipOf(line(text), atOnce);
  }
  expect(service.utterances.map(({ input }) => input).join()).toBe('size,aaaa,bbbb,cccc,bbbb');
});

test('WAV is read as servers stream it', () => {
  const whole = toneWav(0.1);
  const unsized = Buffer.from(whole).fill(0, 40, 44);
  const lengthOf = (...files) => readWav(Buffer.concat(files))?.samples.length;
  expect(
    [whole, unsized, toneWav(0.1, { isStreamed: true })].map((file) => lengthOf(file)),
  ).toEqual([1600, 1600, 1600]);
  expect(lengthOf(whole, whole)).toBe(3200);
  expect(Math.max(...readWav(whole).samples)).toBeCloseTo(12_000 / 32_768);
  for (let end = 0; end < 46; end++) expect(lengthOf(whole.subarray(0, end))).toBeUndefined();
});

test('a silent service times out, also for those who wait for their turn', async () => {
  const { service, hear } = await setUp(50);
  stall(service);
  const answers = await Promise.all(Array.from({ length: 9 }, () => hear()));
  expect(answers.map(({ error }) => error)).toEqual([...Array(8).fill('timeout'), 'busy']);
});

test('a service gets a few requests at a time, and each game server has its own rate', async () => {
  const gate = new Gate(60_000);
  let running = 0;
  let most = 0;
  async function work() {
    most = Math.max(most, ++running);
    await new Promise(setImmediate);
    running -= 1;
  }
  await Promise.all(Array.from({ length: 8 }, () => gate.pass('main', work)));
  expect(most).toBe(AT_ONCE);
  for (let count = 8; count < PER_MINUTE; count++) await gate.pass('main', work);
  await expect(gate.pass('main', work)).rejects.toMatchObject({ error: 'busy' });
  await expect(gate.pass('other', work)).resolves.toBeUndefined();
});

describe.skipIf(!findEspeak())('espeak-ng (skipped where it is not installed)', () => {
  const settings = { engine: 'espeak', maleVoice: 'en-us+m3', femaleVoice: 'en-us+f3' };
  const say = (text, more = {}) => new Synthesiser(settings).clipOf(line(text, more), atOnce);

  test('follows the voice, rate and pitch, and falls back by gender', async () => {
    const usual = await say('Hello there');
    expect((await say('Hello there', { rate: 2 })).durationMs).toBeLessThan(usual.durationMs * 0.7);
    for (const other of [{ pitch: 1.5 }, { gender: 'female' }, { voice: 'de' }]) {
      expect((await say('Hello there', other)).hash).not.toBe(usual.hash);
    }
    for (const voice of ['en-US-GuyNeural', 'qq', 'gmw/de']) {
      expect((await say('Hello there', { voice })).hash, voice).toBe(usual.hash);
    }
  });

  test('reads options, phonemes and commands out as text', async () => {
    expect((await say('--version')).durationMs).toBeGreaterThan(300);
    expect((await say('[[a]] \x01450S b')).hash).toBe((await say('  a    450S b')).hash);
  });
});
