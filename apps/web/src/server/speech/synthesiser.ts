import type { Utterance } from '@hotdrop/core/protocol';
import type { SpeechSettings } from '@hotdrop/core/speech';
import { LRUCache } from 'lru-cache';
import { type Clip, encode } from './encoding';
import { type Engine, type Line, withinReason } from './engine';
import { espeakEngine } from './espeak';
import { RefusedRequest } from './problem';
import { serverEngine } from './server-engine';
import type { Sound } from './wav';

const CACHE_BYTES = 32 * 1024 * 1024;
const MAX_UNKNOWN_VOICES = 200;

type Settings = Exclude<SpeechSettings['synthesis'], { engine: 'off' }>;

/** Runs work once it has its turn, under a deadline. */
export type Turn = <Result>(work: (signal: AbortSignal) => Promise<Result>) => Promise<Result>;

/** Speech under one set of settings. What it remembers goes with them. */
export class Synthesiser {
  private readonly engine: Engine;
  private readonly clips: LRUCache<string, Clip>;
  private readonly underWay = new Map<string, Promise<Clip>>();
  private readonly unknownVoices = new LRUCache<string, true>({ max: MAX_UNKNOWN_VOICES });

  constructor(
    private readonly settings: Settings,
    cacheBytes = CACHE_BYTES,
  ) {
    this.engine = settings.engine === 'espeak' ? espeakEngine : serverEngine(settings);
    this.clips = new LRUCache({
      maxSize: cacheBytes,
      sizeCalculation: ({ audio }) => audio.length,
    });
  }

  /** Takes a turn only for a line that is neither cached nor being made. */
  async clipOf(utterance: Utterance, inTurn: Turn): Promise<Clip> {
    const key = this.keyOf(utterance);
    const known = this.clips.get(key) ?? this.underWay.get(key);
    if (known) return known;
    const making = inTurn((signal) => this.make(utterance, signal));
    this.underWay.set(key, making);
    const clip = await making.finally(() => this.underWay.delete(key));
    // Asked again, since the NPC's voice may have turned out to be unknown.
    this.clips.set(this.keyOf(utterance), clip);
    return clip;
  }

  async make(utterance: Utterance, signal: AbortSignal): Promise<Clip> {
    return encode(await this.speak(utterance, signal), signal);
  }

  private async speak(utterance: Utterance, signal: AbortSignal): Promise<Sound> {
    const line = this.lineOf(utterance);
    const fallback = this.lineOf({ ...utterance, voice: undefined });
    try {
      return await this.engine.speak(line, signal);
    } catch (error) {
      if (!(error instanceof RefusedRequest) || line.voice === fallback.voice) throw error;
      const sound = await this.engine.speak(fallback, signal);
      this.unknownVoices.set(line.voice, true);
      return sound;
    }
  }

  private keyOf(utterance: Utterance): string {
    return JSON.stringify(this.lineOf(utterance));
  }

  private lineOf({ text, voice, gender, rate, pitch }: Utterance): Line {
    const isUsable = voice && this.engine.mayKnow(voice) && !this.unknownVoices.get(voice);
    return {
      text,
      voice: isUsable ? voice : this.settings[`${gender}Voice`],
      rate: withinReason(rate),
      pitch: withinReason(pitch),
    };
  }
}
