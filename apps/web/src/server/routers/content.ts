import { jsonSchema } from '@hotdrop/core/content';
import * as z from 'zod';
import { bulkEdit, deleteDocuments, discardDrafts, saveDocument } from '../content/drafts';
import { uploadImage } from '../content/images';
import { findItems, searchItems, searchLootboxes, searchPacked } from '../content/item-lookup';
import { listOpeners } from '../content/openers';
import { contentOverview, findDocuments, listDocuments, readDocument } from '../content/reading';
import { usedBy } from '../content/references';
import { readRelatives } from '../content/relatives';
import { listScriptItems, readScriptItem } from '../content/script-items';
import { paged, pageInput, searchInput } from '../trpc/paging';
import { procedure, router } from '../trpc/procedures';
import { base64Input, idInput, publishInput, refInput, versionedRefsInput } from './inputs';

const view = procedure('content.view');
const edit = procedure('content.edit');
const pick = view.input(z.object({ search: searchInput }));

const listInput = pageInput.extend({
  kind: z.string().max(50).optional(),
  shelf: z.string().max(50).optional(),
  search: searchInput,
  status: z.enum(['draft', 'published', 'retired']).optional(),
  sort: z.enum(['title', 'key', 'updatedAt']).default('title'),
  descending: z.boolean().default(false),
});

const path = z.array(z.string().max(100)).min(1).max(10);
export const fieldEditInput = z.discriminatedUnion('operation', [
  z.object({ operation: z.literal('set'), path, value: jsonSchema }),
  z.object({ operation: z.literal('multiply'), path, factor: z.number() }),
  z.object({ operation: z.literal('clear'), path }),
]);

const relativesInput = z.object({
  kind: refInput.shape.kind,
  keys: z.array(refInput.shape.key).max(10_000),
  stage: z.union([z.enum(['drafts', 'published']), z.int().nonnegative()]),
  heldKey: refInput.shape.key.optional(),
});

const documentsInput = z.object({ documents: versionedRefsInput });

export const contentRouter = router({
  overview: view.query(({ ctx }) => contentOverview(ctx.app.db)),

  list: view
    .input(listInput)
    .query(({ ctx, input }) => paged(input, (page) => listDocuments(ctx.app.db, input, page))),

  get: view.input(refInput).query(({ ctx, input }) => readDocument(ctx.app.db, input)),

  /** Leaves out those that do not exist. */
  find: view
    .input(z.array(refInput).max(1000))
    .query(({ ctx, input }) => findDocuments(ctx.app.db, input)),

  /** Also finds packs and cases, which have no document. */
  findItems: view
    .input(z.array(refInput.shape.key).max(10_000))
    .query(({ ctx, input }) => findItems(ctx.app.db, input)),

  searchItems: pick.query(({ ctx, input }) => searchItems(ctx.app.db, input.search)),

  searchPacked: pick.query(({ ctx, input }) => searchPacked(ctx.app.db, input.search)),

  searchLootboxes: pick.query(({ ctx, input }) => searchLootboxes(ctx.app.db, input.search)),

  openers: view.query(({ ctx }) => listOpeners(ctx.app.db)),

  relatives: view.input(relativesInput).query(({ ctx, input }) => readRelatives(ctx.app.db, input)),

  usedBy: view.input(refInput).query(({ ctx, input }) => usedBy(ctx.app.db, input)),

  history: view
    .input(refInput.extend(pageInput.shape))
    .query(({ ctx, input }) => paged(input, (page) => ctx.app.db.releases.historyOf(input, page))),

  save: edit
    .input(
      publishInput.extend({ ...refInput.shape, version: z.int().nullable(), data: z.unknown() }),
    )
    .mutation(({ ctx, input }) => saveDocument(ctx.app, ctx.member, input)),

  delete: edit
    .input(publishInput.extend(documentsInput.shape))
    .mutation(({ ctx, input }) => deleteDocuments(ctx.app, ctx.member, input)),

  discard: edit
    .input(documentsInput)
    .mutation(({ ctx, input }) => discardDrafts(ctx.app, ctx.member, input.documents)),

  bulkEdit: edit
    .input(publishInput.extend({ ...documentsInput.shape, edits: z.array(fieldEditInput).max(50) }))
    .mutation(({ ctx, input }) => bulkEdit(ctx.app, ctx.member, input)),

  uploadImage: edit
    .input(z.object({ base64: base64Input }))
    .mutation(({ ctx, input }) => uploadImage(ctx.app, ctx.member, input.base64)),
});

export const scriptItemsRouter = router({
  list: view
    .input(pageInput.extend({ search: searchInput, serverId: idInput.optional() }))
    .query(({ ctx, input }) => paged(input, (page) => listScriptItems(ctx.app.db, input, page))),

  get: view
    .input(z.object({ serverId: idInput, key: refInput.shape.key }))
    .query(({ ctx, input }) => readScriptItem(ctx.app.db, input.serverId, input.key)),
});
