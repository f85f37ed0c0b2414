/** The path of a SQLite file, or a `postgres://` address. */
export type Target = string;

export const isPostgres = (target: Target) => /^postgres(ql)?:\/\//i.test(target);

/** How messages name a database. A password can be in an address's query too, so that goes as well. */
export function nameOf(target: Target): string {
  if (!isPostgres(target)) return target;
  if (!URL.canParse(target)) return 'the PostgreSQL database';
  const { host, pathname } = new URL(target);
  // An unescaped "/" in a password turns the rest of it into the path.
  return pathname.includes('@') ? 'the PostgreSQL database' : `postgres://${host}${pathname}`;
}

/** Node reports a host with several addresses as several errors, under no message. */
export function reasonOf(error: unknown): string {
  if (error instanceof AggregateError) return reasonOf(error.errors[0]);
  return error instanceof Error ? error.message : String(error);
}
