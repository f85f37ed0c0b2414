import { DAY_MS } from '@hotdrop/core/time';
import * as z from 'zod';
import type { Message } from './message';

export const ANSWER_DEADLINE_MS = 10_000;
const USUAL_LIMIT_MS = 60_000;
const LONGEST_WAIT_MS = DAY_MS;
const FORUM_NEEDS_THREAD = 220_001;

/**
 * `failed` may work later, `refused` never will for this message, and `gone` for none.
 * `waitMs` is how long Discord wants to be left alone: by this webhook or, if `isGlobal`, by all.
 */
export type Answer = { waitMs: number; isGlobal?: boolean } & (
  | { result: 'sent' }
  | { result: 'failed' | 'refused' | 'gone'; problem: string }
);

const errorSchema = z
  .object({ message: z.string(), code: z.number(), retry_after: z.number(), global: z.boolean() })
  .partial()
  .catch({});

function millisecondsOf(seconds: string | number | null): number | undefined {
  const ms = Math.ceil(Number(seconds ?? Number.NaN) * 1000);
  return ms >= 0 ? Math.min(ms, LONGEST_WAIT_MS) : undefined;
}

async function interpret(response: Response): Promise<Answer> {
  const { status, headers } = response;
  const body = errorSchema.parse(await response.json().catch(() => ({})));
  const isSpent = headers.get('x-ratelimit-remaining') === '0';
  const waitMs = isSpent ? (millisecondsOf(headers.get('x-ratelimit-reset-after')) ?? 0) : 0;
  if (response.ok) return { result: 'sent', waitMs };

  if (status === 429) {
    const asked = millisecondsOf(body.retry_after ?? headers.get('retry-after'));
    return {
      result: 'failed',
      problem: 'Discord asked Hotdrop to slow down.',
      waitMs: Math.max(asked ?? USUAL_LIMIT_MS, waitMs),
      // Without a body it is a ban on this machine's address.
      isGlobal: body.global ?? true,
    };
  }
  if (status === 401 || status === 404) {
    const problem = 'Discord does not know this address. The webhook or its thread was deleted.';
    return { result: 'gone', problem, waitMs };
  }
  if (body.code === FORUM_NEEDS_THREAD) {
    const problem = "This is a forum. Add ?thread_id= and a post's id to the address.";
    return { result: 'gone', problem, waitMs };
  }
  const said = body.message ? `: ${body.message.slice(0, 200)}` : '.';
  const problem = `Discord answered ${status}${said}`;
  return { result: status === 400 ? 'refused' : 'failed', problem, waitMs };
}

const causeSchema = z.object({ cause: z.object({ code: z.string() }) });

/** Never throws, and never puts the address in what it says. */
export async function post(
  discordUrl: string,
  address: string,
  message: Message,
  closing: AbortSignal,
): Promise<Answer> {
  const deadline = AbortSignal.timeout(ANSWER_DEADLINE_MS);
  try {
    const url = new URL(`/api/v10/webhooks/${address}`, discordUrl);
    // Otherwise Discord says yes to a message that it then drops.
    url.searchParams.set('wait', 'true');
    const response = await fetch(url, {
      method: 'POST',
      headers: { 'content-type': 'application/json', 'user-agent': 'DiscordBot (hotdrop, 1)' },
      body: JSON.stringify(message),
      redirect: 'manual',
      signal: AbortSignal.any([deadline, closing]),
    });
    return await interpret(response);
  } catch (error) {
    const code = causeSchema.safeParse(error).data?.cause.code;
    const problem = deadline.aborted
      ? `Discord did not answer in ${ANSWER_DEADLINE_MS / 1000} seconds.`
      : `Discord could not be reached${code ? ` (${code})` : ''}.`;
    return { result: 'failed', problem, waitMs: 0 };
  }
}
