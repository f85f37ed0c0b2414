import { HOUR_MS } from '@hotdrop/core/time';
import type { DeliveryRow, Queries, WebhookRow } from '@hotdrop/db';
import type { App } from '../app';
import { SYSTEM_ACTOR } from '../auth/actor';
import { ANSWER_DEADLINE_MS, type Answer, post } from './discord';
import { messageOf } from './message';
import { turnOff } from './webhooks';

const MOST_IN_A_MESSAGE = 100;
const MOST_TRIES = 10;
const PAUSE_MS = { first: 5000, longest: HOUR_MS };
/** If the process dies while it sends, the next one waits this long. */
const TURN_MS = 3 * ANSWER_DEADLINE_MS;

function pauseAfter(answer: Answer, [oldest]: DeliveryRow[]): number {
  if (answer.result !== 'failed' || answer.waitMs > 0) return answer.waitMs;
  return Math.min(PAUSE_MS.first * 3 ** (oldest?.failures ?? 0), PAUSE_MS.longest);
}

async function record(queries: Queries, sentTo: WebhookRow, rows: DeliveryRow[], answer: Answer) {
  const { webhooks } = queries;
  const ids = rows.map(({ id }) => id);
  if (answer.result === 'sent') return webhooks.markSent(ids);
  if (answer.result !== 'gone') {
    return webhooks.markTried(ids, answer.problem, answer.result === 'failed' ? MOST_TRIES : 1);
  }
  // Staff may have replaced the address meanwhile.
  const current = await webhooks.find(sentTo.id);
  if (current?.address === sentTo.address) {
    await webhooks.markTried(ids, answer.problem, 1);
    await turnOff(queries, SYSTEM_ACTOR, current, answer.problem);
  }
}

/** Sends one message, if any waits and Discord's limits allow it. */
export async function sendNext(app: App, id: string, clock: () => number, closing: AbortSignal) {
  const { db, config, changes } = app;
  if (!config.discordUrl) return;
  const turn = await db.transaction(async ({ webhooks }) => {
    const webhook = await webhooks.claim(id, clock(), clock() + TURN_MS);
    return webhook && { webhook, waiting: await webhooks.waiting(id, MOST_IN_A_MESSAGE) };
  });
  if (!turn) return;
  const { webhook, waiting } = turn;
  if (waiting.length === 0) return db.webhooks.update(id, { notBefore: clock() });

  const notices = waiting.map(({ notice }) => notice);
  const { message, count } = messageOf(notices, config.publicUrl);
  const answer = await post(config.discordUrl, webhook.address, message, closing);
  const rows = waiting.slice(0, count);
  await db.transaction(async (queries) => {
    await record(queries, webhook, rows, answer);
    await queries.webhooks.update(id, { notBefore: clock() + pauseAfter(answer, rows) });
    if (answer.isGlobal) await queries.webhooks.holdAll(clock() + answer.waitMs);
  });
  changes.announce('automation');
  if (answer.result === 'gone') changes.announce('audit');
}
