import { MAX_MENU_ENTRIES } from '@hotdrop/core/menus';
import * as z from 'zod';
import { type Choice, NET_EVENTS } from '../../shared/net-events';
import type { Offer } from '../actions/interactions';
import { denial } from '../actions/wording';
import type { Agent } from '../agent';
import { onClientEvent } from '../clients/client-sync';
import type { Gameplay } from '../gameplay';
import { announceGangLocationUse, gangLocationChoosable } from '../gangs/using-locations';
import type { Character } from '../ports/framework-port';
import type { PortResult } from '../ports/results';
import { RateLimit } from '../runtime/rate-limit';
import { spawn, type Task } from '../runtime/task';
import { CHOOSABLES, type Choosable } from './choosables';
import { bodyOf } from './whereabouts';

const CHOICE_INTERVAL_MS = 400;

// Lua and MessagePack turn an absent field into null.
const absent = <Value>(schema: z.ZodType<Value>) =>
  schema.nullish().transform((value) => value ?? undefined);

const choiceSchema = z.object({
  kind: z.enum(['npc', 'zone', 'target', 'point', 'gangLocation', 'radial']),
  key: z.string().max(300),
  revision: absent(z.int()),
  option: absent(z.array(z.int().min(0).max(MAX_MENU_ENTRIES)).min(1).max(10)),
  netId: absent(
    z
      .int()
      .min(1)
      .max(2 ** 31 - 1),
  ),
});

/** A client says only what it chose. Whether it could have, and what follows, is decided here. */
export function serveChoices(agent: Agent, gameplay: Gameplay): void {
  const { framework, content, clients, mainThread } = agent;
  const rate = new RateLimit<number>(CHOICE_INTERVAL_MS);

  function find(choice: Choice): Choosable | undefined {
    if (choice.kind === 'gangLocation') return gangLocationChoosable(agent, gameplay, choice.key);
    const found = CHOOSABLES[choice.kind](content, choice);
    return found?.revision === choice.revision ? found : undefined;
  }

  function offerOf({ source }: Character, choice: Choice, chosen: Choosable): Offer {
    const { kind, key, option, netId } = choice;
    function admission(): PortResult {
      const [now, body] = [find(choice), bodyOf(source)];
      if (!now || now.revision !== chosen.revision) return denial('refusal.gone');
      if (body?.isDead) return denial('refusal.notAllowed');
      return body && now.isWithinReach(body) ? { ok: true } : denial('refusal.tooFar');
    }
    // Where there are no options, a client must not get a fresh cooldown by naming one.
    const path = kind === 'point' || kind === 'gangLocation' ? [] : (option ?? []);
    const owner = kind === 'gangLocation' ? gameplay.gangLocations.get(key)?.type : key;
    const isGreeting = kind === 'npc' && !option;
    return {
      conditions: chosen.conditions,
      actions: chosen.actions,
      subject: chosen.subject ?? `${kind}/${owner}/${path.join('.')}`,
      npc: kind === 'npc' ? key : undefined,
      cause: 'action',
      by: `${kind}/${key}`.slice(0, 200),
      ...(chosen.isOnEntity && { netId, isUnseen: netId === undefined }),
      isDistrusted: chosen.isDistrusted,
      admission,
      onStart: () => isGreeting && clients.send(source, () => ['effect', { type: 'npcUsed', key }]),
    };
  }

  function* choose(character: Character, choice: Choice): Task<PortResult> {
    const chosen = find(choice);
    if (!chosen) return denial('refusal.gone');
    if (gameplay.interactions.isBusy(character)) return denial('refusal.busy');
    const result = yield* gameplay.interactions.run(character, offerOf(character, choice, chosen));
    if (result.ok && choice.kind === 'gangLocation') {
      announceGangLocationUse(agent, gameplay, character, choice.key);
    }
    return result;
  }

  function* answer(character: Character, choice: Choice): Task<void> {
    const result = yield* choose(character, choice);
    if (!result.ok) framework.notify(character.source, result.message, 'error');
  }

  onClientEvent(NET_EVENTS.choose, (player, given) => {
    if (!rate.allows(player)) return;
    const [choice, character] = [choiceSchema.safeParse(given).data, framework.bySource(player)];
    if (choice && character) spawn(mainThread, 'An interaction', answer(character, choice));
  });
}
