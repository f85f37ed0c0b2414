import { load } from './platform';
import type { Api } from './staff';

/** The part of the integration tests' stand-in that browser tests use. It has no types. */
type SpeechServer = { recordings: unknown[]; serve(api: Api): Promise<void>; close(): void };

type Module = { startSpeechServer(): Promise<SpeechServer> };

export async function startSpeechServer(): Promise<SpeechServer> {
  return (await load<Module>('support/speech-server.ts')).startSpeechServer();
}
