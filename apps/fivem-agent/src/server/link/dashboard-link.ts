import type { AgentReplies, AgentRequests } from '@hotdrop/core/protocol';
import type { Agent } from '../agent';
import { describeSetup } from '../bridges/setup';
import type { Gameplay } from '../gameplay';
import { hasTakenReturns } from '../recovery/returns';
import { storeIdOf } from '../recovery/store-id';
import { log } from '../runtime/log';
import { type Task, wait } from '../runtime/task';
import { type AsideAnswer, Connection, type DashboardHandlers } from './connection';
import { dashboardHandlers } from './handlers';
import { Reporter } from './reporter';
import { readLinkSettings } from './settings';

const RETRY = { firstMs: 250, longestMs: 10_000, afterRefusalMs: 30_000 };
// A connection that breaks sooner than this does not reset the delay, so a fault cannot spin.
const STABLE_AFTER_MS = 10_000;

/** Keeps dialling the dashboard. The game runs the same whether or not this succeeds. */
export class DashboardLink {
  private connection: Connection | undefined;
  private reporter: Reporter | undefined;
  private greeting: { text: string; at: number } | undefined;
  private lastProblem = '';
  private retryMs = RETRY.firstMs;
  private retryTimer: NodeJS.Timeout | undefined;
  private readonly handlers: DashboardHandlers;
  private readonly storeId: string;

  constructor(
    private readonly agent: Agent,
    private readonly gameplay: Gameplay,
  ) {
    const { journal, framework, inventory, bridges, content } = agent;
    this.storeId = storeIdOf(journal);
    this.handlers = dashboardHandlers(agent, gameplay, (message) =>
      this.connection?.close(`The dashboard closed the connection. ${message}`),
    );
    journal.onReport(() => this.reporter?.wake());
    content.problems.onChange(() => this.reporter?.receiptChanged());
    content.eventTurns.listen(() => this.reporter?.receiptChanged());
    bridges.changes.listen(() => this.reporter?.setupChanged());
    gameplay.gangLocations.changes.listen(() => this.reporter?.gangLocationsChanged());
    gameplay.phrases.unmatched.listen((said) => this.reporter?.send('unmatched', said));
    inventory.passes.listen(() => this.reporter?.setupChanged());
    inventory.changes.listen((characterId) => this.reporter?.characterChanged(characterId));
    for (const onChange of [framework.onLoad, framework.onUnload, framework.onProfileChange]) {
      onChange(({ characterId }) => this.reporter?.characterChanged(characterId));
    }
    // Through the journal, so that the dashboard also learns of those who came and went unseen.
    framework.onUnload(({ characterId, name }) => {
      const profile = framework.lastProfile(characterId);
      journal.commit([], { left: { characterId, name, profile } });
    });
    this.dial();
  }

  describe(): string {
    if (this.greeting) return this.greeting.text;
    return this.lastProblem ? `not connected. ${this.lastProblem}` : 'connecting.';
  }

  /** False if there is no dashboard to send it to. */
  sendMark(mark: AgentRequests['mark']): boolean {
    this.reporter?.send('mark', mark);
    return this.reporter !== undefined;
  }

  /** Undefined if there is no dashboard to ask. */
  *ping(deadlineMs: number): Task<AsideAnswer<AgentReplies['ping']> | undefined> {
    const answer = this.greeting && this.connection?.askAside('ping', {}, deadlineMs);
    // The socket's own deadline comes first, and says more.
    return yield* wait(answer, 'The dashboard', deadlineMs * 2);
  }

  reconnect(): void {
    this.connection?.close('Reconnecting on request.');
    clearTimeout(this.retryTimer);
    this.dial();
  }

  private dial(): void {
    const settings = readLinkSettings();
    if ('problem' in settings) {
      this.retryLater(settings.problem, false);
      return;
    }
    const { mainThread, journal } = this.agent;
    const connection: Connection = new Connection({
      ...settings,
      mainThread,
      journal,
      handlers: this.handlers,
      onOpen: () => journal.afterFlush(() => this.sayHello(connection, settings.url)),
      onClose: (reason, refused) => this.retryLater(reason, refused),
    });
    this.connection = connection;
  }

  private sayHello(connection: Connection, url: string): void {
    const { releases, content, images, journal } = this.agent;
    const hello = {
      receipt: releases.receipt(),
      previewDrafts: content.layers.layerSize('preview'),
      setup: describeSetup(this.agent),
      maxPlayers: GetConvarInt('sv_maxClients', 0),
      storeId: this.storeId,
      reported: journal.lastReported,
      hasTakenReturns: hasTakenReturns(journal),
    };
    connection.ask('hello', hello, ({ serverName, mode, serverId, speech, wantsUnmatched }) => {
      if (serverId) content.identifyAs(serverId);
      this.gameplay.phrases.reportsUnmatched = wantsUnmatched === true;
      this.greeting = { text: `connected to ${url} as "${serverName}" (${mode}).`, at: Date.now() };
      this.lastProblem = '';
      log.info(`Dashboard: ${this.describe()}`);
      this.reporter = new Reporter(this.agent, this.gameplay, connection);
      images.downloadThrough(connection);
      this.gameplay.speech.askThrough(connection, speech);
    });
  }

  private retryLater(problem: string, refused: boolean): void {
    const wasStable = this.greeting && Date.now() - this.greeting.at >= STABLE_AFTER_MS;
    if (wasStable) this.retryMs = RETRY.firstMs;
    this.connection = this.reporter = this.greeting = undefined;
    this.gameplay.speech.askThrough(undefined);

    const isNews = problem !== this.lastProblem;
    this.lastProblem = problem;
    if (isNews) log.warn(`Dashboard: ${this.describe()}`);

    this.retryTimer = setTimeout(() => this.dial(), refused ? RETRY.afterRefusalMs : this.retryMs);
    this.retryMs = Math.min(this.retryMs * 2, RETRY.longestMs);
  }
}
