import { pipeline } from 'node:stream/promises';
import { setImmediate as nextTurn } from 'node:timers/promises';
import {
  AUDIT_FORMATS,
  type AuditFilter,
  type AuditFormat,
  auditFilterSchema,
} from '@hotdrop/core/access';
import { describeProblems } from '@hotdrop/core/content';
import { BYTE_ORDER_MARK, csvLines } from '@hotdrop/core/formats';
import type { AuditRow, Queries } from '@hotdrop/db';
import { UserError } from '../errors';
import type { Call } from '../http/routes';
import type { Services } from '../services';
import { findActor } from '../team/roles';

const ROWS_AT_ONCE = 500;
const DEADLINE_MS = 30 * 60_000;

const COLUMNS = [
  'id',
  'at',
  'actorType',
  'actorId',
  'actorName',
  'action',
  'targetKind',
  'targetKey',
  'before',
  'after',
] as const;

type Entry = Omit<AuditRow, 'at'> & { at: string };
type Writer = { type: string; head: string; write(entries: Entry[]): string };

const WRITERS: Record<AuditFormat, Writer> = {
  csv: {
    type: 'text/csv',
    head: BYTE_ORDER_MARK + csvLines([[...COLUMNS]]),
    write: (entries) => csvLines(entries.map((entry) => COLUMNS.map((column) => entry[column]))),
  },
  jsonl: {
    type: 'application/jsonl',
    head: '',
    write: (entries) => entries.map((entry) => `${JSON.stringify(entry)}\n`).join(''),
  },
};

async function* chunksOf({ audit }: Queries, filter: AuditFilter, { head, write }: Writer) {
  yield head;
  let rows = await audit.olderThan(undefined, filter, ROWS_AT_ONCE);
  while (rows.length > 0) {
    yield write(rows.map((row) => ({ ...row, at: new Date(row.at).toISOString() })));
    // SQLite answers at once, and a fast reader would otherwise keep everyone else waiting.
    await nextTurn();
    rows = await audit.olderThan(rows.at(-1)?.id, filter, ROWS_AT_ONCE);
  }
}

function filterIn(address = ''): AuditFilter {
  const query = Object.fromEntries(new URL(address, 'http://localhost').searchParams);
  const { data, error } = auditFilterSchema.strict().safeParse(query);
  if (data) return data;
  const problems = error.issues.map(({ path, message }) => ({ path: path.join('.'), message }));
  throw new UserError('invalid', describeProblems(problems));
}

/** Answers `/api/audit/<format>?<filter>`, newest first. An export that cannot be recorded fails. */
export async function sendAuditLog(
  { db, changes }: Services,
  { request, response, rest, memberId }: Call,
): Promise<void> {
  const format = AUDIT_FORMATS.find((each) => each === rest);
  if (!format) throw new UserError('not_found', 'The audit log is exported as csv or jsonl.');
  const filter = filterIn(request.url);
  const actor = await findActor(db, memberId);
  if (!actor) throw new UserError('forbidden', 'You have been removed from the team.');

  const name = `audit-${new Date().toISOString().slice(0, 10)}.${format}`;
  const headers = {
    'content-type': `${WRITERS[format].type}; charset=utf-8`,
    'content-disposition': `attachment; filename="${name}"`,
    'cache-control': 'no-store',
  };
  if (request.method === 'HEAD') return void response.writeHead(200, headers).end();

  await db.audit.record(actor, [
    { action: 'audit.export', targetKind: 'file', targetKey: name, after: filter },
  ]);
  changes.announce('audit');
  response.writeHead(200, headers);
  const signal = AbortSignal.timeout(DEADLINE_MS);
  await pipeline(chunksOf(db, filter, WRITERS[format]), response, { signal }).catch((error) => {
    // A browser may give up on a download at any moment.
    if (error.code !== 'ERR_STREAM_PREMATURE_CLOSE') throw error;
  });
}
