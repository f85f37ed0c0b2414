import { config } from '../config/config';

// Kept by character, since server ids are reused, and in KVP, so that a restart resets nothing.
const keyOf = (characterId: string) => `readyAt:${characterId}`;

export function secondsLeft(characterId: string): number {
  const readyAt = Number(GetResourceKvpString(keyOf(characterId)) ?? 0);
  return Math.max(0, Math.ceil((readyAt - Date.now()) / 1000));
}

export function startCooldown(characterId: string): void {
  SetResourceKvp(keyOf(characterId), String(Date.now() + config.cooldownMinutes * 60_000));
}

export function cancelCooldown(characterId: string): void {
  DeleteResourceKvp(keyOf(characterId));
}
