import { randomBytes } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '../errors';
import type { Log } from '../log';
import { type CallMessage, Calls } from './calls';
import type { Claim, Link } from './link';
import { type Shared, type StateMessage, States } from './states';

const BEAT_MS = 1000;
const RETRY_MS = 100;
/** How long a start waits to hear from the processes that are running. */
const JOIN_PATIENCE_MS = 3000;

type Message = StateMessage | CallMessage | { type: 'greeting' };

/**
 * This process's view of the others that share its database. On SQLite there is no link: nothing is
 * sent or heard, and every claim is granted.
 */
export class Cluster {
  readonly id = randomBytes(6).toString('hex');
  /** The other processes' sessions, by their id. */
  private readonly peers = new Map<string, number>();
  private readonly departureListeners = new Set<() => void>();
  private readonly calls = new Calls((message) => this.send(message));
  private readonly states = new States((message) => {
    const session = this.link?.session;
    if (session !== undefined) this.send({ ...message, session });
  });
  private readonly closing = new AbortController();
  private beating: Promise<void> | undefined;

  constructor(private readonly link?: Link) {
    link?.onMessage((text) => this.hear(JSON.parse(text)));
  }

  static async open(databaseUrl: string | undefined, log: Log): Promise<Cluster> {
    if (!databaseUrl) return new Cluster();
    const { openLink } = await import('./postgres/link');
    const link = await openLink(databaseUrl, log);
    const cluster = new Cluster(link);
    await cluster.greet(link).catch(async (error) => {
      await link.close();
      throw error;
    });
    cluster.beating = cluster.keepBeating(link, log);
    return cluster;
  }

  /** Whether there can be other processes. */
  get isShared(): boolean {
    return this.link !== undefined;
  }

  knows(processId: string): boolean {
    return this.peers.has(processId);
  }

  /** What a process did last may never have been announced. */
  onDeparture(listener: () => void): void {
    this.departureListeners.add(listener);
  }

  /** `onChange` is called when another process's value changes or goes. Values travel as JSON. */
  share<Value>(name: string, read: () => Value, onChange = () => {}): Shared<Value> {
    if (!this.link) return { update() {}, others: () => new Map() };
    return this.states.share(name, read, onChange);
  }

  /** Serves `handler` to the others, and gives a function that calls it in one of them. */
  procedure<Input, Result>(name: string, handler: (input: Input) => Promise<Result>) {
    this.calls.serve(name, handler);
    return (processId: string, input: Input, deadlineMs: number) =>
      this.calls.call(processId, name, input, deadlineMs) as Promise<Result>;
  }

  /** Undefined if it is still taken after `patienceMs`. */
  async claim(name: string, patienceMs = 0): Promise<Claim | undefined> {
    if (!this.link) return { lost: new AbortController().signal, release: async () => {} };
    const giveUpAt = performance.now() + patienceMs;
    for (;;) {
      const claim = await this.link.claim(name);
      if (claim || performance.now() >= giveUpAt) return claim;
      await sleep(RETRY_MS);
    }
  }

  async close(): Promise<void> {
    this.closing.abort();
    await this.beating;
    for (const id of this.peers.keys()) this.calls.abandon(id);
    await this.link?.close();
  }

  private async greet(link: Link): Promise<void> {
    const giveUpAt = performance.now() + JOIN_PATIENCE_MS;
    while (performance.now() < giveUpAt) {
      const sessions = await link.beat();
      const known = new Set([link.session, ...this.peers.values()]);
      if (sessions.every((session) => known.has(session))) return;
      this.send({ type: 'greeting' });
      await sleep(RETRY_MS);
    }
  }

  private async keepBeating(link: Link, log: Log): Promise<void> {
    const { signal } = this.closing;
    let isCutOff = false;
    while (await sleep(BEAT_MS, true, { signal }).catch(() => false)) {
      try {
        await this.beat(link);
        if (isCutOff) log.info('This process is in touch with the database again.');
        isCutOff = false;
      } catch (error) {
        if (!isCutOff) log.warn(`This process has lost the database: ${messageOf(error)}`);
        isCutOff = true;
      }
    }
  }

  private async beat(link: Link): Promise<void> {
    // Listed first: the answer cannot speak for a process that is heard of while it is on its way.
    const known = [...this.peers];
    const sessions = await link.beat();
    this.states.sendAll();
    for (const [id, session] of known) {
      if (sessions.includes(session) || this.peers.get(id) !== session) continue;
      this.peers.delete(id);
      this.calls.abandon(id);
      this.states.forget(id);
      for (const listener of this.departureListeners) listener();
    }
  }

  private send(message: Message): void {
    if (!this.closing.signal.aborted)
      this.link?.send(JSON.stringify({ ...message, from: this.id }));
  }

  private hear(message: Message & { from: string }): void {
    if (this.closing.signal.aborted) return;
    if (message.type === 'greeting') {
      this.states.sendAll();
    } else if (message.type === 'state') {
      this.peers.set(message.from, message.session);
      this.states.hear(message.from, message);
    } else if (message.to === this.id) {
      void this.calls.hear(message.from, message);
    }
  }
}
