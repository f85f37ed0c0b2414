import { createHash } from 'node:crypto';
import { ClipCache, type Timbre, type Voiced } from '@hotdrop/core/speaking';
import { NET_EVENTS } from '../../shared/net-events';
import { onClientEvent } from '../clients/client-sync';
import { Stream } from '../clients/stream';
import type { MainThread } from '../runtime/main-thread';
import { RateLimit } from '../runtime/rate-limit';
import { spawn, type Task } from '../runtime/task';
import type { Speech } from './speech';

const CACHE_BYTES = 32 * 1024 * 1024;
/** After this a line is made again, so that a change of the service's settings is heard. */
const FRESH_MS = 10 * 60_000;
const BYTES_PER_TICK = { perClient: 8 * 1024, total: 64 * 1024 };
const NEW_LINES = { intervalMs: 4000, burst: 6 };

type Clip = { audio: string; hash: string; madeAt: number; offeredTo: Set<number> };

export type ClipRequest = {
  text: string;
  timbre: Timbre;
  listeners: number[];
  /** The player whose allowance pays, if the audio has to be made. */
  askedBy?: number;
  answer(voiced: Voiced): void;
};

/** The audio of lines: made once, kept in memory, and sent to those who were offered it. */
export class Clips {
  private readonly cache = new ClipCache<Clip>(CACHE_BYTES);
  private readonly making = new Map<string, ClipRequest[]>();
  private readonly newLines = new RateLimit<number>(NEW_LINES.intervalMs, NEW_LINES.burst);
  /** Apart from the content's, so that no message there waits behind audio. */
  private stream: Stream | undefined;

  constructor(
    private readonly mainThread: MainThread,
    private readonly speech: Speech,
  ) {
    onClientEvent(NET_EVENTS.wantClip, (player, key) => this.send(player, String(key)));
  }

  find(request: ClipRequest): void {
    const { text, timbre, askedBy, answer } = request;
    const key = keyOf(text, timbre);
    const [clip, others] = [this.cache.get(key), this.making.get(key)];
    const error = this.speech.whyUnavailable('synthesis');
    const isUsable = clip && (error ? error === 'offline' : Date.now() - clip.madeAt < FRESH_MS);

    if (isUsable) offer(key, clip, request);
    else if (error) answer({ error });
    else if (others) others.push(request);
    else if (askedBy && !this.newLines.allows(askedBy)) answer({ error: 'rate_limited' });
    else spawn(this.mainThread, 'Making speech', this.make(key, request));
  }

  private *make(key: string, first: ClipRequest): Task<void> {
    const requests = [first];
    this.making.set(key, requests);
    const made = yield* this.speech.synthesise({ text: first.text, ...first.timbre });
    this.making.delete(key);
    if (!made.ok) {
      for (const { answer } of requests) answer({ error: made.error });
      return;
    }
    const offeredTo = this.cache.get(key)?.offeredTo ?? new Set<number>();
    const clip = { audio: made.audio, hash: made.hash, madeAt: Date.now(), offeredTo };
    this.cache.set(key, clip);
    for (const request of requests) offer(key, clip, request);
  }

  /** Once for each offer, so that no client can have more sent than was said to it. */
  private send(player: number, key: string): void {
    if (!this.cache.get(key)?.offeredTo.delete(player)) return;
    this.stream ??= new Stream(NET_EVENTS.clips, BYTES_PER_TICK);
    this.stream.feed.join(player);
    this.stream.feed.send(player, () => ['clip', key, this.cache.get(key)?.audio ?? null]);
    this.stream.startSending();
  }
}

function keyOf(text: string, { voice, gender, rate, pitch }: Timbre): string {
  const content = JSON.stringify([text, voice, gender, rate, pitch]);
  return createHash('sha256').update(content).digest('hex').slice(0, 24);
}

function offer(key: string, { hash, offeredTo }: Clip, { listeners, answer }: ClipRequest): void {
  for (const player of listeners) offeredTo.add(player);
  answer({ key, hash });
}
