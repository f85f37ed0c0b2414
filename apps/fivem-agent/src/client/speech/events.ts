import type { LineError } from '@hotdrop/core/speaking';
import { announce } from '../voice/events';

type Events = {
  'tts:start': [text: string];
  'tts:end': [text: string];
  'tts:stop': [];
  'tts:error': [errorType: LineError, text: string];
  'audio3d:start': [soundId: string];
  'audio3d:end': [soundId: string];
  'audio3d:error': [soundId: string, error: string];
};

export function raise<Name extends keyof Events>(name: Name, ...args: Events[Name]): void {
  announce(name, ...args);
}
