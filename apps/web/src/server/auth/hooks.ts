import * as z from 'zod';

const sessionSchema = z.object({
  session: z.object({ id: z.string(), updatedAt: z.date() }),
  user: z.looseObject({}),
});

/** Matches the routes that a hook of better-auth is for. */
export function at(...paths: string[]) {
  return ({ path = '' }: { path?: string }) => paths.includes(path);
}

/** In a hook after `/get-session`: the session that it found. */
export function returnedSession({ context }: { context: { returned?: unknown } }) {
  return sessionSchema.nullish().parse(context.returned);
}
