import type { IncomingMessage } from 'node:http';
import { messageOf } from '../errors';
import { ApiError } from './errors';
import type { Operation, RawInput } from './operation';

const MOST_BODY_BYTES = 10 * 1024 * 1024;
const BODY_DEADLINE_MS = 30_000;

/** The segments that stand for `{name}`s, still encoded, if the path is this operation's. */
export function matchPath({ path: pattern }: Operation, path: string) {
  const segments = new RegExp(`^${pattern.replace(/\{(\w+)\}/g, '(?<$1>[^/]+)')}$`).exec(path);
  return segments && { ...segments.groups };
}

function decoded([name, segment]: [string, string]): [string, string] {
  try {
    return [name, decodeURIComponent(segment)];
  } catch {
    throw new ApiError('invalid', `The ${name} in the path is not percent-encoded UTF-8.`);
  }
}

/** What is too large is read to its end all the same, or the caller would not hear why. */
async function readBytes(request: IncomingMessage): Promise<Buffer> {
  const deadline = setTimeout(() => request.destroy(), BODY_DEADLINE_MS);
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of request) {
      size += chunk.length;
      if (size <= MOST_BODY_BYTES) chunks.push(chunk);
    }
  } catch {
    throw new ApiError('invalid', 'The body did not arrive whole.');
  } finally {
    clearTimeout(deadline);
  }
  if (size > MOST_BODY_BYTES) throw new ApiError('too_large', 'A body can be at most 10 MB.');
  return Buffer.concat(chunks);
}

async function readJson(request: IncomingMessage): Promise<unknown> {
  const bytes = await readBytes(request);
  try {
    return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
  } catch (error) {
    throw new ApiError('invalid', `The body is not JSON in UTF-8: ${messageOf(error)}`);
  }
}

export async function readInput(
  request: IncomingMessage,
  operation: Operation,
  path: string,
): Promise<RawInput> {
  const query = new URLSearchParams(request.url?.replace(/^[^?]*/, ''));
  return {
    path: Object.fromEntries(Object.entries(matchPath(operation, path) ?? {}).map(decoded)),
    query: Object.fromEntries(query),
    header: request.headers,
    body: operation.input.body && (await readJson(request)),
  };
}
