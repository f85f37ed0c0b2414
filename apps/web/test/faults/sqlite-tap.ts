import Sqlite from 'better-sqlite3';

/** Each hook may throw, or close the database. */
export type SqliteTap = {
  beforeStatement(sqlite: Sqlite.Database): void;
  /** Only if something was written, in a transaction or by a single statement. */
  beforeCommit(): void;
  afterCommit(sqlite: Sqlite.Database): void;
};

let tap: SqliteTap | undefined;
let hasWritten = false;

/** Lets `next` in on every use of SQLite in this process. */
export function tapSqlite(next: SqliteTap | undefined): void {
  tap = next;
  hasWritten = false;
}

function around<Result>(sqlite: Sqlite.Database, commits: boolean, run: () => Result): Result {
  if (!sqlite.open) return run();
  tap?.beforeStatement(sqlite);
  if (!commits) return run();
  hasWritten = false;
  tap?.beforeCommit();
  const result = run();
  tap?.afterCommit(sqlite);
  return result;
}

const { exec } = Sqlite.prototype;
Sqlite.prototype.exec = function (text: string) {
  return around(this, text === 'COMMIT' && hasWritten, () => exec.call(this, text));
};

const sample = new Sqlite(':memory:');
const statements = Object.getPrototypeOf(sample.prepare('select 1'));
sample.close();

for (const method of ['run', 'get', 'all']) {
  const original = statements[method];
  statements[method] = function (...parameters: unknown[]) {
    const writes = /^(insert|update|delete)/i.test(this.source);
    hasWritten ||= writes;
    const commits = writes && !this.database.inTransaction;
    return around(this.database, commits, () => original.apply(this, parameters));
  };
}
