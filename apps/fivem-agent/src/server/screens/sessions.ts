import { type OpenScreen, type ScreenRequest, screenRequestSchema } from '@hotdrop/core/screens';
import { NET_EVENTS } from '../../shared/net-events';
import type { Admission } from '../actions/effects';
import { denial } from '../actions/wording';
import type { Agent } from '../agent';
import { onClientEvent } from '../clients/client-sync';
import type { Character } from '../ports/framework-port';
import { guarded } from '../runtime/log';
import { RateLimit } from '../runtime/rate-limit';
import { spawn, type Task } from '../runtime/task';
import type { Answer, Screen } from './screen';

const REFRESH_MS = 1000;
const REQUESTS = { intervalMs: 100, burst: 10 };

type Session = {
  character: Character;
  screen: Screen;
  admission: Admission;
  id: number;
  /** The first id that it had. A later one means that its content has changed. */
  firstId: number;
  revision: number | undefined;
  shown: string;
  isAnswering: boolean;
};

function noticeOf(answer: Answer | undefined): OpenScreen['notice'] {
  return answer?.message
    ? { text: answer.message, tone: answer.ok ? 'success' : 'error' }
    : undefined;
}

/** The one screen that each player has open. A request counts only while the server says so. */
export class Sessions {
  private readonly sessions = new Map<number, Session>();
  private readonly rate = new RateLimit<number>(REQUESTS.intervalMs, REQUESTS.burst);
  private lastId = 0;
  private refresher: NodeJS.Timeout | undefined;

  constructor(private readonly agent: Agent) {
    agent.framework.onUnload(({ source }) => this.close(source));
    onClientEvent(NET_EVENTS.screen, (player, id, given) => {
      const session = this.sessions.get(player);
      const request = screenRequestSchema.safeParse(given).data;
      if (!session || !request || typeof id !== 'number' || id < session.firstId) return;
      if (request.type === 'close') this.close(player);
      else if (this.rate.allows(player) && !session.isAnswering) {
        spawn(agent.mainThread, 'A request from a screen', this.answer(session, id, request));
      }
    });
  }

  /** False if it has nothing to show. */
  open(character: Character, screen: Screen, admission: Admission): boolean {
    this.lastId += 1;
    const ids = { id: this.lastId, firstId: this.lastId };
    const session = {
      ...ids,
      character,
      screen,
      admission,
      revision: screen.revision?.(),
      shown: '',
      isAnswering: false,
    };
    this.sessions.set(character.source, session);
    this.refresher ??= setInterval(() => this.refreshAll(), REFRESH_MS);
    this.show(session);
    return this.isOpen(session);
  }

  isShowing(source: number, screen: Screen): boolean {
    return this.sessions.get(source)?.screen === screen;
  }

  close(source: number): void {
    if (this.sessions.delete(source)) this.agent.clients.send(source, () => ['screen', null]);
  }

  private isOpen({ character, screen }: Session): boolean {
    return this.isShowing(character.source, screen);
  }

  private refreshAll(): void {
    for (const session of [...this.sessions.values()])
      guarded('Refreshing a screen', () => this.show(session));
    if (this.sessions.size > 0) return;
    clearInterval(this.refresher);
    this.refresher = undefined;
  }

  private *answer(session: Session, id: number, request: ScreenRequest): Task<void> {
    if (!this.admit(session)) return;
    const task = id === session.id ? session.screen.handle(request) : undefined;
    let answer: Answer = denial(task ? 'refusal.failed' : 'refusal.gone');
    session.isAnswering = true;
    try {
      if (task) answer = yield* task;
    } finally {
      session.isAnswering = false;
      if (this.isOpen(session)) this.show(session, answer);
    }
  }

  /** Closes the screen, and says why, unless the player may still have it. */
  private admit(session: Session): boolean {
    const { character, screen } = session;
    const admitted = session.admission();
    if (!admitted.ok) {
      this.close(character.source);
      this.agent.framework.notify(character.source, admitted.message, 'error');
      return false;
    }
    const revision = screen.revision?.();
    if (revision !== session.revision) session.id = ++this.lastId;
    session.revision = revision;
    return true;
  }

  private show(session: Session, answer?: Answer): void {
    if (!this.admit(session)) return;
    const { character, id } = session;
    const view = session.screen.view();
    if (!view) {
      this.close(character.source);
      return;
    }
    const shown = JSON.stringify([id, view]);
    if (shown === session.shown && !answer) return;
    session.shown = shown;
    this.agent.clients.send(character.source, () => [
      'screen',
      { id, opening: session.firstId, view, notice: noticeOf(answer) },
    ]);
  }
}
