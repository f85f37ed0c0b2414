import Sqlite from 'better-sqlite3';
import type { Migration } from '../migrations';
import { applyPending } from '../sqlite/migrate';
import type { Table } from './end';

/** The tables that these migrations make, each after those that it refers to. */
export function tablesAfter(migrations: Migration[]): Table[] {
  const sqlite = new Sqlite(':memory:');
  const list = (query: string, ...values: string[]) =>
    sqlite
      .prepare<string[], string>(query)
      .pluck()
      .all(...values);
  const tables: Table[] = [];
  const visited = new Set<string>();

  function visit(name: string): void {
    if (visited.has(name)) return;
    visited.add(name);
    list('select "table" from pragma_foreign_key_list(?)', name).forEach(visit);
    const [definition = ''] = list('select sql from sqlite_schema where name = ?', name);
    const [key] = list('select name from pragma_table_info(?) where pk', name);
    tables.push({
      name,
      columns: list('select name from pragma_table_info(?)', name),
      serial: definition.includes('AUTOINCREMENT') ? key : undefined,
    });
  }

  try {
    applyPending(sqlite, migrations);
    const own = `select name from sqlite_schema where type = 'table' and name not like 'sqlite%'`;
    list(own).forEach(visit);
    return tables;
  } finally {
    sqlite.close();
  }
}
