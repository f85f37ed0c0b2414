import { distance, type Position, rotate } from '../world/geometry';
import type { VoiceSettings } from './voices';

export type Acoustics = Pick<
  VoiceSettings,
  'volume' | 'volumeMultiplier' | 'maxDistance' | 'falloffCurve' | 'spatialAudio'
>;

/** Distance counts from the player and direction from the camera, which may be far behind them. */
export type Listener = { position: Position; camera: Position; yaw: number };

/** `pan` goes from -1, the left, to 1. */
export type Mix = { gain: number; pan: number };

const MAX_GAIN = 4;
// A voice in one ear alone is unpleasant on headphones.
const WIDEST_PAN = 0.85;
/** A sound that is nearer than this moves to the middle, and does not jump from ear to ear. */
const HEAD_METRES = 1;

/** By the share of the range. Each goes from 1 to exactly 0, so that no sound ends abruptly. */
const FALLOFF: Record<Acoustics['falloffCurve'], (share: number) => number> = {
  linear: (share) => 1 - share,
  inverse: (share) => (1 - share) / (1 + 4 * share),
  exponential: (share) => (0.001 ** share - 0.001) / 0.999,
};

// Coarse enough that a player who stands still causes no messages.
const rounded = (value: number) => Math.round(value * 100) / 100 || 0;

function panOf({ camera, yaw }: Listener, source: Position): number {
  const { x: toTheRight } = rotate({ x: source.x - camera.x, y: source.y - camera.y }, -yaw);
  return (WIDEST_PAN * toTheRight) / Math.max(HEAD_METRES, distance(camera, source));
}

/** Without `placing`, the sound is nowhere, and is heard at its own volume. */
export function mixOf(
  { volume, volumeMultiplier, maxDistance, falloffCurve, spatialAudio }: Acoustics,
  placing?: { listener: Listener; source: Position },
): Mix {
  const gain = Math.min(MAX_GAIN, volume * volumeMultiplier);
  if (!placing) return { gain, pan: 0 };
  const { listener, source } = placing;
  const share = Math.min(1, distance(listener.position, source) / maxDistance);
  return {
    gain: rounded(gain * FALLOFF[falloffCurve](share)),
    pan: spatialAudio ? rounded(panOf(listener, source)) : 0,
  };
}
