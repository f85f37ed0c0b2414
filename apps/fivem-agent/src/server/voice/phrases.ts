import { itemKind } from '@hotdrop/core/items';
import { shopKind } from '@hotdrop/core/shops';
import {
  createUnderstander,
  type Heard,
  MAX_SENTENCE_LENGTH,
  UNMATCHED,
  type Understander,
  type Understood,
  type Unmatched,
  voiceKind,
} from '@hotdrop/core/voice';
import * as z from 'zod';
import { NET_EVENTS } from '../../shared/net-events';
import type { Agent } from '../agent';
import { onClientEvent } from '../clients/client-sync';
import type { Gameplay } from '../gameplay';
import type { Character } from '../ports/framework-port';
import { RateLimit } from '../runtime/rate-limit';
import { Signal } from '../runtime/signal';
import { spawn } from '../runtime/task';
import { bodyOf } from '../world/whereabouts';
import { Conversation } from './conversation';
import { type Hearer, hearersOf } from './hearers';

const EACH_PLAYER = { everyMs: 1000, burst: 5 };
const ALL_REPORTS = { everyMs: 200, burst: 20 };

const saidSchema = z.tuple([
  z.int(),
  z.string().max(MAX_SENTENCE_LENGTH),
  z.number().min(0).max(1),
]);

type Found = Understood & { hearer: Hearer };

/** A client says only what was said. Who heard it, and what follows, is decided here. */
export class Phrases {
  /** The owner's choice, which the dashboard gives on each connection. */
  reportsUnmatched = false;
  readonly unmatched = new Signal<[Unmatched]>('Reporting a sentence');
  private readonly reports = new RateLimit<'all'>(ALL_REPORTS.everyMs, ALL_REPORTS.burst);
  /** By document, each built when somebody first speaks to it. */
  private readonly understanders = new Map<string, Understander>();

  constructor(
    private readonly agent: Agent,
    private readonly gameplay: () => Gameplay,
  ) {
    const { content, framework } = agent;
    content.onChange(voiceKind, (key) => this.understanders.delete(key));
    for (const kind of [shopKind, itemKind])
      content.onChange(kind, () => this.understanders.clear());

    const rate = new RateLimit<number>(EACH_PLAYER.everyMs, EACH_PLAYER.burst);
    onClientEvent(NET_EVENTS.say, (player, ...given) => {
      if (!rate.allows(player)) return;
      const [said, character] = [saidSchema.safeParse(given).data, framework.bySource(player)];
      if (said && character) this.hear(character, ...said);
    });
  }

  private hear(character: Character, id: number, sentence: string, scriptsScore: number): void {
    const { agent } = this;
    const answer = (match: Heard['match']) =>
      agent.clients.send(character.source, () => ['heard', { id, match }]);
    const body = bodyOf(character.source);
    const world = { content: agent.content, zones: this.gameplay().zones.index };
    const groups = body && !body.isDead ? hearersOf(world, body) : [];
    const found = this.find(groups, sentence, scriptsScore);

    if (found) {
      const { hearer, label, match } = found;
      // Staff's phrases stay here, so the player's own words stand in.
      answer({ ...match, id: hearer.key, phrase: sentence, label });
      const obeying = new Conversation(agent, this.gameplay(), character, hearer).obey(found);
      spawn(agent.mainThread, `The voice action "${hearer.key}"`, obeying);
      return;
    }
    answer(null);
    if (scriptsScore === 0 && groups[0]) this.shrug(character, groups[0], sentence);
  }

  /** The best match of the first group that has one which is good enough. */
  private find(groups: Hearer[][], sentence: string, leastScore: number): Found | undefined {
    // Many NPCs may share a document.
    const tried = new Set<string>();
    for (const group of groups) {
      const found = group.flatMap((hearer) => {
        const understood = tried.has(hearer.key)
          ? undefined
          : this.understanderOf(hearer)(sentence);
        tried.add(hearer.key);
        return understood ? [{ ...understood, hearer }] : [];
      });
      const [best] = found.sort((one, other) => other.match.score - one.match.score);
      if (best && best.match.score >= leastScore) return best;
    }
    return undefined;
  }

  private understanderOf({ key, voice }: Hearer): Understander {
    const { content } = this.agent;
    const understander =
      this.understanders.get(key) ??
      createUnderstander(voice.entries, {
        shop: (shop) => content.get(shopKind, shop)?.data,
        itemLabel: (item) => content.get(itemKind, item)?.data.label,
      });
    this.understanders.set(key, understander);
    return understander;
  }

  private shrug(character: Character, nearest: Hearer[], sentence: string): void {
    const hearer = nearest.find(({ voice }) => voice.notUnderstood.length > 0);
    if (hearer) {
      new Conversation(this.agent, this.gameplay(), character, hearer).say(
        hearer.voice.notUnderstood,
      );
    }
    if (!this.reportsUnmatched || !this.reports.allows('all')) return;
    const documents = nearest.slice(0, UNMATCHED.documentsAtOnce).map(({ key }) => key);
    this.unmatched.tell({ sentence, documents });
  }
}
