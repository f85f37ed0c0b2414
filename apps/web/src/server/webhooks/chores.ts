import { WEBHOOK_TOPIC_NAMES } from '@hotdrop/core/automation';
import { jsonEquals } from '@hotdrop/core/content';
import { DAY_MS } from '@hotdrop/core/time';
import type { Notice, WebhookRow } from '@hotdrop/db';
import type { App } from '../app';
import type { Chore } from '../chores/chore';
import { sendNext } from './sending';
import { SOURCES } from './sources';

const KEEP_DELIVERIES_MS = 14 * DAY_MS;

/** Puts what has happened in the outbox, in one transaction with the cursors that pass it. */
async function collect({ db, agents, changes }: App, webhook: WebhookRow, now: number) {
  const cursors = { ...webhook.cursors };
  const notices: Notice[] = [];
  for (const topic of WEBHOOK_TOPIC_NAMES) {
    const cursor = cursors[topic];
    if (!cursor) continue;
    const news = await SOURCES[topic].read({ queries: db, agents, webhook, now }, cursor);
    cursors[topic] = news.cursor;
    notices.push(...news.notices);
  }
  if (jsonEquals(cursors, webhook.cursors)) return;

  await db.transaction(async ({ webhooks }) => {
    // Another process may have got there first, or staff may have changed the webhook.
    const current = await webhooks.find(webhook.id);
    if (!current || current.offReason || !jsonEquals(current.cursors, webhook.cursors)) return;
    const inOrder = notices.toSorted((a, b) => a.at - b.at);
    await webhooks.enqueue(webhook.id, inOrder, now);
    await webhooks.update(webhook.id, { cursors });
  });
  if (notices.length > 0) changes.announce('automation');
}

/** One message for each webhook in each round, which is within what a channel takes. */
export const tellDiscord: Chore = {
  name: 'tell Discord what has happened',
  everyMs: 2000,
  async run(app, now, closing) {
    const startedAt = performance.now();
    const clock = () => now + Math.ceil(performance.now() - startedAt);
    for (const webhook of await app.db.webhooks.list()) {
      if (closing.aborted) return;
      if (webhook.offReason) continue;
      await collect(app, webhook, now);
      const [waiting] = await app.db.webhooks.waiting(webhook.id, 1);
      if (waiting && webhook.notBefore <= clock()) await sendNext(app, webhook.id, clock, closing);
    }
  },
};

export const forgetOldDeliveries: Chore = {
  name: "forget webhooks' old deliveries",
  everyMs: DAY_MS / 24,
  run: ({ db }, now) => db.webhooks.forgetSettled(now - KEEP_DELIVERIES_MS),
};
