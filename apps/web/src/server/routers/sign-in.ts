import {
  credentialsSchema,
  discordAppSchema,
  invitationSchema,
  passwordSchema,
} from '@hotdrop/core/access';
import * as z from 'zod';
import { addPassword, describeAccount, unlinkDiscord } from '../auth/account';
import {
  acceptInvitation,
  createInvitation,
  listInvitations,
  requireOpenInvitation,
  revokeInvitation,
} from '../auth/invitations';
import { describePolicy, readPolicy, setDiscordApp, setTwoFactorRequired } from '../auth/policy';
import { resetTwoFactor } from '../auth/resets';
import { listSessions, revokeOtherSessions, revokeSession } from '../auth/session-list';
import { sha256 } from '../hashing';
import { memberProcedure, procedure, publicProcedure, router } from '../trpc/procedures';
import { idInput } from './inputs';

const byId = z.object({ id: idInput });
const token = z.string().max(1000);
const manageTeam = procedure('team.manage');
const manageSettings = procedure('settings.manage');

export const accountRouter = router({
  get: memberProcedure.query(({ ctx }) => describeAccount(ctx.app, ctx.member)),

  addPassword: memberProcedure
    .input(z.object({ password: passwordSchema }))
    .mutation(({ ctx, input }) => addPassword(ctx.app, ctx.member, input.password)),

  unlinkDiscord: memberProcedure.mutation(({ ctx }) => unlinkDiscord(ctx.app, ctx.member)),

  sessions: memberProcedure.query(({ ctx }) => listSessions(ctx.app.db, ctx.member, 'own')),

  revokeSession: memberProcedure
    .input(byId)
    .mutation(({ ctx, input }) => revokeSession(ctx.app, ctx.member, 'own', input.id)),

  revokeOtherSessions: memberProcedure.mutation(({ ctx }) =>
    revokeOtherSessions(ctx.app, ctx.member),
  ),
});

export const invitationsRouter = router({
  list: procedure('team.view').query(({ ctx }) => listInvitations(ctx.app.db)),

  create: manageTeam.input(invitationSchema).mutation(async ({ ctx, input }) => ({
    ...(await createInvitation(ctx.app, ctx.member, input)),
    publicUrl: ctx.app.config.publicUrl,
  })),

  revoke: manageTeam
    .input(byId)
    .mutation(({ ctx, input }) => revokeInvitation(ctx.app, ctx.member, input.id)),

  read: publicProcedure.input(z.object({ token })).query(async ({ ctx, input }) => {
    const { roleName, maker } = await requireOpenInvitation(ctx.app.db, sha256(input.token));
    return { roleName, invitedBy: maker.name };
  }),

  accept: publicProcedure
    .input(credentialsSchema.extend({ token }))
    .mutation(({ ctx, input }) => acceptInvitation(ctx.app, input.token, input)),
});

export const signInRouter = router({
  offersDiscord: publicProcedure.query(
    async ({ ctx }) => (await readPolicy(ctx.app.db)).discord !== null,
  ),

  overview: procedure('team.view').query(async ({ ctx: { app } }) => ({
    ...describePolicy(await readPolicy(app.db)),
    publicUrl: app.config.publicUrl,
    members: await app.db.logins.list(),
  })),

  setDiscord: manageSettings
    .input(discordAppSchema.nullable())
    .mutation(({ ctx, input }) => setDiscordApp(ctx.app, ctx.member, input)),

  requireTwoFactor: manageSettings
    .input(z.object({ isRequired: z.boolean() }))
    .mutation(({ ctx, input }) => setTwoFactorRequired(ctx.app, ctx.member, input.isRequired)),

  resetTwoFactor: manageTeam
    .input(byId)
    .mutation(({ ctx, input }) => resetTwoFactor(ctx.app, ctx.member, input.id)),

  sessions: manageTeam.query(({ ctx }) => listSessions(ctx.app.db, ctx.member, 'everyone')),

  revokeSession: manageTeam
    .input(byId)
    .mutation(({ ctx, input }) => revokeSession(ctx.app, ctx.member, 'everyone', input.id)),
});
