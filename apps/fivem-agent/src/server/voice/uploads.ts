import type { SpeechError } from '@hotdrop/core/protocol';
import {
  type ListeningError,
  MAX_RECORDING_LENGTH,
  type RecordingAnswer,
} from '@hotdrop/core/voice';
import { NET_EVENTS } from '../../shared/net-events';
import { pushToTalkKey } from '../../shared/voice-input';
import type { Agent } from '../agent';
import { onClientEvent } from '../clients/client-sync';
import { RateLimit } from '../runtime/rate-limit';
import { spawn, type Task } from '../runtime/task';
import type { Speech } from './speech';

const EACH_PLAYER = { intervalMs: 3000, burst: 4 };
const ALL_PLAYERS = { intervalMs: 250, burst: 20 };

// `GkXf` is how every WebM file starts.
const WEBM_AS_BASE64 = /^GkXf[A-Za-z0-9+/]+={0,2}$/;

const ERRORS: Record<SpeechError, ListeningError> = {
  not_set_up: 'service_unavailable',
  offline: 'service_unavailable',
  timeout: 'timeout',
  busy: 'service_busy',
  bad_input: 'invalid_audio',
  failed: 'service_failed',
};

function isRecording(audio: unknown): audio is string {
  if (typeof audio !== 'string' || audio.length > MAX_RECORDING_LENGTH) return false;
  return WEBM_AS_BASE64.test(audio);
}

/** Has players' recordings transcribed, and tells each of their own. Nothing is kept. */
export function serveUploads({ clients, mainThread }: Agent, speech: Speech): void {
  const playerRate = new RateLimit<number>(EACH_PLAYER.intervalMs, EACH_PLAYER.burst);
  const serverRate = new RateLimit<'all'>(ALL_PLAYERS.intervalMs, ALL_PLAYERS.burst);
  const waiting = new Set<number>();

  function* transcribe(player: number, audio: unknown): Task<RecordingAnswer> {
    if (!pushToTalkKey() || speech.whyUnavailable('transcription')) {
      return { error: 'service_unavailable' };
    }
    if (waiting.has(player) || !playerRate.allows(player)) return { error: 'rate_limited' };
    if (!isRecording(audio)) return { error: 'invalid_audio' };
    // Last, so that what is refused anyway takes nothing from the other players.
    if (!serverRate.allows('all')) return { error: 'service_busy' };

    waiting.add(player);
    try {
      const result = yield* speech.transcribe(audio);
      if (!result.ok) return { error: ERRORS[result.error] };
      // Scripts do sums with it, so it is never nil.
      return { text: result.text, confidence: result.confidence ?? 1 };
    } finally {
      waiting.delete(player);
    }
  }

  function* answer(player: number, id: number, audio: unknown): Task<void> {
    const result = yield* transcribe(player, audio);
    clients.send(player, () => ['transcript', id, result]);
  }

  onClientEvent(NET_EVENTS.recording, (player, id, audio) => {
    if (typeof id === 'number') spawn(mainThread, 'A recording', answer(player, id, audio));
  });
}
