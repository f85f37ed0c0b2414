import { randomUUID } from 'node:crypto';
import {
  WEBHOOK_TOPIC_NAMES,
  WEBHOOK_TOPICS,
  type WebhookSettings,
  type WebhookTopic,
  webhookAddressOf,
} from '@hotdrop/core/automation';
import type { AuditEvent, Queries, WebhookRow } from '@hotdrop/db';
import { type Actor, requireEverywhere } from '../auth/actor';
import { fieldError, UserError } from '../errors';
import type { Services } from '../services';
import { SOURCES } from './sources';

const MOST_WEBHOOKS = 20;

const topicsOf = ({ cursors }: WebhookRow) => WEBHOOK_TOPIC_NAMES.filter((name) => name in cursors);

/** All that may leave the server, for a browser or for the audit log. */
function viewOf(webhook: WebhookRow) {
  const { id, name, largeGrantValue, offReason } = webhook;
  return { id, name, topics: topicsOf(webhook), largeGrantValue, offReason };
}

function event(action: string, before?: WebhookRow, after?: WebhookRow): AuditEvent[] {
  const isMoved = before && after && before.address !== after.address;
  return [
    {
      action: `webhook.${action}`,
      targetKind: 'webhook',
      targetKey: (after ?? before)?.name ?? '',
      before: before && viewOf(before),
      after: after && { ...viewOf(after), ...(isMoved && { address: 'replaced' }) },
    },
  ];
}

export async function listWebhooks({ webhooks }: Queries) {
  return (await webhooks.list()).map(viewOf);
}

/** A topic that is not `kept` starts from now, so that no history floods the channel. */
async function cursorsFor(
  queries: Queries,
  actor: Actor,
  topics: WebhookTopic[],
  kept: WebhookRow['cursors'] = {},
) {
  const cursors: WebhookRow['cursors'] = {};
  for (const topic of topics) {
    requireEverywhere(actor, WEBHOOK_TOPICS[topic].permission);
    cursors[topic] = kept[topic] ?? (await SOURCES[topic].start(queries));
  }
  return cursors;
}

async function requireNewAddress({ webhooks }: Queries, url: string, ownId?: string) {
  const address = webhookAddressOf(url);
  if (!address) throw fieldError('url', "Paste the webhook's address from Discord");
  const twin = (await webhooks.list()).find((each) => each.address === address);
  if (twin && twin.id !== ownId) throw fieldError('url', `"${twin.name}" has this address`);
  return address;
}

export async function addWebhook(services: Services, actor: Actor, settings: WebhookSettings) {
  const id = randomUUID();
  await services.db.transaction(async (queries) => {
    if ((await queries.webhooks.list()).length >= MOST_WEBHOOKS) {
      throw new UserError('refused', `There can be ${MOST_WEBHOOKS} webhooks. Remove one first.`);
    }
    const webhook: WebhookRow = {
      id,
      name: settings.name,
      address: await requireNewAddress(queries, settings.url),
      cursors: await cursorsFor(queries, actor, settings.topics),
      largeGrantValue: settings.largeGrantValue,
      offReason: null,
      notBefore: 0,
      createdAt: Date.now(),
    };
    await queries.webhooks.add(webhook);
    await queries.audit.record(actor, event('add', undefined, webhook));
  });
  services.changes.announce('automation', 'audit');
  return { id };
}

async function withWebhook(
  { db, changes }: Services,
  id: string,
  work: (queries: Queries, webhook: WebhookRow) => Promise<void>,
) {
  await db.transaction(async (queries) => {
    const webhook = await queries.webhooks.find(id);
    if (!webhook) throw new UserError('not_found', 'That webhook has been removed.');
    await work(queries, webhook);
  });
  changes.announce('automation', 'audit');
}

async function change(
  queries: Queries,
  actor: Actor,
  action: string,
  webhook: WebhookRow,
  fields: Partial<WebhookRow>,
) {
  await queries.webhooks.update(webhook.id, fields);
  await queries.audit.record(actor, event(action, webhook, { ...webhook, ...fields }));
}

/** A new address also turns it on. */
export function updateWebhook(
  services: Services,
  actor: Actor,
  { id, name, url, topics, largeGrantValue }: WebhookSettings & { id: string },
) {
  return withWebhook(services, id, async (queries, webhook) => {
    const kept = webhook.offReason ? {} : webhook.cursors;
    const cursors = await cursorsFor(queries, actor, topics, kept);
    const moved = url && { address: await requireNewAddress(queries, url, id), offReason: null };
    await change(queries, actor, 'update', webhook, { name, cursors, largeGrantValue, ...moved });
  });
}

export async function turnOff(queries: Queries, actor: Actor, webhook: WebhookRow, why: string) {
  await change(queries, actor, 'turnOff', webhook, { offReason: why });
  await queries.webhooks.failWaiting(webhook.id, why);
}

export function switchWebhook(services: Services, actor: Actor, id: string, isOn: boolean) {
  return withWebhook(services, id, async (queries, webhook) => {
    if (isOn === !webhook.offReason) return;
    if (!isOn) return turnOff(queries, actor, webhook, `${actor.name} turned it off.`);
    const cursors = await cursorsFor(queries, actor, topicsOf(webhook));
    await change(queries, actor, 'turnOn', webhook, { cursors, offReason: null });
  });
}

export function removeWebhook(services: Services, actor: Actor, id: string) {
  return withWebhook(services, id, async (queries, webhook) => {
    await queries.webhooks.remove(id);
    await queries.audit.record(actor, event('remove', webhook));
  });
}

/** It takes the same way as any notice, so it keeps to the same limits. */
export function testWebhook(services: Services, actor: Actor, id: string) {
  return withWebhook(services, id, async (queries, webhook) => {
    if (webhook.offReason) throw new UserError('refused', 'Turn this webhook on first.');
    const labels = topicsOf(webhook).map((topic) => WEBHOOK_TOPICS[topic].label);
    const lines = [`Sent by ${actor.name}.`, `This channel gets: ${labels.join(', ')}.`];
    const at = Date.now();
    const test = {
      title: 'A test from Hotdrop',
      lines,
      tone: 'info',
      path: '/automation',
      at,
    } as const;
    await queries.webhooks.enqueue(id, [test], at);
    await queries.audit.record(actor, event('test', webhook, webhook));
  });
}
