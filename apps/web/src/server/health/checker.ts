import { setTimeout as sleep } from 'node:timers/promises';
import type { Cluster } from '../cluster/cluster';
import { signals } from '../cluster/signals';
import { messageOf, UserError } from '../errors';
import { JobRunner } from '../jobs/runner';
import type { Log } from '../log';
import type { Services, Storage } from '../services';
import { type Examination, examine, type Proposed } from './examining';

/** Checking this much takes less of the dashboard's time than starting a process for it would. */
const SMALL = { documents: 500, characters: 150_000 };
/** The ledger, the servers and the calendar move on without a release. */
const FRESH_MS = 10 * 60_000;
const PATIENCE_MS = 300;

export type Report = Examination & { release: number; checkedAt: number };

/** The last report stays on show while the next is made, or if that fails. */
export type Status = { report?: Report; isChecking: boolean; failure?: string };

/** Runs the checks when somebody asks, one at a time, and keeps the report until it is outdated. */
export class HealthChecker {
  /** Its own, so that neither an import nor a check waits for the other. */
  private readonly jobs: JobRunner;
  private readonly newestByMember = new Map<string, AbortController>();
  private line: Promise<unknown> = Promise.resolve();
  private attempt?: { release: number; at: number; failure?: string };
  private report?: Report;
  private checking?: Promise<void>;
  private isClosed = false;
  private readonly outdateElsewhere: (key: 'report') => void;

  constructor(
    private readonly services: Services,
    storage: Storage,
    cluster: Cluster,
    private readonly log: Log,
  ) {
    this.outdateElsewhere = signals(cluster, 'health', () => {
      this.attempt = undefined;
    });
    this.jobs = new JobRunner(storage);
  }

  /** Never waits long. Browsers are told when a check that goes on is done. */
  async status(now: number): Promise<Status> {
    const { release } = await this.services.db.releases.head();
    const isCurrent = this.attempt?.release === release && now - this.attempt.at < FRESH_MS;
    if (!isCurrent) this.checking ??= this.check(release, now);
    if (this.checking) await Promise.race([this.checking, sleep(PATIENCE_MS)]);
    const { report, checking, attempt } = this;
    return { report, isChecking: checking !== undefined, failure: attempt?.failure };
  }

  /** The next to ask gets a new report, in whichever process. */
  outdate(): void {
    this.attempt = undefined;
    this.outdateElsewhere('report');
  }

  /**
   * A member who ticks one draft after another waits for the last choice only. The earlier requests
   * are answered at once, or they would use up the few connections that a browser opens.
   */
  preview(memberId: string, proposed: Proposed, now: number): Promise<Examination> {
    const replaced = new UserError('conflict', 'A later check of yours has taken its place.');
    this.newestByMember.get(memberId)?.abort(replaced);
    const request = new AbortController();
    this.newestByMember.set(memberId, request);
    return new Promise((resolve, reject) => {
      const { signal } = request;
      signal.addEventListener('abort', () => reject(signal.reason));
      this.inTurn(() => {
        signal.throwIfAborted();
        return this.examine(now, proposed);
      }).then(resolve, reject);
    });
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await this.jobs.close();
    await this.line;
  }

  private async check(release: number, at: number): Promise<void> {
    const attempt: typeof this.attempt = { release, at };
    this.attempt = attempt;
    try {
      this.report = { ...(await this.inTurn(() => this.examine(at))), release, checkedAt: at };
    } catch (error) {
      if (!this.isClosed) this.log.error('Could not check the health of the content', error);
      const isExplained = error instanceof UserError;
      attempt.failure = isExplained ? messageOf(error) : 'The console of Hotdrop has the cause.';
    }
    this.checking = undefined;
    this.services.changes.announce('health');
  }

  private inTurn(work: () => Promise<Examination>): Promise<Examination> {
    const result = this.line.then(work);
    this.line = result.catch(() => {});
    return result;
  }

  private async examine(now: number, proposed?: Proposed): Promise<Examination> {
    const { db } = this.services;
    const unsaved = JSON.stringify(proposed?.changes ?? []).length;
    const room = { ...SMALL, characters: SMALL.characters - unsaved };
    const isSmall = await db.health.isContentWithin(room);
    if (this.isClosed) throw new UserError('refused', 'Hotdrop is shutting down.');
    if (isSmall) return examine(db, now, proposed);
    return this.jobs.run('health', 'checkHealth', { now, proposed });
  }
}
