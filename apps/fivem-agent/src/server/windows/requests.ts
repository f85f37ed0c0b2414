import { type InventoryRequest, inventoryRequestSchema } from '@hotdrop/core/inventory';
import { NET_EVENTS } from '../../shared/net-events';
import { denial } from '../actions/wording';
import type { Agent } from '../agent';
import { onClientEvent } from '../clients/client-sync';
import type { Gameplay } from '../gameplay';
import type { Character } from '../ports/framework-port';
import type { PortResult } from '../ports/results';
import { RateLimit } from '../runtime/rate-limit';
import { Signal } from '../runtime/signal';
import { spawn, type Task } from '../runtime/task';
import { bodyOf } from '../world/whereabouts';

const REQUESTS = { intervalMs: 100, burst: 20 };

type Perform = (character: Character) => PortResult | Task<PortResult>;
type Answer = (refusal: string | null) => void;

/** Everything that a client asks of inventories comes through here, under one rate limit. */
export class InventoryRequests {
  /** Told before a request is served. */
  readonly arrivals = new Signal<[player: number]>('Preparing for a request');
  private readonly rate = new RateLimit<number>(REQUESTS.intervalMs, REQUESTS.burst);

  constructor(
    private readonly agent: Agent,
    private readonly gameplay: () => Gameplay,
  ) {
    onClientEvent(NET_EVENTS.inventory, (player, given) => {
      const request = inventoryRequestSchema.safeParse(given).data;
      if (request?.type === 'close') gameplay().windows.close(player);
      else if (request) {
        const answer = (refusal: string | null) =>
          agent.clients.send(player, () => ['inventoryAnswer', refusal]);
        this.serve(player, (character) => this.perform(character, request), answer);
      }
    });
  }

  /** Runs it for a living player. Without `answer`, a refusal becomes a notification. */
  serve(
    player: number,
    perform: Perform,
    answer: Answer = (refusal) => refusal && this.agent.framework.notify(player, refusal, 'error'),
  ): void {
    if (!this.rate.allows(player)) return;
    this.arrivals.tell(player);
    spawn(this.agent.mainThread, 'A request about an inventory', this.run(player, perform, answer));
  }

  private *run(player: number, perform: Perform, answer: Answer): Task<void> {
    const character = this.agent.framework.bySource(player);
    const isAble = character && bodyOf(player)?.isDead === false;
    const outcome = isAble ? perform(character) : denial('refusal.notAllowed');
    const result = 'ok' in outcome ? outcome : yield* outcome;
    answer(result.ok ? null : result.message);
  }

  private perform(
    character: Character,
    request: Exclude<InventoryRequest, { type: 'close' }>,
  ): PortResult | Task<PortResult> {
    const { windows, handling, places } = this.gameplay();
    switch (request.type) {
      case 'open':
        return windows.show(character);
      case 'closeWindow':
        windows.closeWindow(character.source, request.inventoryId);
        return { ok: true };
      case 'move':
        return handling.move(character, request, request.to, request.count);
      case 'drop':
        return places.dropping.drop(character, request, request.count);
      case 'use':
        return handling.use(character, request);
      case 'equip':
        return handling.equip(character, request);
      case 'lock':
        return handling.toggleLock(character, request);
      case 'openInside':
        return handling.openInside(character, request);
      case 'click':
        return handling.click(character, request);
      case 'button':
        return handling.press(character, request.inventoryId, request.buttonId, request.inputs);
    }
  }
}
