import type { FormChoice } from '@hotdrop/core/forms';
import { PLAYER_LIST_INTERVAL_MS } from '../../shared/form-view';
import { NET_EVENTS } from '../../shared/net-events';
import type { ServerMessages } from '../messages';

const DEADLINE_MS = 5000;

/** Who is connected. Forms that open in quick succession share one answer of the server. */
export class PlayerList {
  private recent: Promise<FormChoice[] | null> | undefined;
  private settle: ((players: FormChoice[] | null) => void) | undefined;

  constructor(messages: ServerMessages) {
    messages.on('players', (players) => this.settle?.(players));
  }

  /** Null if the server refuses, or does not answer in time. */
  get(): Promise<FormChoice[] | null> {
    this.recent ??= new Promise((resolve) => {
      const deadline = setTimeout(() => this.settle?.(null), DEADLINE_MS);
      this.settle = (players) => {
        clearTimeout(deadline);
        this.settle = undefined;
        setTimeout(() => this.forget(), PLAYER_LIST_INTERVAL_MS);
        resolve(players);
      };
      emitNet(NET_EVENTS.wantPlayers);
    });
    return this.recent;
  }

  private forget(): void {
    this.recent = undefined;
  }
}
