import { randomUUID } from 'node:crypto';
import type pg from 'pg';

type Last = { commits: string; writer: string | null };

/** Counts the commits that changed something, to tell this process's from the others'. */
export class Commits {
  private readonly writer = randomUUID();
  private seen = 0;
  private hasNews = false;

  /** Also fails if a statement failed and was caught, where a bare COMMIT would quietly roll back. */
  async commit(client: pg.ClientBase): Promise<void> {
    const results = await client.query(`
      update hotdrop_state set commits = commits + 1, writer = '${this.writer}'
        where pg_current_xact_id_if_assigned() is not null returning commits, writer;
      commit`);
    // For several statements, pg gives a list of results.
    this.note([results].flat()[0]?.rows[0]);
  }

  async changedElsewhere(client: pg.ClientBase): Promise<boolean> {
    this.note((await client.query<Last>('select commits, writer from hotdrop_state')).rows[0]);
    const { hasNews } = this;
    this.hasNews = false;
    return hasNews;
  }

  private note(last: Last | undefined): void {
    const unseen = Number(last?.commits ?? 0) - this.seen;
    if (unseen <= 0) return;
    this.hasNews ||= unseen > 1 || last?.writer !== this.writer;
    this.seen += unseen;
  }
}
