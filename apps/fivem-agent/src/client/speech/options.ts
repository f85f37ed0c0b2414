import type { Acoustics, Gender, VoiceSettings } from '@hotdrop/core/speaking';
import type { Position } from '@hotdrop/core/world';
import type { Given } from '../scripts/script-table';

type Voice = { gender: Gender; settings: VoiceSettings };

const MAX_VOICE_NAME = 100;

function within(given: Given | undefined, min: number, max: number): number | undefined {
  if (!given) return undefined;
  const value = given.number();
  return value >= min && value <= max ? value : given.refuse(`from ${min} to ${max}`);
}

function oneOf<const Word extends string>(given: Given | undefined, words: Word[]) {
  if (!given) return undefined;
  return words.find((word) => word === given.value) ?? given.refuse(words.join(' or '));
}

export function readPlace(options: Given): { entity?: number; position?: Position } {
  const [entity, coords] = [options.find('entity'), options.find('coords')];
  if (entity && coords) options.refuse('a table with entity or coords, not both');
  if (entity && !DoesEntityExist(entity.integer())) entity.refuse('an entity that exists');
  return { entity: entity?.integer(), position: coords?.position() };
}

export function readAcoustics(options: Given, usual: Acoustics): Acoustics {
  const curve = oneOf(options.find('falloffCurve'), ['linear', 'inverse', 'exponential']);
  return {
    volume: within(options.find('volume'), 0, 4) ?? usual.volume,
    volumeMultiplier: within(options.find('volumeMultiplier'), 0, 4) ?? usual.volumeMultiplier,
    maxDistance: within(options.find('maxDistance'), 1, 500) ?? usual.maxDistance,
    falloffCurve: curve ?? usual.falloffCurve,
    spatialAudio: options.find('spatialAudio')?.flag() ?? usual.spatialAudio,
  };
}

/** A script's options, over the speaker's own settings. */
export function readVoice(options: Given, { gender, settings: usual }: Voice): Voice {
  const voice = options.find('voice');
  if (voice && voice.text().length > MAX_VOICE_NAME) voice.refuse('at most 100 characters');
  return {
    gender: oneOf(options.find('gender'), ['male', 'female']) ?? gender,
    settings: {
      ...readAcoustics(options, usual),
      voice: voice?.text() ?? usual.voice,
      rate: within(options.find('rate'), 0.25, 4) ?? usual.rate,
      pitch: within(options.find('pitch'), 0.25, 4) ?? usual.pitch,
      lipSync: options.find('lipSync')?.flag() ?? usual.lipSync,
      gesture: options.find('gesture')?.flag() ?? usual.gesture,
      returnToIdle: options.find('returnToIdle')?.flag() ?? usual.returnToIdle,
    },
  };
}
