import { isPerServer, limitOf, type Permission } from '@hotdrop/core/access';
import { describeProblems } from '@hotdrop/core/content';
import type { Queries } from '@hotdrop/db';
import { initTRPC, type TRPC_ERROR_CODE_KEY, TRPCError } from '@trpc/server';
import * as z from 'zod';
import type { App } from '../app';
import { requireEverywhere, requirePermission, requirePermissionOn } from '../auth/actor';
import type { SignedIn } from '../auth/sessions';
import { type ErrorDetails, UserError, type UserErrorKind } from '../errors';
import { idInput } from '../routers/inputs';

type Context = { app: App; member: SignedIn | null };

/** How a procedure keeps to a limit on servers. A test holds each to what it says here. */
type ServerScope = 'all' | 'named' | 'owner' | 'narrowed';

type Meta = { servers?: ServerScope; access: Permission | 'member' | 'public' };

const ERROR_CODES: Record<UserErrorKind, TRPC_ERROR_CODE_KEY> = {
  invalid: 'BAD_REQUEST',
  forbidden: 'FORBIDDEN',
  not_found: 'NOT_FOUND',
  conflict: 'CONFLICT',
  refused: 'PRECONDITION_FAILED',
};

function explain(error: TRPCError): { message: string; details: ErrorDetails } {
  const { cause } = error;
  if (cause instanceof UserError) return { message: cause.message, details: cause.details };
  if (cause instanceof z.ZodError) {
    const fields = cause.issues.map(({ path, message }) => ({ path: path.join('.'), message }));
    return { message: describeProblems(fields.slice(0, 5)), details: { fields } };
  }
  if (error.code !== 'INTERNAL_SERVER_ERROR') return { message: error.message, details: {} };
  return { message: 'Something went wrong. The console of Hotdrop has the cause.', details: {} };
}

const t = initTRPC
  .context<Context>()
  .meta<Meta>()
  .create({
    isDev: false,
    errorFormatter({ shape, error }) {
      const { message, details } = explain(error);
      return { ...shape, message, data: { ...shape.data, details } };
    },
  });

const base = t.procedure.use(async ({ next }) => {
  const result = await next();
  const cause = result.ok ? undefined : result.error.cause;
  if (cause instanceof UserError) throw new TRPCError({ code: ERROR_CODES[cause.kind], cause });
  return result;
});

export const router = t.router;

/** For the few procedures that must answer before anyone has signed in. */
export const publicProcedure = base.meta({ access: 'public' });

/** For what any member may do to their own account. */
export const memberProcedure = base.meta({ access: 'member' }).use(({ ctx: { member }, next }) => {
  if (!member) throw new TRPCError({ code: 'UNAUTHORIZED', message: 'Sign in first.' });
  return next({ ctx: { member } });
});

function permitted(permission: Permission, servers?: ServerScope) {
  return memberProcedure.meta({ access: permission, servers }).use(({ ctx: { member }, next }) => {
    (servers === 'all' ? requireEverywhere : requirePermission)(member, permission);
    return next();
  });
}

/**
 * Every other procedure starts here or below, so none can lack a permission. One over what servers
 * own takes it on all of them, so that nothing leaks by being forgotten. `ContentEdit` limits content.
 */
export function procedure(permission: Permission) {
  return permitted(permission, isPerServer(permission) ? 'all' : undefined);
}

/** Concerns only the server that its input names in `serverId`. */
export function serverProcedure(permission: Permission) {
  return permitted(permission, 'named')
    .input(z.object({ serverId: idInput }))
    .use(async ({ ctx, input, next }) => {
      await requirePermissionOn(ctx.app.db, ctx.member, permission, input.serverId);
      return next();
    });
}

type FindOwner = (db: Queries, id: string) => Promise<{ serverId: string } | undefined>;

/** Concerns only the server that owns what its input names in `id`, such as a command. */
export function ownedProcedure(permission: Permission, find: FindOwner) {
  return permitted(permission, 'owner')
    .input(z.object({ id: z.string().min(1).max(200) }))
    .use(async ({ ctx: { app, member }, input, next }) => {
      if (!limitOf(member, permission).servers) return next();
      const owned = await find(app.db, input.id);
      if (!owned) throw new UserError('not_found', 'That does not exist, or has been removed.');
      await requirePermissionOn(app.db, member, permission, owned.serverId);
      return next();
    });
}

/** Spans servers, and must itself keep to `ctx.servers`, which is undefined for all of them. */
export function narrowedProcedure(permission: Permission) {
  return permitted(permission, 'narrowed').use(({ ctx, next }) =>
    next({ ctx: { servers: limitOf(ctx.member, permission).servers } }),
  );
}
