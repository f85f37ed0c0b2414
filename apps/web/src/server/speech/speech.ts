import { isDeepStrictEqual } from 'node:util';
import {
  SPEECH_DEADLINE_MS,
  SPEECH_SERVICES,
  type SpeechAvailability,
  type SpeechFailure,
  type SpeechService,
  type Spoken,
  type Transcript,
  type Utterance,
} from '@hotdrop/core/protocol';
import type { SpeechSettings } from '@hotdrop/core/speech';
import type { Actor } from '../auth/actor';
import { UserError } from '../errors';
import type { Log } from '../log';
import type { Services } from '../services';
import type { Clip } from './encoding';
import { findEspeak } from './espeak';
import { Gate } from './gate';
import { SpeechProblem } from './problem';
import { describeChoice, readSpeechSettings, writeChoice } from './settings';
import { silentRecording } from './silence';
import { Synthesiser, type Turn } from './synthesiser';
import { asRecording, Transcriber } from './transcriber';

const SAMPLE = { text: 'Two waters, coming right up.', rate: 1, pitch: 1 };
const LOG_EVERY_MS = 60_000;

/** The owner's speech services, as game servers and the settings page use them. */
export class SpeechServices {
  private transcriber: Transcriber | undefined;
  private synthesiser: Synthesiser | undefined;
  private readonly gates: Record<SpeechService, Gate>;
  /** The last failure of each, until it has worked again. */
  private readonly failures = new Map<SpeechService, { at: number; message: string }>();
  private readonly choices: Partial<Record<SpeechService, unknown>> = {};
  private readonly loggedAt = { transcription: 0, synthesis: 0 };

  private constructor(
    private readonly services: Services,
    private readonly log: Log,
    deadlineMs: number,
  ) {
    this.gates = { transcription: new Gate(deadlineMs), synthesis: new Gate(deadlineMs) };
  }

  static async open(services: Services, log: Log, deadlineMs = SPEECH_DEADLINE_MS) {
    const speech = new SpeechServices(services, log, deadlineMs);
    await speech.refresh();
    return speech;
  }

  /** Takes up the stored settings, which another process may have changed. */
  async refresh(): Promise<void> {
    const settings = await readSpeechSettings(this.services.db);
    const changed = SPEECH_SERVICES.filter(
      (service) => !isDeepStrictEqual(settings[service], this.choices[service]),
    );
    for (const service of changed) this.adopt(service, settings);
    if (changed.length > 0) this.services.changes.announce('speech');
  }

  get available(): SpeechAvailability {
    return { transcription: Boolean(this.transcriber), synthesis: Boolean(this.synthesiser) };
  }

  async transcribe(serverId: string, audio: string): Promise<Transcript> {
    const { transcriber } = this;
    if (!transcriber) return { ok: false, error: 'not_set_up' };
    const recording = asRecording(Buffer.from(audio, 'base64'));
    if (!recording) return { ok: false, error: 'bad_input' };
    const inTurn = this.turnOf('transcription', serverId);
    return outcomeOf(inTurn((signal) => transcriber.transcribe(recording, signal)));
  }

  async synthesise(serverId: string, utterance: Utterance): Promise<Spoken> {
    if (!this.synthesiser) return { ok: false, error: 'not_set_up' };
    return outcomeOf(this.synthesiser.clipOf(utterance, this.turnOf('synthesis', serverId)));
  }

  async describe() {
    const { transcription, synthesis } = await readSpeechSettings(this.services.db);
    return {
      transcription: describeChoice(transcription),
      synthesis: describeChoice(synthesis),
      failures: Object.fromEntries(this.failures),
      hasEspeak: findEspeak() !== undefined,
    };
  }

  async change(actor: Actor, service: SpeechService, choice: SpeechSettings[SpeechService]) {
    const { db, changes } = this.services;
    const settings = await db.transaction((queries) =>
      writeChoice(queries, actor, service, choice),
    );
    this.adopt(service, settings);
    changes.announce('speech', 'audit');
  }

  /** Goes past the cache. A `problem` says what went wrong. */
  async test(actor: Actor, service: SpeechService) {
    if (!this.available[service]) throw new UserError('refused', 'Set the service up first.');
    const { db, changes } = this.services;
    const entry = { action: 'speech.test', targetKind: 'settings', targetKey: service };
    await db.transaction(({ audit }) => audit.record(actor, [entry]));
    changes.announce('audit');

    const startedAt = Date.now();
    const clips: Clip[] = [];
    const problem = await this.turnOf(
      service,
      'tests',
    )(async (signal) => {
      if (service === 'transcription')
        await this.transcriber?.transcribe(silentRecording(), signal);
      else clips.push(...(await this.speakSamples(signal)));
      return null;
    }).catch(({ message }: SpeechProblem) => message);
    return { problem, clips, tookMs: Date.now() - startedAt };
  }

  close(): void {
    for (const gate of Object.values(this.gates)) gate.close();
  }

  private async speakSamples(signal: AbortSignal): Promise<Clip[]> {
    const { synthesiser } = this;
    if (!synthesiser) return [];
    return [
      await synthesiser.make({ ...SAMPLE, gender: 'male' }, signal),
      await synthesiser.make({ ...SAMPLE, gender: 'female' }, signal),
    ];
  }

  private adopt(service: SpeechService, settings: SpeechSettings): void {
    const { transcription, synthesis } = settings;
    this.choices[service] = settings[service];
    this.failures.delete(service);
    if (service === 'transcription') {
      this.transcriber =
        transcription.engine === 'off' ? undefined : new Transcriber(transcription);
    } else {
      this.synthesiser = synthesis.engine === 'off' ? undefined : new Synthesiser(synthesis);
    }
  }

  /** Whatever fails in such a turn comes out as a `SpeechProblem`, and is noted for staff. */
  private turnOf(service: SpeechService, asker: string): Turn {
    return async (work) => {
      try {
        const result = await this.gates[service].pass(asker, work);
        if (this.failures.delete(service)) this.services.changes.announce('speech');
        return result;
      } catch (error) {
        const problem = this.asProblem(error);
        this.noteFailure(service, problem);
        throw problem;
      }
    };
  }

  private asProblem(error: unknown): SpeechProblem {
    if (error instanceof SpeechProblem) return error;
    this.log.error('Speech failed', error);
    return new SpeechProblem('failed', 'The dashboard failed. Its console has the cause.');
  }

  private noteFailure(service: SpeechService, { message }: SpeechProblem): void {
    const at = Date.now();
    const isNews = message !== this.failures.get(service)?.message;
    this.failures.set(service, { at, message });
    if (isNews) this.services.changes.announce('speech');
    if (at - this.loggedAt[service] < LOG_EVERY_MS) return;
    this.loggedAt[service] = at;
    this.log.warn(`Speech ${service} failed. ${message}`);
  }
}

function outcomeOf<Result>(
  work: Promise<Result>,
): Promise<({ ok: true } & Result) | SpeechFailure> {
  return work.then(
    (result) => ({ ok: true, ...result }),
    ({ error }: SpeechProblem) => ({ ok: false, error }),
  );
}
