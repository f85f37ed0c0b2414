import { KINDS } from '@hotdrop/core/kinds';
import * as z from 'zod';
import { saveDocument } from '../../content/drafts';
import { listDocuments, listDrafts, readDocument } from '../../content/reading';
import { publishInput, refInput } from '../../routers/inputs';
import { searchInput } from '../../trpc/paging';
import { operation } from '../operation';
import { proposalPath, published } from './releases';
import { freeObject, pageOf, pageQuery, rowsOf, time } from './schemas';

const ref = refInput.extend({ kind: z.enum(KINDS.map(({ name }) => name)) });

const summary = refInput.extend({
  version: z.int(),
  title: z.string(),
  status: z.enum(['new', 'edited', 'deleting', 'published', 'retired', 'absent']),
  updatedBy: z.string(),
  updatedAt: time,
});

const document = summary.extend({
  data: freeObject.describe('The draft if there is one, else what is published.'),
});

export const DOCUMENT_OPERATIONS = [
  operation({
    id: 'listDocuments',
    method: 'GET',
    path: '/documents/{kind}',
    summary: 'List the documents of a kind',
    needs: ['content.view'],
    input: { path: ref.pick({ kind: true }), query: pageQuery.extend({ search: searchInput }) },
    result: pageOf(document),
    run: ({ db }, _actor, { path, query }) =>
      listDocuments(db, { ...path, search: query.search, sort: 'key', descending: false }, query),
  }),

  operation({
    id: 'getDocument',
    method: 'GET',
    path: '/documents/{kind}/{key}',
    summary: 'Read a document',
    needs: ['content.view'],
    input: { path: ref },
    result: document.extend({ published: freeObject.nullable() }),
    run: ({ db }, _actor, { path }) => readDocument(db, path),
  }),

  operation({
    id: 'saveDocument',
    method: 'PUT',
    path: '/documents/{kind}/{key}',
    summary: 'Save a draft, and publish it if asked to',
    description: 'A save from any version but the current one is a conflict, and changes nothing.',
    needs: ['content.edit'],
    input: {
      path: ref,
      body: z.strictObject({
        version: z.int().nullable().describe('The one that was read, or null for a new document.'),
        data: freeObject.describe('The whole document.'),
        ...publishInput.shape,
      }),
    },
    result: published.extend({ version: z.int(), data: freeObject }),
    run: (app, actor, { path, body }) => saveDocument(app, actor, { ...path, ...body }),
    pollAt: proposalPath,
  }),

  operation({
    id: 'listDrafts',
    method: 'GET',
    path: '/drafts',
    summary: 'List every draft, with what it would replace',
    needs: ['content.view'],
    input: {},
    result: rowsOf(summary.extend({ before: freeObject.nullable(), after: freeObject.nullable() })),
    run: async ({ db }) => ({ rows: await listDrafts(db) }),
  }),
];
