import { setImmediate as nextTurn } from 'node:timers/promises';
import {
  AUDIT_FORMATS,
  type AuditFilter,
  type AuditFormat,
  auditFilterSchema,
} from '@hotdrop/core/access';
import { BYTE_ORDER_MARK, csvLines } from '@hotdrop/core/formats';
import type { AuditRow, Queries } from '@hotdrop/db';
import { UserError } from '../errors';
import { filterIn, sendExport } from '../http/exporting';
import type { Call } from '../http/routes';
import type { Services } from '../services';

const ROWS_AT_ONCE = 500;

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

/** Answers `/api/audit/<format>?<filter>`, newest first. */
export async function sendAuditLog(services: Services, call: Call): Promise<void> {
  const format = AUDIT_FORMATS.find((each) => each === call.rest);
  if (!format) throw new UserError('not_found', 'The audit log is exported as csv or jsonl.');
  const filter = filterIn(call, auditFilterSchema.strict());
  await sendExport(services, call, {
    name: 'audit',
    extension: format,
    type: WRITERS[format].type,
    audited: { action: 'audit.export', after: filter },
    chunks: () => chunksOf(services.db, filter, WRITERS[format]),
  });
}
