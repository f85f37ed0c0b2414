import {
  DEFAULT_VOICE,
  genderOf,
  isFemaleModel,
  MAX_CLIENT_LINE_LENGTH,
  MAX_LINE_LENGTH,
  type SpeechMessage,
  tidyLine,
  timbreOf,
} from '@hotdrop/core/speaking';
import { distance, isInBucket, type Npc, npcKind, voiceSchema } from '@hotdrop/core/world';
import * as z from 'zod';
import { NET_EVENTS } from '../../shared/net-events';
import type { Agent } from '../agent';
import { onClientEvent } from '../clients/client-sync';
import { RateLimit } from '../runtime/rate-limit';
import { bodyOf } from '../world/whereabouts';
import { type ClipRequest, Clips } from './clips';
import type { Speech } from './speech';

const OVERHEARD = { intervalMs: 2000, burst: 5 };
const REQUESTS = { intervalMs: 500, burst: 10 };

const requestSchema = z.object({
  // The server's own lines begin with an s.
  id: z.string().regex(/^c\d{1,15}$/),
  text: z.string().max(MAX_CLIENT_LINE_LENGTH),
  timbre: voiceSchema.pick({ rate: true, pitch: true }).extend({
    voice: z.string().max(100).nullish(),
    gender: z.enum(['male', 'female']),
  }),
});

export type Utterance = {
  text: string;
  /** The published NPC that says it, to all within its range. Otherwise only `source` hears it. */
  npc?: string;
  /** The player who is spoken to. */
  source?: number;
  /** Nobody but `source` gets it. Set it for words that a player chose. */
  privately?: boolean;
};

/** Has lines spoken: the subtitle at once, and the audio when there is any. */
export class Speaking {
  private readonly clips: Clips;
  private readonly overheard = new RateLimit<number>(OVERHEARD.intervalMs, OVERHEARD.burst);
  private readonly requests = new RateLimit<number>(REQUESTS.intervalMs, REQUESTS.burst);
  private lines = 0;

  constructor(
    private readonly agent: Agent,
    speech: Speech,
  ) {
    this.clips = new Clips(agent.mainThread, speech);
    onClientEvent(NET_EVENTS.wantSpeech, (player, request) => this.serve(player, request));
  }

  say({ text: given, npc: key, source, privately }: Utterance): void {
    const text = tidyLine(given, MAX_LINE_LENGTH);
    if (!text) return;
    const npc = key ? this.agent.content.get(npcKind, key)?.data : undefined;
    const bystanders = npc && !privately ? this.bystanders(npc, source) : [];
    const listeners = source ? [source, ...bystanders] : bystanders;
    if (listeners.length === 0) return;

    const id = `s${++this.lines}`;
    this.tell(listeners, { type: 'line', id, text, npc: npc && key });
    const timbre = timbreOf(npc?.voice ?? DEFAULT_VOICE, genderOf(npc, isFemaleModel(npc?.model)));
    this.voice(id, { text, timbre, listeners, askedBy: source });
  }

  private bystanders(npc: Npc, source: number | undefined): number[] {
    // One player cannot fill the others' screens.
    if (!npc.enabled || (source && !this.overheard.allows(source))) return [];
    // An NPC may be in every bucket, but a conversation is in one.
    const place = source ? bodyOf(source) : npc;
    if (!place) return [];
    const { maxDistance } = npc.voice ?? DEFAULT_VOICE;
    const hears = (player: number) => {
      const body = bodyOf(player);
      if (!body || !isInBucket(npc, body.bucket) || !isInBucket(place, body.bucket)) return false;
      return distance(body.position, npc.position) <= maxDistance;
    };
    const players = this.agent.framework.online().map((character) => character.source);
    return players.filter((player) => player !== source && hears(player));
  }

  /** A client's script wants audio, which only that client gets. */
  private serve(player: number, given: unknown): void {
    const request = requestSchema.safeParse(given).data;
    if (!request) return;
    const { id, timbre } = request;
    if (!this.requests.allows(player)) {
      this.tell([player], { type: 'voiced', id, voiced: { error: 'rate_limited' } });
      return;
    }
    this.voice(id, {
      text: tidyLine(request.text, MAX_CLIENT_LINE_LENGTH),
      timbre: { ...timbre, voice: timbre.voice || undefined },
      listeners: [player],
      askedBy: player,
    });
  }

  private voice(id: string, request: Omit<ClipRequest, 'answer'>): void {
    this.clips.find({
      ...request,
      answer: (voiced) => this.tell(request.listeners, { type: 'voiced', id, voiced }),
    });
  }

  private tell(players: number[], message: SpeechMessage): void {
    for (const player of players) this.agent.clients.send(player, () => ['speech', message]);
  }
}
