import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { reasonOf } from './target';

export type Migration = {
  /** SQLite's, as drizzle-kit wrote them. */
  statements: string[];
  /** For a migration that PostgreSQL's cannot be derived from. */
  postgres?: string;
};

/** Runs before a database that holds data is updated, with the number of migrations that it has. */
export type BeforeMigration = (applied: number) => Promise<unknown>;

export function readMigrations(folder: string): Migration[] {
  const read = (name: string) => readFileSync(join(folder, name), 'utf8');
  const journal: { entries: Array<{ tag: string }> } = JSON.parse(read('meta/_journal.json'));
  return journal.entries.map(({ tag }) => {
    const own = `${tag}.postgres.sql`;
    return {
      statements: read(`${tag}.sql`).split('--> statement-breakpoint'),
      postgres: existsSync(join(folder, own)) ? read(own) : undefined,
    };
  });
}

export function refuseNewer(name: string, applied: number, migrations: Migration[]): void {
  if (applied > migrations.length) {
    throw new Error(`${name} was written by a newer Hotdrop. Update this one to open it.`);
  }
}

export const notUpdated = (name: string, cause: unknown) =>
  new Error(`Could not update ${name}, which is unchanged: ${reasonOf(cause)}`, { cause });
