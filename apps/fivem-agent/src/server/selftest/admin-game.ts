import type { GameProbe } from '@hotdrop/core/feed';
import { NET_EVENTS } from '../../shared/net-events';
import { type ClientSync, onClientEvent } from '../clients/client-sync';
import { randomId } from '../runtime/random';
import { DeadlineError, type Task, wait } from '../runtime/task';
import { bodyOf, isAdmin } from '../world/whereabouts';

// The rest of a deadline is for the way there and back.
const PATIENCE = 0.7;

export type Reply = { answer: unknown } | 'left' | 'silent';

/** The game of the one admin whom a selftest goes through. */
export class AdminGame {
  /** Undefined if there was no admin, and once they have left: their id may be reused. */
  player: number | undefined;
  hasLeft = false;
  private asked: { id: string; settle(reply: Reply): void } | undefined;

  constructor(private readonly clients: ClientSync) {
    onClientEvent(NET_EVENTS.probed, (player, id, answer) => {
      const { asked } = this;
      if (asked && player === this.player && id === asked.id) asked.settle({ answer });
    });
    on('playerDropped', () => {
      if (Number(source) !== this.player) return;
      this.player = undefined;
      this.hasLeft = true;
      this.asked?.settle('left');
    });
  }

  /** Whoever typed the command or, for the console, an admin who has spawned if there is one. */
  choose(caller: number): void {
    const admins = caller > 0 ? [caller] : getPlayers().map(Number).filter(isAdmin);
    this.player = admins.find(bodyOf) ?? admins[0];
    this.hasLeft = false;
  }

  notify(text: string): void {
    if (this.player !== undefined) this.clients.notify(this.player, text);
  }

  *ask(probe: GameProbe, deadlineMs: number): Task<Reply> {
    if (this.player === undefined) return 'left';
    const request = { id: randomId(), probe, patienceMs: deadlineMs * PATIENCE };
    const reply = new Promise<Reply>((settle) => {
      this.asked = { id: request.id, settle };
    });
    this.clients.send(this.player, () => ['probe', request]);
    try {
      return yield* wait(reply, "The admin's game", deadlineMs);
    } catch (error) {
      if (error instanceof DeadlineError) return 'silent';
      throw error;
    } finally {
      this.asked = undefined;
    }
  }
}
