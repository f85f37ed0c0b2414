import { credentialsSchema, ROLES } from '@hotdrop/core/access';
import * as z from 'zod';
import { addMember, changeMember } from '../team/team';
import { paged, pageInput, searchInput } from '../trpc/paging';
import { procedure, router } from '../trpc/procedures';
import { idInput } from './inputs';

const manage = procedure('team.manage');
const role = z.enum(ROLES);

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
});

const subject = z.enum([
  'draft',
  'release',
  'customItem',
  'image',
  'player',
  'spawn',
  'inventory',
  'look',
  'map',
  'server',
  'member',
]);

export const auditRouter = router({
  list: procedure('audit.view')
    .input(pageInput.extend({ search: searchInput, subject: subject.optional() }))
    .query(({ ctx, input }) => paged(input, (page) => ctx.app.db.audit.list(input, page))),
});
