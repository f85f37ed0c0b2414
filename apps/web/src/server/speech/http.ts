import type { SpeechServer } from '@hotdrop/core/speech';
import * as z from 'zod';
import { messageOf } from '../errors';
import { RefusedRequest, SpeechProblem } from './problem';

const MAX_ERROR_BYTES = 64 * 1024;
const MAX_QUOTED_LENGTH = 300;

const reasonSchema = z.union([
  z.string(),
  z.object({ message: z.string() }).transform(({ message }) => message),
  z.array(z.object({ msg: z.string() })).transform((all) => all.map(({ msg }) => msg).join('; ')),
]);
// OpenAI and whisper.cpp say `error`, and the servers that are built on FastAPI say `detail`.
const complaintSchema = z.object({
  error: reasonSchema.optional(),
  detail: reasonSchema.optional(),
});

export function parseJson(body: Buffer): unknown {
  try {
    return JSON.parse(body.toString());
  } catch {
    return undefined;
  }
}

/** What the service says is wrong, as a sentence to append, or nothing. */
export function quoteComplaint({ key }: SpeechServer, body: Buffer): string {
  const { error, detail } = complaintSchema.safeParse(parseJson(body)).data ?? {};
  const reason = error ?? detail;
  if (!reason) return '';
  const safe = key ? reason.replaceAll(key, '[key]') : reason;
  return ` It says: ${safe.slice(0, MAX_QUOTED_LENGTH)}`;
}

async function readBody({ body }: Response, maxBytes: number): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of body ?? []) {
    size += chunk.length;
    if (size > maxBytes) {
      throw new SpeechProblem('failed', `The answer is larger than ${maxBytes / 1024} KB.`);
    }
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

async function explain(server: SpeechServer, url: string, response: Response) {
  const { status } = response;
  const body = await readBody(response, MAX_ERROR_BYTES).catch(() => Buffer.alloc(0));
  if (status < 400) {
    const advice = 'Hotdrop follows none, so enter the address that it leads to.';
    return new SpeechProblem('failed', `${url} answered with a redirect. ${advice}`);
  }
  // Not quoted, since services repeat parts of a key that they refuse.
  if (status === 401 || status === 403) {
    const fault = server.key ? 'refused the key' : 'wants a key';
    return new SpeechProblem('failed', `The service ${fault} (${status}).`);
  }
  const hint = status === 404 ? ' Check the address and the model.' : '';
  const message = `${url} answered ${status}.${hint}${quoteComplaint(server, body)}`;
  if (status === 429 || status === 503) return new SpeechProblem('busy', message);
  return status < 500 ? new RefusedRequest(message) : new SpeechProblem('failed', message);
}

type Call = { route: string; body: FormData | Blob; maxBytes: number; signal: AbortSignal };

/** Gives the body of a successful answer, or throws a `SpeechProblem`. */
export async function post(server: SpeechServer, call: Call): Promise<Buffer> {
  const { route, body, maxBytes, signal } = call;
  const url = `${server.address}/audio/${route}`;
  const headers = server.key ? { authorization: `Bearer ${server.key}` } : undefined;
  try {
    const response = await fetch(url, {
      method: 'POST',
      headers,
      body,
      signal,
      redirect: 'manual',
    });
    if (!response.ok) throw await explain(server, url, response);
    return await readBody(response, maxBytes);
  } catch (error) {
    signal.throwIfAborted();
    if (error instanceof SpeechProblem) throw error;
    // fetch says only "fetch failed"; the system's own message is one level down.
    const cause = error instanceof Error ? (error.cause ?? error) : error;
    const why = messageOf(cause instanceof AggregateError ? cause.errors[0] : cause);
    throw new SpeechProblem('offline', `No answer from ${url} (${why}). Is the service running?`);
  }
}
