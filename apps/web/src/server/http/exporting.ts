import { pipeline } from 'node:stream/promises';
import { describeProblems } from '@hotdrop/core/content';
import type { AuditEvent } from '@hotdrop/db';
import type * as z from 'zod';
import type { Actor } from '../auth/actor';
import { UserError } from '../errors';
import type { Services } from '../services';
import { findActor } from '../team/roles';
import type { Call } from './routes';

const DEADLINE_MS = 30 * 60_000;

type Export = {
  /** Of the file, which also gets the date. */
  name: string;
  extension: string;
  type: string;
  audited: Pick<AuditEvent, 'action' | 'after'>;
  chunks(actor: Actor): AsyncIterable<string>;
};

/** The query of the address, checked. */
export function filterIn<Filter>({ request }: Call, schema: z.ZodType<Filter>): Filter {
  const query = Object.fromEntries(new URL(request.url ?? '', 'http://localhost').searchParams);
  const parsed = schema.safeParse(query);
  if (parsed.success) return parsed.data;
  const { issues } = parsed.error;
  const problems = issues.map(({ path, message }) => ({ path: path.join('.'), message }));
  throw new UserError('invalid', describeProblems(problems));
}

/** Streams a list as a download. An export that cannot be recorded fails. */
export async function sendExport(
  { db, changes }: Services,
  { request, response, memberId }: Call,
  { name, extension, type, audited, chunks }: Export,
): Promise<void> {
  const actor = await findActor(db, memberId);
  if (!actor) throw new UserError('forbidden', 'You have been removed from the team.');

  const file = `${name}-${new Date().toISOString().slice(0, 10)}.${extension}`;
  const headers = {
    'content-type': `${type}; charset=utf-8`,
    'content-disposition': `attachment; filename="${file}"`,
    'cache-control': 'no-store',
  };
  if (request.method === 'HEAD') return void response.writeHead(200, headers).end();

  await db.audit.record(actor, [{ ...audited, targetKind: 'file', targetKey: file }]);
  changes.announce('audit');
  response.writeHead(200, headers);
  const signal = AbortSignal.timeout(DEADLINE_MS);
  await pipeline(chunks(actor), response, { signal }).catch((error) => {
    // A browser may give up on a download at any moment.
    if (error.code !== 'ERR_STREAM_PREMATURE_CLOSE') throw error;
  });
}
