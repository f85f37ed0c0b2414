import { documentId } from '@hotdrop/core/content';
import * as z from 'zod';
import { checkDrafts, listDrafts, readRelease, releaseChanges } from '../content/reading';
import { planRollback, publishDrafts, rollBack } from '../content/releases';
import { proposalsHolding } from '../review/reading';
import { paged, pageInput } from '../trpc/paging';
import { procedure, router } from '../trpc/procedures';
import { MAX_DOCUMENTS_PER_REQUEST, noteInput, refInput, versionedRefsInput } from './inputs';

const view = procedure('content.view');
const publish = procedure('content.publish');
const number = z.int().nonnegative();
const at = z.int().max(Date.UTC(2100, 0), 'Choose a time in this century').optional();

export const releasesRouter = router({
  drafts: view.query(async ({ ctx: { app } }) => {
    const drafts = await listDrafts(app.db);
    const held = await proposalsHolding(app.db, drafts);
    const proposals = new Map(held.map((each) => [documentId(each), each]));
    return drafts.map((draft) => ({ ...draft, proposal: proposals.get(documentId(draft)) }));
  }),

  check: view
    .input(z.array(refInput).max(MAX_DOCUMENTS_PER_REQUEST))
    .query(({ ctx, input }) => checkDrafts(ctx.app.db, input)),

  list: view.input(pageInput).query(({ ctx, input }) => paged(input, ctx.app.db.releases.list)),

  get: view
    .input(z.object({ number }))
    .query(({ ctx, input }) => readRelease(ctx.app.db, input.number)),

  changes: view
    .input(pageInput.extend({ number }))
    .query(({ ctx, input }) =>
      paged(input, (page) => releaseChanges(ctx.app.db, input.number, page)),
    ),

  planRollback: view
    .input(z.object({ to: number }))
    .query(({ ctx, input }) => planRollback(ctx.app.db, input.to)),

  publish: publish
    .input(z.object({ documents: versionedRefsInput, note: noteInput, at }))
    .mutation(({ ctx, input }) =>
      publishDrafts(ctx.app, ctx.member, input.documents, input.note, input.at),
    ),

  rollBack: publish
    .input(z.object({ from: number, to: number, note: noteInput, at }))
    .mutation(({ ctx, input }) => rollBack(ctx.app, ctx.member, input)),
});
