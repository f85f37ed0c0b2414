import { reviewRulesSchema } from '@hotdrop/core/review';
import * as z from 'zod';
import { approve, dismiss, reject, withdraw } from '../review/deciding';
import {
  describeProposal,
  listCurrent,
  listSettled,
  proposalsHolding,
  proposedChanges,
} from '../review/reading';
import { changeRules, describeRules } from '../review/rules';
import { paged, pageInput } from '../trpc/paging';
import { procedure, router } from '../trpc/procedures';
import { commandFields, idInput, refInput } from './inputs';

// What it takes to see or decide on a proposal depends on what it holds, so the services check.
const view = procedure('content.view');
const one = view.input(z.object({ id: idInput }));

export const reviewsRouter = router({
  current: view.query(({ ctx }) => listCurrent(ctx.app.db, ctx.member)),

  history: view
    .input(pageInput)
    .query(({ ctx, input }) => paged(input, (page) => listSettled(ctx.app.db, ctx.member, page))),

  get: one.query(({ ctx, input }) => describeProposal(ctx.app.db, ctx.member, input.id)),

  changes: view
    .input(pageInput.extend({ id: idInput }))
    .query(({ ctx, input }) =>
      paged(input, (page) => proposedChanges(ctx.app.db, ctx.member, input.id, page)),
    ),

  holding: view.input(refInput).query(({ ctx, input }) => proposalsHolding(ctx.app.db, [input])),

  rules: view.query(({ ctx }) => describeRules(ctx.app.db)),

  changeRules: procedure('settings.manage')
    .input(reviewRulesSchema)
    .mutation(({ ctx, input }) => changeRules(ctx.app, ctx.member, input)),

  approve: one.mutation(({ ctx, input }) => approve(ctx.app, ctx.member, input.id)),

  reject: view
    .input(z.object({ id: idInput, reason: commandFields.reason }))
    .mutation(({ ctx, input }) => reject(ctx.app, ctx.member, input.id, input.reason)),

  withdraw: one.mutation(({ ctx, input }) => withdraw(ctx.app, ctx.member, input.id)),

  dismiss: one.mutation(({ ctx, input }) => dismiss(ctx.app, ctx.member, input.id)),
});
