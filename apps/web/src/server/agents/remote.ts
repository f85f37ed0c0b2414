import type { DashboardReplies, DashboardRequests } from '@hotdrop/core/protocol';
import type { Cluster } from '../cluster/cluster';
import { signals } from '../cluster/signals';
import type { Shared } from '../cluster/states';
import { type AgentAsker, ANSWER_DEADLINE_MS } from './channel';
import type { RecordedRefusal } from './refusals';

/** For the way between two processes, on top of what the agent may take. */
const RELAY_MS = 5000;

type Holdings = { ready: string[]; refusals: RecordedRefusal[] };
type Question = {
  serverId: string;
  name: keyof DashboardRequests;
  request: DashboardRequests[keyof DashboardRequests];
  deadlineMs: number;
};

/** What a process does for the others, with the agents that it holds. */
export type HeldAgents = {
  holdings(): Holdings;
  channelTo(serverId: string): AgentAsker | undefined;
  deliverCommands(serverId: string): void;
  disconnect(serverId: string, message: string): void;
  clearRefusals(serverId: string, address: string): void;
  /** Drops the connection unless the agent answers. Gives whether it did answer. */
  challenge(serverId: string): Promise<boolean>;
};

/** The agents that other dashboard processes hold. */
export class RemoteAgents {
  readonly deliverCommands: (serverId: string) => void;
  private readonly shared: Shared<Holdings>;
  /** By server. Kept, because callers remember things by channel. */
  private readonly channels = new Map<string, AgentAsker>();
  private holders = new Map<string, string>();
  private readonly calls;

  constructor(cluster: Cluster, held: HeldAgents, onChange: () => void) {
    this.shared = cluster.share('agents', held.holdings, () => {
      this.findHolders();
      onChange();
    });
    this.findHolders();
    this.deliverCommands = signals(cluster, 'commands', held.deliverCommands);
    this.calls = {
      challenge: cluster.procedure('agents.challenge', held.challenge),
      disconnect: cluster.procedure('agents.disconnect', async (order: [string, string]) =>
        held.disconnect(...order),
      ),
      clearRefusals: cluster.procedure('agents.clearRefusals', async (of: [string, string]) => {
        held.clearRefusals(...of);
        this.update();
      }),
      ask: cluster.procedure('agents.ask', async ({ serverId, ...question }: Question) => {
        const channel = held.channelTo(serverId);
        if (!channel) throw new Error(`The agent disconnected before "${question.name}"`);
        return channel.ask(question.name, question.request, question.deadlineMs);
      }),
    };
  }

  get ready(): string[] {
    return [...this.holders.keys()];
  }

  get refusals(): RecordedRefusal[] {
    return [...this.shared.others().values()].flatMap(({ refusals }) => refusals);
  }

  /** Call it when what this process holds may have changed. */
  update(): void {
    this.shared.update();
  }

  channelTo(serverId: string): AgentAsker | undefined {
    if (!this.holders.has(serverId)) return undefined;
    const channel = this.channels.get(serverId) ?? this.openChannel(serverId);
    this.channels.set(serverId, channel);
    return channel;
  }

  /** If this is lost, the holder finds by itself that the server's settings have changed. */
  disconnect(serverId: string, message: string): void {
    const holder = this.holders.get(serverId);
    if (holder) this.calls.disconnect(holder, [serverId, message], RELAY_MS).catch(() => {});
  }

  /** If this is lost, the refusals expire. */
  clearRefusals(serverId: string, address: string): void {
    for (const [processId, { refusals }] of this.shared.others()) {
      if (refusals.length === 0) continue;
      this.calls.clearRefusals(processId, [serverId, address], RELAY_MS).catch(() => {});
    }
  }

  /** Whether another process has an agent with this token that still answers. */
  async challenge(serverId: string): Promise<boolean> {
    const holder = this.holders.get(serverId);
    return holder ? this.calls.challenge(holder, serverId, RELAY_MS).catch(() => false) : false;
  }

  private findHolders(): void {
    const holdings = [...this.shared.others()];
    this.holders = new Map(
      holdings.flatMap(([holder, { ready }]) => ready.map((id) => [id, holder])),
    );
    for (const id of this.channels.keys()) {
      if (!this.holders.has(id)) this.channels.delete(id);
    }
  }

  private openChannel(serverId: string): AgentAsker {
    return {
      ask: async (name, request, deadlineMs = ANSWER_DEADLINE_MS) => {
        const holder = this.holders.get(serverId);
        if (!holder) throw new Error(`The agent disconnected before "${name}"`);
        const question = { serverId, name, request, deadlineMs };
        // The holder has checked it against the protocol.
        const reply = await this.calls.ask(holder, question, deadlineMs + RELAY_MS);
        return reply as DashboardReplies[typeof name];
      },
    };
  }
}
