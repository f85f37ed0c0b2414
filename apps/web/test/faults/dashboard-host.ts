import { inspect } from 'node:util';
import Sqlite from 'better-sqlite3';
import { type Dashboard, startDashboard } from '../../src/server/dashboard';
import type { Link } from './link';
import type { RunRecord } from './record';
import { type SqliteTap, tapSqlite } from './sqlite-tap';

const NAME = 'dashboard';
const DISK_FULL = 'database or disk is full';

type Kill = { at: 'statement' | 'commit'; nth: number; isPowerCut: boolean; forMs: number };

/** Whether the error is only that of a full disk, or of a dashboard that has been killed. */
export function isInjected(error: unknown): boolean {
  const text = inspect(error);
  return text.includes(DISK_FULL) || text.includes('database connection is not open');
}

/** The dashboard's machine. A kill takes its database and its sockets away between two statements. */
export class DashboardHost implements SqliteTap {
  running: Dashboard | undefined;
  plannedKill: Kill | undefined;
  plannedFullDisk: { afterCommits: number; forMs: number } | undefined;
  private fullUntil = 0;
  private downUntil = 0;
  private remains: Dashboard | undefined;

  constructor(
    private readonly dataDir: string,
    private readonly links: Link[],
    private readonly record: RunRecord,
  ) {}

  get isWell(): boolean {
    return this.running !== undefined && performance.now() >= this.fullUntil;
  }

  /** Starts it, if it is down and its time has come. */
  async tend(): Promise<void> {
    if (this.remains) this.clearAway();
    if (this.running || performance.now() < this.downUntil) return;
    const { record } = this;
    const remark = (message: string) => record.remark(`${NAME} logs: ${message}`);
    const error = (message: string, cause: unknown) =>
      isInjected(cause) ? remark(message) : record.problem(`${message}: ${inspect(cause)}`);
    const config = { dataDir: this.dataDir, host: '127.0.0.1', port: 0, trustedProxies: 0 };
    this.running = await startDashboard(config, { info: remark, warn: remark, error });
    tapSqlite(this);
    record.note(`${NAME}: started`);
  }

  mend(): void {
    this.plannedKill = this.plannedFullDisk = undefined;
    this.fullUntil = this.downUntil = 0;
  }

  async close(): Promise<void> {
    tapSqlite(undefined);
    this.clearAway();
    await this.running?.close();
  }

  beforeStatement(sqlite: Sqlite.Database): void {
    const where = sqlite.inTransaction ? 'inside a transaction' : 'between transactions';
    this.killIfDue('statement', sqlite, where);
  }

  beforeCommit(): void {
    const plan = this.plannedFullDisk;
    if (plan && plan.afterCommits-- === 0) {
      this.fullUntil = performance.now() + plan.forMs;
      this.plannedFullDisk = undefined;
      this.record.fault("dashboard's disk full", NAME);
    }
    if (performance.now() >= this.fullUntil) return;
    this.record.count('Fault: commits refused by a full disk');
    throw new Sqlite.SqliteError(DISK_FULL, 'SQLITE_FULL');
  }

  afterCommit(sqlite: Sqlite.Database): void {
    this.killIfDue('commit', sqlite, 'between a commit and its answer');
  }

  private killIfDue(at: Kill['at'], sqlite: Sqlite.Database, where: string): void {
    const kill = this.plannedKill;
    if (kill?.at !== at || --kill.nth > 0) return;
    this.record.fault(`dashboard killed ${where}`, NAME);
    tapSqlite(undefined);
    sqlite.close();
    for (const link of this.links) link.lose('dashboard', kill.isPowerCut);
    this.remains = this.running;
    this.running = this.plannedKill = undefined;
    this.fullUntil = 0;
    this.downUntil = performance.now() + kill.forMs;
  }

  /** Only frees timers and the port: without a database or sockets, it can change nothing. */
  private clearAway(): void {
    this.remains?.close().catch(() => {});
    this.remains?.http.close();
    this.remains = undefined;
  }
}
