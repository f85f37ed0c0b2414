import { DEFAULT_VOICE } from '@hotdrop/core/speaking';
import type { Given } from '../scripts/script-table';
import { positionOf } from '../world/sweep';
import { raise } from './events';
import { readAcoustics, readPlace } from './options';
import type { Sounds } from './sounds';

const MAX_SOUNDS = 16;

function urlOf(resource: string, file: Given): string {
  const text = file.text();
  if (/^(https|nui):\/\//.test(text)) return text;
  if (text.includes(':')) file.refuse('a file of the resource, or an address with https://');
  return `https://cfx-nui-${resource}/${encodeURI(text.replace(/^\.?\//, ''))}`;
}

/** The 3D sounds that scripts play. */
export class ScriptSounds {
  private readonly playing = new Map<string, { owner: string; stop(): void }>();
  private lastNumber = 0;

  constructor(private readonly sounds: Sounds) {}

  /** Takes the place of a sound with the same id. */
  play(owner: string, file: Given, options: Given): string {
    const url = urlOf(owner, file);
    const { entity, position } = readPlace(options);
    if (!entity && !position) options.refuse('a table with entity or coords');
    const acoustics = readAcoustics(options, DEFAULT_VOICE);
    const loop = options.find('loop')?.flag() ?? false;
    const soundId = options.find('soundId')?.text() ?? `sound_${++this.lastNumber}`;
    const replaced = this.playing.get(soundId);
    if (!replaced && this.playing.size >= MAX_SOUNDS) {
      throw new Error(`${MAX_SOUNDS} sounds are playing already`);
    }

    replaced?.stop();
    const stop = this.sounds.play({
      file: { url, loop },
      acoustics,
      locate: () => (entity && DoesEntityExist(entity) ? positionOf(entity) : position),
      onStart: () => raise('audio3d:start', soundId),
      onEnd: (error) => {
        this.playing.delete(soundId);
        if (error) raise('audio3d:error', soundId, error);
        else raise('audio3d:end', soundId);
      },
    });
    this.playing.set(soundId, { owner, stop });
    return soundId;
  }

  stop(soundId: string): boolean {
    this.playing.get(soundId)?.stop();
    const wasPlaying = this.playing.delete(soundId);
    if (wasPlaying) raise('audio3d:end', soundId);
    return wasPlaying;
  }

  stopAllOf(resource: string): void {
    for (const [soundId, { owner }] of [...this.playing])
      if (owner === resource) this.stop(soundId);
  }
}
