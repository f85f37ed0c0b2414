import {
  PACK_REACH_METRES,
  type PackRequest,
  PLACING_METRES,
  packedKey,
  packRequestSchema,
} from '@hotdrop/core/packs';
import { NET_EVENTS } from '../../shared/net-events';
import { denial } from '../actions/wording';
import type { Agent } from '../agent';
import { onClientEvent } from '../clients/client-sync';
import type { Use } from '../items/uses';
import type { Character } from '../ports/framework-port';
import type { PortResult } from '../ports/results';
import { RateLimit } from '../runtime/rate-limit';
import { spawn, type Task } from '../runtime/task';
import { isNear } from '../world/reach';
import { bodyOf } from '../world/whereabouts';
import type { HeldRef } from './held-packs';
import type { Packs } from './packs';
import { propOf } from './placed-packs';
import { hasPermission } from './settings';

const RATE = { intervalMs: 250, burst: 8 };

/** What players do with packs: uses from the inventory, and what their clients ask for. */
export class PackRequests {
  /** The pack that each character was last offered to put down. */
  private readonly previews = new Map<string, HeldRef>();
  private readonly busy = new Set<string>();
  private readonly rate = new RateLimit<number>(RATE.intervalMs, RATE.burst);

  constructor(
    private readonly agent: Agent,
    private readonly packs: Packs,
  ) {
    const { uses, framework, mainThread } = agent;
    uses.addFeature({
      handles: (item) => packs.catalogue.rulesOfPack(item) !== undefined,
      use: (character, use) => this.use(character, use),
    });
    framework.onUnload(({ characterId }) => this.previews.delete(characterId));
    onClientEvent(NET_EVENTS.pack, (player, given) => {
      const character = this.rate.allows(player) && framework.bySource(player);
      const request = character && packRequestSchema.safeParse(given).data;
      if (character && request) spawn(mainThread, 'Using a pack', this.answer(character, request));
    });
  }

  private *use(character: Character, use: Use): Task<PortResult> {
    const { catalogue, held, placed } = this.packs;
    const { characterId, source } = character;
    const back = use.isSpent ? yield* held.giveBack(character, use) : undefined;
    if (back?.ok === false) return back;
    const ref = { item: use.item, stackId: back?.stackId ?? use.stackId };
    const item = packedKey(use.item) ?? '';

    const canServe = !catalogue.settingsOf(item)?.placementRequired;
    const placing = placed.mayPlace(characterId, item);
    // A script cannot answer a preview.
    if (canServe && (!placing.ok || use.isScripted)) {
      return yield* this.alone(character, held.serve(character, ref));
    }
    if (!placing.ok) return placing;
    this.previews.set(characterId, ref);
    const preview = { type: 'preview', prop: propOf(placing.settings), canServe } as const;
    this.agent.clients.send(source, () => ['packs', preview]);
    return { ok: true };
  }

  private *answer(character: Character, request: PackRequest): Task<void> {
    const result = yield* this.alone(character, this.perform(character, request));
    if (!result.ok) this.agent.framework.notify(character.source, result.message, 'error');
  }

  private *perform(character: Character, request: PackRequest): Task<PortResult> {
    const { held, placed, store } = this.packs;
    const { characterId, source } = character;
    const body = bodyOf(source);
    if (!body || body.isDead) return denial('refusal.notAllowed');

    if (request.type === 'place' || request.type === 'serve') {
      const ref = this.previews.get(characterId);
      this.previews.delete(characterId);
      if (!ref) return denial('refusal.gone');
      if (request.type === 'serve') return yield* held.serve(character, ref);
      const placement = {
        position: request.position,
        heading: request.heading,
        bucket: body.bucket,
      };
      if (!isNear(body, placement, PLACING_METRES)) return denial('refusal.tooFar');
      const pack = held.find(characterId, ref);
      return pack.ok ? yield* placed.place(character, pack, placement) : pack;
    }

    const pack = store.get(request.packId);
    if (!pack) return denial('refusal.gone');
    if (!isNear(body, pack, PACK_REACH_METRES)) return denial('refusal.tooFar');
    if (request.type === 'use') return yield* placed.serve(character, pack);
    if (request.type === 'pickUp') return yield* placed.pickUp(character, pack);
    if (!hasPermission(source, 'hotdrop_pack_debug_permission'))
      return denial('refusal.notAllowed');
    this.agent.clients.send(source, () => ['packs', { type: 'debug', pack }]);
    return { ok: true };
  }

  /** One thing at a time for a character, each as one record. */
  private *alone({ characterId }: Character, steps: Task<PortResult>): Task<PortResult> {
    const { inventory, journal } = this.agent;
    if (this.busy.has(characterId)) return denial('refusal.busy');
    this.busy.add(characterId);
    try {
      // A give would wait for this too, but only after the pack has been read.
      yield* inventory.settled();
      return yield* journal.together(steps);
    } finally {
      this.busy.delete(characterId);
    }
  }
}
