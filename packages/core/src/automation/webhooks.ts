import * as z from 'zod';
import type { Permission } from '../access';
import { MAX_BALANCE } from '../characters/money';
import { integer } from '../content/fields';
import { automationNameSchema } from './name';

/** A channel shows all of a topic, so only someone who may see all of it can send it there. */
export const WEBHOOK_TOPICS = {
  releases: { label: 'Releases', permission: 'content.view' },
  grants: { label: 'Large grants', permission: 'players.view' },
  alerts: { label: 'Economy alerts', permission: 'economy.view' },
  servers: { label: 'Quiet servers', permission: 'servers.view' },
  reviews: { label: 'Waiting reviews', permission: 'players.view' },
} as const satisfies Record<string, { label: string; permission: Permission }>;

export type WebhookTopic = keyof typeof WEBHOOK_TOPICS;
export const WEBHOOK_TOPIC_NAMES = Object.keys(WEBHOOK_TOPICS) as WebhookTopic[];

const DISCORD_WEBHOOK =
  /^https:\/\/(?:canary\.|ptb\.)?discord(?:app)?\.com\/api(?:\/v\d+)?\/webhooks\/(?<path>\d{17,20}\/[\w-]{30,200})\/?(?<thread>\?thread_id=\d{17,20})?$/;

/** What follows `/webhooks/` in one of Discord's own addresses. No host is ever kept or dialled. */
export function webhookAddressOf(url: string): string | undefined {
  const parts = DISCORD_WEBHOOK.exec(url)?.groups;
  return parts && `${parts.path}${parts.thread ?? ''}`;
}

export const webhookSchema = z.object({
  name: automationNameSchema,
  /** Left empty in an edit, the address stays. */
  url: z
    .string()
    .trim()
    .refine(
      (url) => url === '' || webhookAddressOf(url) !== undefined,
      'Paste the address as Discord copies it: https://discord.com/api/webhooks/…',
    ),
  topics: z.array(z.enum(WEBHOOK_TOPIC_NAMES)).min(1, 'Choose at least one').max(20),
  largeGrantValue: integer(0, MAX_BALANCE),
});

export type WebhookSettings = z.output<typeof webhookSchema>;
