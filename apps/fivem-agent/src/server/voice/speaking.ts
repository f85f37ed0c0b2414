import type { Agent } from '../agent';

export type Utterance = {
  text: string;
  /** The published NPC that says it, to all within its range. Otherwise only `source` hears it. */
  npc?: string;
  /** The player who is spoken to. */
  source: number;
  /** It has words that this player chose, so nobody else gets it, and it is rationed. */
  quotesPlayer?: boolean;
};

export class Speaking {
  constructor(private readonly agent: Agent) {}

  say({ text, source }: Utterance): void {
    this.agent.clients.notify(source, text);
  }
}
