import type { CommandRow } from '@hotdrop/db';
import type { Services } from '../services';
import type { AgentChannel } from './channel';

/** The agent answers at the end of a tick, so no tick gets more of a spawn than this. */
export const SPAWNED_PER_ROUND = 32;

/**
 * Sends a server's due commands, a round at a time. Sending one twice is safe: the agent remembers
 * each id in the same record as its effect.
 */
export class CommandDelivery {
  /** The ids of spawns' commands that are waiting for a round. */
  private readonly backlog = new Set<string>();
  private next: string[] = [];

  constructor(
    private readonly services: Services,
    private readonly serverId: string,
    private readonly channel: AgentChannel,
  ) {}

  get hasMore(): boolean {
    return this.next.length + this.backlog.size > 0;
  }

  /** Other commands pass a spawn, but never the part of it that is for their own character. */
  async findDue(): Promise<void> {
    const due = await this.services.db.commands.due(this.serverId);
    const urgent = new Set(due.flatMap((each) => (each.spawnId ? [] : [each.characterId])));
    for (const { id, characterId } of due) {
      if (urgent.has(characterId)) this.next.push(id);
      else this.backlog.add(id);
    }
  }

  async sendRound(): Promise<void> {
    const { db, changes } = this.services;
    const ids = new Set([...this.next.splice(0), ...[...this.backlog].slice(0, SPAWNED_PER_ROUND)]);
    for (const id of ids) this.backlog.delete(id);
    // Marked before they leave, so that one which may have happened can no longer be cancelled.
    const round = await db.transaction(async ({ commands }) =>
      this.channel.socket.connected ? commands.markSent([...ids]) : [],
    );
    const outcomes = await Promise.all(round.map((command) => this.send(command)));
    await db.transaction(async ({ commands }) => {
      for (const [index, { id }] of round.entries()) {
        const outcome = outcomes[index];
        if (outcome) await commands.settle(this.serverId, id, outcome);
        else await commands.move(id, ['sent'], 'waiting');
      }
    });
    changes.announce('commands');
  }

  private async send({ id, characterId, inventoryId, action, reason, staff }: CommandRow) {
    const target = { characterId: characterId ?? undefined, inventoryId: inventoryId ?? undefined };
    const { outcome } = await this.channel.ask('command', { id, ...target, action, reason, staff });
    return outcome;
  }
}
