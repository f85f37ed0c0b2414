import { VOICE_INTERACTION } from '../../shared/api/npcs';

export const voiceEvent = (name: string) => `${VOICE_INTERACTION}:${name}`;

export function announce(name: string, ...args: unknown[]): void {
  emit(voiceEvent(name), ...args);
}
