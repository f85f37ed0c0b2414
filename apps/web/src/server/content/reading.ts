import { changedCodeFields, type DocumentRef } from '@hotdrop/core/content';
import { describeDocument } from '@hotdrop/core/kinds';
import type { DocumentFilter, DocumentOrder, DocumentRow, Page, Queries } from '@hotdrop/db';
import { UserError } from '../errors';
import { findDanglingReferences } from './references';
import { lastKnownData, requireKind, statusOf } from './rows';

function summaryOf(row: DocumentRow) {
  const { kind, key, version, title, shelf, updatedBy, updatedAt, publishedIn } = row;
  const status = statusOf(row);
  return { kind, key, version, title, shelf, status, updatedBy, updatedAt, publishedIn };
}

function listed(row: DocumentRow) {
  return { ...summaryOf(row), data: lastKnownData(row) ?? {} };
}

export async function listDocuments(
  { documents }: Queries,
  request: DocumentFilter & DocumentOrder,
  page: Page,
) {
  const { rows, total } = await documents.list(request, request, page);
  return { rows: rows.map(listed), total };
}

export async function findDocuments({ documents }: Queries, refs: DocumentRef[]) {
  const rows = await documents.find(refs);
  return rows.filter((row) => statusOf(row) !== 'absent').map(listed);
}

export async function readDocument({ documents }: Queries, ref: DocumentRef) {
  const [row] = await documents.find([ref]);
  if (!row || statusOf(row) === 'absent') {
    throw new UserError('not_found', `${describeDocument(ref)} does not exist.`);
  }
  return { ...listed(row), published: row.published };
}

/** Every draft, with what it would replace. */
export async function listDrafts({ documents }: Queries) {
  return (await documents.drafts()).map((row) => ({
    ...summaryOf(row),
    before: row.published,
    after: row.draft,
    changesCode: changedCodeFields(requireKind(row.kind), row.published, row.draft).length > 0,
  }));
}

/** What would stop these drafts from being published together. */
export async function checkDrafts(queries: Queries, refs: DocumentRef[]) {
  const drafts = (await queries.documents.find(refs)).filter((row) => row.hasDraft);
  const changes = drafts.map(({ kind, key, draft }) => ({ kind, key, data: draft }));
  return findDanglingReferences(queries, changes, drafts);
}

export async function contentOverview({ documents, releases }: Queries) {
  const tally = await documents.tally();
  const drafts = tally.reduce((sum, { hasDraft, count }) => sum + (hasDraft ? count : 0), 0);
  return { release: (await releases.head()).release, drafts, tally };
}

export async function readRelease({ releases }: Queries, number: number) {
  const release = await releases.find(number);
  if (!release) throw new UserError('not_found', `There is no release ${number}.`);
  return release;
}

export async function releaseChanges(queries: Queries, number: number, page: Page) {
  const { changeCount } = await readRelease(queries, number);
  return { rows: await queries.releases.changesIn(number, page), total: changeCount };
}
