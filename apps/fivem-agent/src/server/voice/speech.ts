import {
  MAX_OPEN_SPEECH_REQUESTS,
  recordingSchema,
  SPEECH_DEADLINE_MS,
  type SpeechAvailability,
  type SpeechError,
  type SpeechFailure,
  type SpeechService,
  type Spoken,
  type Transcript,
  type UtteranceInput,
  utteranceSchema,
} from '@hotdrop/core/protocol';
import type { AsideAnswer, Connection } from '../link/connection';
import { Signal } from '../runtime/signal';
import { type Task, wait } from '../runtime/task';

const NEITHER: SpeechAvailability = { transcription: false, synthesis: false };
// Longer than the dashboard's own, so that its answer is what usually ends the wait.
const DEADLINE_MS = SPEECH_DEADLINE_MS + 5000;

const failure = (error: SpeechError): SpeechFailure => ({ ok: false, error });

/** The dashboard's speech services. A request never throws: it gives a result or a named error. */
export class Speech {
  /** Neither, while there is no dashboard. */
  available = NEITHER;
  readonly changes = new Signal('Following the speech services');
  private connection: Connection | undefined;
  private readonly open = { transcription: 0, synthesis: 0 };

  /** `audio` is a WAV, WebM or Ogg file in base64. */
  *transcribe(audio: string): Task<Transcript> {
    const request = recordingSchema.safeParse({ audio }).data;
    if (!request) return failure('bad_input');
    return yield* this.ask('transcription', (connection) =>
      connection.askAside('transcribe', request, DEADLINE_MS),
    );
  }

  *synthesise(utterance: UtteranceInput): Task<Spoken> {
    const request = utteranceSchema.safeParse(utterance).data;
    if (!request) return failure('bad_input');
    return yield* this.ask('synthesis', (connection) =>
      connection.askAside('synthesise', request, DEADLINE_MS),
    );
  }

  /** Why a request would fail at once, if it would. */
  whyUnavailable(service: SpeechService): 'offline' | 'not_set_up' | undefined {
    if (!this.connection) return 'offline';
    return this.available[service] ? undefined : 'not_set_up';
  }

  askThrough(connection: Connection | undefined, available = NEITHER): void {
    this.connection = connection;
    this.learn(available);
  }

  learn(available: SpeechAvailability): void {
    const { transcription, synthesis } = this.available;
    this.available = available;
    if (available.transcription !== transcription || available.synthesis !== synthesis) {
      this.changes.tell();
    }
  }

  private *ask<Reply>(
    service: SpeechService,
    send: (connection: Connection) => Promise<AsideAnswer<Reply>>,
  ): Task<Reply | SpeechFailure> {
    if (!this.connection) return failure('offline');
    if (!this.available[service]) return failure('not_set_up');
    // Refused here, so that audio cannot pile up on the socket in front of the journal.
    if (this.open[service] >= MAX_OPEN_SPEECH_REQUESTS) return failure('busy');
    this.open[service] += 1;
    try {
      const answer = yield* wait(send(this.connection), 'Speech', DEADLINE_MS + 1000);
      return answer.ok ? answer.value : failure(answer.error);
    } catch {
      return failure('timeout');
    } finally {
      this.open[service] -= 1;
    }
  }
}
