export const VOICE_KEY_CONVAR = 'hotdrop_voice_key';

/** Undefined if the owner has turned push-to-talk off. */
export function pushToTalkKey(): string | undefined {
  // Not the game's own N, or everything that players say to each other would be transcribed.
  const key = GetConvar(VOICE_KEY_CONVAR, '').trim().toUpperCase() || 'J';
  return ['OFF', 'NONE', 'FALSE'].includes(key) ? undefined : key;
}
