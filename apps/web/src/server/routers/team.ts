import { credentialsSchema, roleSchema } from '@hotdrop/core/access';
import * as z from 'zod';
import { removeRole, saveRole } from '../team/custom-roles';
import { listRoles } from '../team/roles';
import { addMember, changeMember } from '../team/team';
import { procedure, router } from '../trpc/procedures';
import { idInput } from './inputs';

const manage = procedure('team.manage');
const role = idInput;
const versionedRole = z.object({ id: idInput, version: z.int() });

export const teamRouter = router({
  list: procedure('team.view').query(({ ctx }) => ctx.app.db.members.list()),

  add: manage
    .input(credentialsSchema.extend({ role }))
    .mutation(({ ctx, input }) => addMember(ctx.app, ctx.member, input)),

  setRole: manage
    .input(z.object({ id: idInput, role }))
    .mutation(({ ctx, input }) => changeMember(ctx.app, ctx.member, input.id, input.role)),

  remove: manage
    .input(z.object({ id: idInput }))
    .mutation(({ ctx, input }) => changeMember(ctx.app, ctx.member, input.id, null)),

  roles: procedure('team.view').query(({ ctx }) => listRoles(ctx.app.db)),

  /** Without `replaces`, it makes a new role. */
  saveRole: manage
    .input(roleSchema.extend({ replaces: versionedRole.optional() }))
    .mutation(({ ctx, input }) => saveRole(ctx.app, ctx.member, input)),

  removeRole: manage
    .input(z.object({ id: idInput }))
    .mutation(({ ctx, input }) => removeRole(ctx.app, ctx.member, input.id)),
});
