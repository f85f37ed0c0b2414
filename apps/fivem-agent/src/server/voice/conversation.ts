import { documentId, jsonEquals } from '@hotdrop/core/content';
import { itemKind } from '@hotdrop/core/items';
import { conditionsAt } from '@hotdrop/core/menus';
import {
  actionsFor,
  pickReply,
  type Reply,
  requestOf,
  type Understood,
  type VoiceEntry,
  type VoiceMatch,
  voiceKind,
} from '@hotdrop/core/voice';
import { denial } from '../actions/wording';
import type { Agent } from '../agent';
import type { Gameplay } from '../gameplay';
import type { Character } from '../ports/framework-port';
import type { PortResult } from '../ports/results';
import type { Task } from '../runtime/task';
import { bodyOf } from '../world/whereabouts';
import { type Hearer, hearersIn } from './hearers';

type Values = VoiceMatch['values'];

/** One sentence of one player, and the document that answers it. */
export class Conversation {
  private readonly id: string;

  constructor(
    private readonly agent: Agent,
    private readonly gameplay: Gameplay,
    private readonly character: Character,
    private readonly hearer: Hearer,
  ) {
    this.id = documentId({ kind: voiceKind.name, key: hearer.key });
  }

  /** Of the entries that share the phrase, the first whose conditions hold runs. */
  *obey({ match, entries }: Understood): Task<void> {
    const entry = entries.find((each) => this.allows(each).ok) ?? entries[0];
    const result = entry ? yield* this.run(entry, match.values) : denial('refusal.unavailable');
    if (result.ok) return;
    const reason = result.message;
    // Whoever has walked off or given up is not spoken to.
    const isListening = result.code !== 'refusal.cancelled' && this.admission().ok;
    const reply = isListening ? this.say(this.hearer.voice.refusals, { reason }) : undefined;
    if (!reply?.givesReason) this.agent.framework.notify(this.character.source, reason, 'error');
  }

  say(replies: string[], values: Values = {}): Reply | undefined {
    const { source, name: player } = this.character;
    const reply = pickReply(replies, { ...values, player }, Math.random());
    if (!reply) return undefined;
    const { text, quotesPlayer } = reply;
    this.gameplay.speaking.say({ text, npc: this.hearer.npc, source, privately: quotesPlayer });
    return reply;
  }

  private readonly admission = (): PortResult => {
    const { content } = this.agent;
    const { key, voice, npc } = this.hearer;
    if (!jsonEquals(content.get(voiceKind, key)?.data, voice)) return denial('refusal.gone');
    const body = bodyOf(this.character.source);
    if (body?.isDead) return denial('refusal.notAllowed');
    const hearers = body ? hearersIn({ content, zones: this.gameplay.zones.index }, key, body) : [];
    return hearers.some((each) => each.npc === npc) ? { ok: true } : denial('refusal.tooFar');
  };

  /** Cooldowns are named here, since a trade runs under the shop's subject. */
  private conditionsOf({ label, conditions }: VoiceEntry) {
    return [
      ...conditionsAt(this.id, [], this.hearer.voice.conditions),
      ...conditionsAt(this.id, [label], conditions),
    ];
  }

  private allows(entry: VoiceEntry): PortResult {
    const subject = { subject: this.id, npc: this.hearer.npc };
    return this.gameplay.checks.test(this.character, this.conditionsOf(entry), subject);
  }

  private *run(entry: VoiceEntry, said: Values): Task<PortResult> {
    const { agent, gameplay, character, admission, id } = this;
    if (gameplay.interactions.isBusy(character)) return denial('refusal.busy');
    const allowed = this.allows(entry);
    if (!allowed.ok) return allowed;
    const request = requestOf(entry, said, (key) => agent.content.get(itemKind, key)?.data.label);
    if (!request) return denial('refusal.count', { most: entry.maxCount });
    const [{ npc }, conditions] = [this.hearer, this.conditionsOf(entry)];
    const actions = (price?: string) => actionsFor(entry, request, price);

    if (!entry.trade) {
      const result = yield* gameplay.interactions.run(character, {
        conditions,
        actions: actions(),
        subject: `${id}/${entry.label}`,
        npc,
        cause: 'action',
        by: id.slice(0, 200),
        admission,
      });
      if (result.ok) this.say(entry.replies, request.shown);
      return result;
    }

    const { shop, way } = entry.trade;
    const counter = gameplay.screens.counterOf(character, shop, admission);
    const index = request.item === undefined ? undefined : counter.indexOf(way, request.item);
    if (index === undefined) return denial('refusal.unavailable');
    const traded = yield* counter.trade(way, index, request.count, { conditions, actions, npc });
    if (!traded.ok) return traded;
    agent.framework.notify(character.source, traded.message, 'success');
    this.say(entry.replies, { ...request.shown, price: traded.price });
    return traded;
  }
}
