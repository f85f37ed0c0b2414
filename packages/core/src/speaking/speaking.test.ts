import { expect, test } from 'vitest';
import { fillActions } from '../actions/filling';
import { voiceSchema } from '../world/npc-parts';
import { ClipCache, DEFAULT_VOICE, mixOf, tidyLine } from './index';

const at = (x, y = 0) => ({ x, y, z: 0 });

function heard(source, settings = {}, yaw = 0) {
  const listener = { position: at(0), camera: at(0), yaw };
  return mixOf({ ...DEFAULT_VOICE, ...settings }, { listener, source });
}

test("the client's defaults are the schema's", () => {
  expect(DEFAULT_VOICE).toEqual(voiceSchema.parse({}));
});

test.each([
  ['linear', 0.5],
  ['inverse', 0.17],
  ['exponential', 0.03],
])('%s fall-off is %d half-way, and silent from the edge on', (falloffCurve, half) => {
  const gains = [0, 15, 30, 300].map((metres) => heard(at(metres), { falloffCurve }).gain);
  expect(gains).toEqual([1, half, 0, 0]);
});

test('a sound comes from its side of the camera', () => {
  // A yaw of 0 faces north, and 90 west.
  expect([0, 90, 180].map((yaw) => heard(at(10), {}, yaw).pan)).toEqual([0.85, 0, -0.85]);
  expect(heard(at(0, 10), {}, 90).pan).toBe(0.85);
  expect(heard(at(0)).pan).toBe(0);
  expect(heard(at(15), { spatialAudio: false })).toEqual({ gain: 0.5, pan: 0 });
});

test('volumes multiply, up to a limit', () => {
  expect(heard(at(15), { volume: 0.5, volumeMultiplier: 3 }).gain).toBe(0.75);
  expect(mixOf({ ...DEFAULT_VOICE, volume: 4, volumeMultiplier: 4 })).toEqual({ gain: 4, pan: 0 });
});

test('the cache drops what was used longest ago', () => {
  const cache = new ClipCache(10);
  for (const key of ['a', 'b', 'b']) cache.set(key, { audio: '1234' });
  cache.get('a');
  cache.set('c', { audio: '1234' });
  expect(['a', 'b', 'c'].filter((key) => cache.get(key))).toEqual(['a', 'c']);
});

test('a line is one line, and is never cut inside a character', () => {
  expect(tidyLine(' One\n\ttwo\0 ', 20)).toBe('One two');
  expect(tidyLine('ab😀cd', 4)).toBe('ab…');
});

test('words filled into a line keep it to the player, and a number does not', () => {
  const say = { type: 'say', text: 'So, {value}?', privately: false };
  const filled = (values) => fillActions([say], values)[0];
  expect(filled({ value: 3, other: 'words' })).toEqual({ ...say, text: 'So, 3?' });
  expect(filled({ value: 'rude' })).toEqual({ ...say, text: 'So, rude?', privately: true });
  expect(filled({ value: ['rude'] }).privately).toBe(true);
});
