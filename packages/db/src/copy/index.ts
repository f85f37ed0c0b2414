import { type Migration, readMigrations, refuseNewer } from '../migrations';
import * as sqlite from '../sqlite/copy-end';
import { isPostgres, nameOf, reasonOf, type Target } from '../target';
import type { End, Role, Table } from './end';
import { tablesAfter } from './tables';

export type CopyOptions = {
  /** Replaces what the destination holds. Without it, one that holds anything is refused. */
  replace?: boolean;
  onTable?: (name: string, rows: number) => void;
};

/** The number of rows in each table. */
export type Copied = Record<string, number>;

async function withEnd<Result>(
  target: Target,
  role: Role,
  migrations: Migration[],
  work: (end: End) => Promise<Result>,
): Promise<Result> {
  const { openEnd } = isPostgres(target) ? await import('../postgres/copy-end') : sqlite;
  const end = await openEnd(target, role);
  try {
    refuseNewer(nameOf(target), end.applied, migrations);
    return await work(end);
  } finally {
    await end.close();
  }
}

async function countOf(end: End, { name }: Table): Promise<number> {
  return (await end.run(`select count(*) from "${name}"`, [], 'get')).rows[0];
}

async function holdsAnything(end: End, tables: Table[]): Promise<boolean> {
  for (const table of tables) {
    if ((await countOf(end, table)) > 0) return true;
  }
  return false;
}

async function copyTable(source: End, destination: End, table: Table): Promise<number> {
  const columns = table.columns.map((column) => `"${column}"`).join(', ');
  const row = `(${table.columns.map(() => '?').join(', ')})`;
  for await (const rows of source.read(`select ${columns} from "${table.name}"`)) {
    const values = rows.map(() => row).join(', ');
    await destination.run(
      `insert into "${table.name}" (${columns}) values ${values}`,
      rows.flat(),
      'run',
    );
  }
  const lastSerial = table.serial ? await source.lastSerial(table) : 0;
  if (lastSerial > 0) await destination.setLastSerial(table, lastSerial);

  const [expected, found] = [await countOf(source, table), await countOf(destination, table)];
  if (found !== expected) throw new Error(`${found} of ${expected} rows arrived`);
  return found;
}

/**
 * Copies one moment of `from`, which may be in use, in one transaction of `to`. The source is only
 * read, so the copy has its schema, however old: opening the copy brings it up to date.
 */
export function copyDatabase(
  from: Target,
  to: Target,
  migrationsFolder: string,
  { replace = false, onTable }: CopyOptions = {},
): Promise<Copied> {
  const migrations = readMigrations(migrationsFolder);

  async function copy(source: End, destination: End): Promise<Copied> {
    const present = tablesAfter(migrations.slice(0, destination.applied));
    if (!replace && (await holdsAnything(destination, present))) {
      throw new Error(`${nameOf(to)} already holds Hotdrop data. Copy into an empty database.`);
    }
    const applied = migrations.slice(0, source.applied);
    const notCopied = (what: string) => (cause: unknown) => {
      const failure = `Could not copy ${what} to ${nameOf(to)}, which is unchanged`;
      throw new Error(`${failure}: ${reasonOf(cause)}`, { cause });
    };
    await destination.rebuild(present, applied).catch(notCopied('the schema'));
    const copied: Copied = {};
    for (const table of tablesAfter(applied)) {
      const rows = await copyTable(source, destination, table).catch(notCopied(table.name));
      copied[table.name] = rows;
      onTable?.(table.name, rows);
    }
    await destination.commit();
    return copied;
  }

  return withEnd(from, 'source', migrations, async (source) => {
    if (source.applied === 0) throw new Error(`${nameOf(from)} has no Hotdrop data.`);
    return withEnd(to, 'destination', migrations, (destination) => copy(source, destination));
  });
}
