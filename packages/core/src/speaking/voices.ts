import type { Npc } from '../world/npc';

export type VoiceSettings = NonNullable<Npc['voice']>;
export type Gender = 'male' | 'female';

/** What decides how a line's audio is made. The rest of the settings apply as it plays. */
export type Timbre = Pick<VoiceSettings, 'voice' | 'rate' | 'pitch'> & { gender: Gender };

// The schema's defaults, repeated because the client does not load the schemas.
export const DEFAULT_VOICE: VoiceSettings = {
  rate: 1,
  pitch: 1,
  volume: 1,
  lipSync: true,
  gesture: true,
  returnToIdle: true,
  maxDistance: 30,
  falloffCurve: 'linear',
  spatialAudio: true,
  volumeMultiplier: 1,
};

export const isFemaleModel = (name = '') => /_f_/i.test(name);

export function genderOf(npc: Pick<Npc, 'personality'> | undefined, looksFemale: boolean): Gender {
  return npc?.personality?.gender ?? (looksFemale ? 'female' : 'male');
}

export function timbreOf({ voice, rate, pitch }: VoiceSettings, gender: Gender): Timbre {
  return { voice: voice || undefined, gender, rate, pitch };
}
