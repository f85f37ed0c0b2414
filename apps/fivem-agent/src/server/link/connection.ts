import {
  AGENT_MESSAGES,
  AGENT_NAMESPACE,
  type AgentReplies,
  type AgentRequests,
  type Answer,
  type AsideMessage,
  DASHBOARD_MESSAGES,
  type DashboardReplies,
  type DashboardRequests,
  PROTOCOL_VERSION,
  readAnswer,
  readPayload,
  refusalSchema,
} from '@hotdrop/core/protocol';
import { io, type Socket } from 'socket.io-client';
import { version } from '../../../package.json';
import { log } from '../runtime/log';
import type { MainThread } from '../runtime/main-thread';
import { spawn, type Task } from '../runtime/task';
import type { Journal } from '../storage/journal';

const CONNECT_DEADLINE_MS = 15_000;
const ANSWER_DEADLINE_MS = 60_000;

export type DashboardHandlers = {
  [Name in keyof DashboardRequests]: (
    request: DashboardRequests[Name],
  ) => Task<DashboardReplies[Name]>;
};

export type AsideAnswer<Reply> =
  { ok: true; value: Reply } | { ok: false; error: 'offline' | 'timeout' | 'failed' };

export type ConnectionOptions = {
  url: string;
  token: string;
  mainThread: MainThread;
  journal: Journal;
  handlers: DashboardHandlers;
  onOpen(): void;
  /** `refused` means that the dashboard answered and said no, so trying again soon is pointless. */
  onClose(reason: string, refused: boolean): void;
};

function isDashboardMessage(name: unknown): name is keyof DashboardRequests {
  return typeof name === 'string' && Object.hasOwn(DASHBOARD_MESSAGES, name);
}

/** socket.io says only "websocket error"; the system's own message is one level down. */
function describeFailure(error: Error): string {
  const cause = 'description' in error ? error.description : undefined;
  const detail = typeof cause === 'object' && cause && 'message' in cause ? cause.message : '';
  return String(detail || error.message);
}

/** One attempt to reach the dashboard. Every callback runs on the main thread, while it is open. */
export class Connection {
  isOpen = true;
  private readonly socket: Socket;
  private readonly connectDeadline: NodeJS.Timeout;

  constructor(private readonly options: ConnectionOptions) {
    const { url, token } = options;
    this.socket = io(url + AGENT_NAMESPACE, {
      transports: ['websocket'],
      reconnection: false,
      forceNew: true,
      auth: { token, protocol: PROTOCOL_VERSION, agentVersion: version },
    });
    this.connectDeadline = setTimeout(
      () => this.close(`${url} did not answer in ${CONNECT_DEADLINE_MS / 1000} seconds.`),
      CONNECT_DEADLINE_MS,
    );

    this.socket.on('connect', () =>
      this.hop(() => {
        clearTimeout(this.connectDeadline);
        options.onOpen();
      }),
    );
    this.socket.on('connect_error', (error) => this.hop(() => this.failToConnect(error)));
    this.socket.on('disconnect', (why) =>
      this.hop(() => this.close(`The connection ended (${why}).`)),
    );
    this.socket.onAny((name: unknown, payload: unknown, acknowledge: unknown) =>
      this.hop(() =>
        spawn(options.mainThread, 'Answering', this.answer(name, payload, acknowledge)),
      ),
    );
  }

  /** Any failure closes the connection; the next one works out what is still owed. */
  ask<Name extends keyof AgentRequests>(
    name: Name,
    request: AgentRequests[Name],
    onReply: (reply: AgentReplies[Name]) => void,
  ): void {
    if (!this.isOpen) return;
    const onAnswer = (error: Error | null, payload: unknown) => {
      const answer = readAnswer(AGENT_MESSAGES[name].reply, payload);
      if (answer.ok) onReply(answer.value);
      else this.close(`"${name}" failed: ${error?.message ?? answer.error}`);
    };
    this.socket
      .timeout(ANSWER_DEADLINE_MS)
      .emit<string>(name, request, (error: Error | null, payload: unknown) =>
        this.hop(() => onAnswer(error, payload)),
      );
  }

  /** For what nothing else depends on: a failure leaves the connection open. */
  async askAside<Name extends AsideMessage>(
    name: Name,
    request: AgentRequests[Name],
    deadlineMs: number,
  ): Promise<AsideAnswer<AgentReplies[Name]>> {
    try {
      const payload: unknown = await this.socket
        .timeout(deadlineMs)
        .emitWithAck<string>(name, request);
      const answer = readAnswer(AGENT_MESSAGES[name].reply, payload);
      return answer.ok ? answer : { ok: false, error: 'failed' };
    } catch {
      return { ok: false, error: this.socket.connected ? 'timeout' : 'offline' };
    }
  }

  close(reason: string, refused = false): void {
    if (!this.isOpen) return;
    this.isOpen = false;
    clearTimeout(this.connectDeadline);
    this.socket.disconnect();
    this.options.onClose(reason, refused);
  }

  private hop(task: () => void): void {
    this.options.mainThread.run(() => this.isOpen && task());
  }

  private failToConnect(error: Error): void {
    const refusal = refusalSchema.safeParse('data' in error ? error.data : undefined).data;
    if (refusal) {
      this.close(`The dashboard refused this server. ${refusal.message}`, true);
      return;
    }
    const advice = 'Is the dashboard running, and can this machine reach that address?';
    this.close(`Cannot reach ${this.options.url} (${describeFailure(error)}). ${advice}`);
  }

  /** The reply waits for the flush, so the dashboard never hears of something a crash can undo. */
  private *answer(name: unknown, payload: unknown, acknowledge: unknown): Task<void> {
    const answer = isDashboardMessage(name)
      ? yield* this.handle(name, payload)
      : { ok: false, error: 'Update the agent. It knows no such message.' };
    if (typeof acknowledge === 'function')
      this.options.journal.afterFlush(() => acknowledge(answer));
  }

  private *handle<Name extends keyof DashboardRequests>(
    name: Name,
    payload: unknown,
  ): Task<Answer<unknown>> {
    try {
      const request = readPayload(DASHBOARD_MESSAGES[name].request, payload);
      if (!request.ok) return request;
      return { ok: true, value: yield* this.options.handlers[name](request.value) };
    } catch (error) {
      log.error(`Could not handle "${name}" from the dashboard:`, error);
      return { ok: false, error: "The agent failed. The game server's console has the cause." };
    }
  }
}
