import {
  AGENT_MESSAGES,
  type AgentReplies,
  type AgentRequests,
  type Answer,
  ASIDE_MESSAGES,
  DASHBOARD_MESSAGES,
  type DashboardReplies,
  type DashboardRequests,
  readAnswer,
  readPayload,
} from '@hotdrop/core/protocol';
import type { Socket } from 'socket.io';
import { UserError } from '../errors';

export const ANSWER_DEADLINE_MS = 60_000;

export type AgentHandlers = {
  [Name in keyof AgentRequests]: (request: AgentRequests[Name]) => Promise<AgentReplies[Name]>;
};

/** What any process can do with an agent, whichever holds its socket. */
export type AgentAsker = Pick<AgentChannel, 'ask'>;

/** Checked requests and replies over one agent's socket. */
export class AgentChannel {
  /** Settles when every message so far has been handled. */
  idle: Promise<void> = Promise.resolve();
  private readonly abandonOnDisconnect = new Set<() => void>();

  constructor(
    readonly socket: Socket,
    private readonly onFailure: (message: string, error: unknown) => void,
  ) {
    socket.on('disconnect', () => {
      for (const abandon of this.abandonOnDisconnect) abandon();
    });
  }

  async ask<Name extends keyof DashboardRequests>(
    name: Name,
    request: DashboardRequests[Name],
    deadlineMs = ANSWER_DEADLINE_MS,
  ): Promise<DashboardReplies[Name]> {
    const payload = await new Promise((resolve, reject) => {
      const fail = (why: string) => {
        clearTimeout(deadline);
        this.abandonOnDisconnect.delete(abandon);
        reject(new Error(`The agent ${why} "${name}"`));
      };
      const abandon = () => fail('disconnected before it answered');
      const deadline = setTimeout(() => fail(`took over ${deadlineMs} ms to answer`), deadlineMs);
      if (!this.socket.connected) return abandon();
      this.abandonOnDisconnect.add(abandon);
      this.socket.emit<string>(name, request, (reply: unknown) => {
        clearTimeout(deadline);
        this.abandonOnDisconnect.delete(abandon);
        resolve(reply);
      });
    });
    const answer = readAnswer(DASHBOARD_MESSAGES[name].reply, payload);
    if (!answer.ok) throw new Error(`The agent refused "${name}": ${answer.error}`);
    return answer.value;
  }

  /** Messages are handled one at a time, in the order in which the agent sent them, bar the asides. */
  serve(handlers: AgentHandlers): void {
    this.socket.onAny((name: unknown, payload: unknown, acknowledge: unknown) => {
      if (typeof acknowledge !== 'function') return;
      const answer = async () => {
        if (!this.socket.connected) return;
        const unknownMessage = { ok: false, error: 'The dashboard knows no such message.' };
        acknowledge(
          isAgentMessage(name) ? await this.handle(handlers, name, payload) : unknownMessage,
        );
      };
      if (ASIDE_MESSAGES.some((aside) => aside === name)) void answer();
      else this.idle = this.idle.then(answer);
    });
  }

  private async handle<Name extends keyof AgentRequests>(
    handlers: AgentHandlers,
    name: Name,
    payload: unknown,
  ): Promise<Answer<unknown>> {
    try {
      const request = readPayload(AGENT_MESSAGES[name].request, payload);
      return request.ok ? { ok: true, value: await handlers[name](request.value) } : request;
    } catch (error) {
      if (error instanceof UserError) return { ok: false, error: error.message };
      this.onFailure(`Could not handle "${name}"`, error);
      return { ok: false, error: 'The dashboard failed. Its console has the cause.' };
    }
  }
}

function isAgentMessage(name: unknown): name is keyof AgentRequests {
  return typeof name === 'string' && Object.hasOwn(AGENT_MESSAGES, name);
}
