import type { Permission } from '@hotdrop/core/access';
import { describeProblems } from '@hotdrop/core/content';
import { initTRPC, type TRPC_ERROR_CODE_KEY, TRPCError } from '@trpc/server';
import { ZodError } from 'zod';
import type { App } from '../app';
import { requirePermission } from '../auth/actor';
import type { SignedIn } from '../auth/sessions';
import { type ErrorDetails, UserError, type UserErrorKind } from '../errors';

type Context = { app: App; member: SignedIn | null };
type Meta = { access: Permission | 'member' | 'public' };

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
  if (cause instanceof ZodError) {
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

/** Every other procedure starts here, so none can lack a permission. */
export function procedure(permission: Permission) {
  return memberProcedure.meta({ access: permission }).use(({ ctx: { member }, next }) => {
    requirePermission(member, permission);
    return next();
  });
}
