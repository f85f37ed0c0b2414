import { setMaxListeners } from 'node:events';
import pg from 'pg';
import type { Claim } from '../link';

/** PostgreSQL ends a session that has been silent for this long, and frees its locks. */
const EXPIRES_MS = 15_000;
/** Sooner, so that a process which is cut off has let go before another takes over. */
const GIVE_UP_MS = 10_000;

// Advisory locks belong to the database, which can hold several dashboards in as many schemas.
const LOCK = "hashtextextended(current_schema() || ' ' || $1, 0)";

/** One connection, whose advisory locks are this process's claims. They all end with it. */
export class Session {
  id = 0;
  private readonly ending = new AbortController();
  private readonly held = new Set<string>();
  private line: Promise<unknown> = Promise.resolve();
  private readonly watchdog = setTimeout(() => void this.end(), GIVE_UP_MS);

  private constructor(private readonly client: pg.Client) {
    setMaxListeners(0, this.ending.signal);
    client.on('error', () => void this.end());
  }

  static async open(options: pg.ClientConfig, dashboardName: string): Promise<Session> {
    const session = new Session(new pg.Client(options));
    try {
      await session.client.connect();
      const [row] = await session.query<{ id: number }>(
        `select pg_backend_pid() as id, set_config('application_name', $1, false),
          set_config('idle_session_timeout', $2, false)`,
        [dashboardName, EXPIRES_MS],
      );
      session.id = row?.id ?? 0;
      return session;
    } catch (error) {
      await session.end();
      throw error;
    }
  }

  get hasEnded(): boolean {
    return this.ending.signal.aborted;
  }

  async beat(): Promise<number[]> {
    const rows = await this.query<{ pid: number }>(
      `select pid from pg_stat_activity
        where datname = current_database() and application_name = current_setting('application_name')`,
    );
    if (!this.hasEnded) this.watchdog.refresh();
    return rows.map(({ pid }) => pid);
  }

  async claim(name: string): Promise<Claim | undefined> {
    // PostgreSQL would grant a session the same lock twice.
    if (this.held.has(name)) return undefined;
    this.held.add(name);
    const attempt = `select pg_try_advisory_lock(${LOCK}) as won`;
    const [row] = await this.query<{ won: boolean }>(attempt, [name]);
    if (!row?.won) return void this.held.delete(name);

    const loss = new AbortController();
    const lose = () => loss.abort();
    this.ending.signal.addEventListener('abort', lose);
    let releasing: Promise<void> | undefined;
    const release = async () => {
      this.ending.signal.removeEventListener('abort', lose);
      await this.query(`select pg_advisory_unlock(${LOCK})`, [name]).catch(() => {});
      this.held.delete(name);
    };
    return { lost: loss.signal, release: () => (releasing ??= release()) };
  }

  async end(): Promise<void> {
    if (this.hasEnded) return;
    clearTimeout(this.watchdog);
    this.ending.abort();
    await this.client.end().catch(() => {});
  }

  /** After a failure it is not known which locks are held, so the session ends. */
  private query<Row extends pg.QueryResultRow>(text: string, values: unknown[] = []) {
    const rows = this.line.then(async () => (await this.client.query<Row>(text, values)).rows);
    this.line = rows.catch(() => void this.end());
    return rows;
  }
}
