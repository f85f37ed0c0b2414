import * as z from 'zod';
import type { Permission } from '../access';

export const BROWSER_NAMESPACE = '/dashboard';

/**
 * What a browser can follow, and the permission that it takes. The dashboard only says that a
 * topic changed; the browser then asks again through tRPC.
 */
export const LIVE_TOPICS = {
  content: 'content.view',
  scriptItems: 'content.view',
  reviews: 'content.view',
  servers: 'servers.view',
  players: 'players.view',
  inventories: 'players.view',
  recoveries: 'players.view',
  commands: 'players.view',
  world: 'players.view',
  rewards: 'players.view',
  submissions: 'submissions.view',
  unmatched: 'content.edit',
  health: 'content.view',
  tallies: 'content.view',
  alerts: 'economy.view',
  automation: 'automation.manage',
  speech: 'settings.manage',
  backups: 'settings.manage',
  audit: 'audit.view',
  team: 'team.view',
} as const satisfies Record<string, Permission>;

export type LiveTopic = keyof typeof LIVE_TOPICS;

export const openDocumentSchema = z.object({
  kind: z.string().max(50),
  key: z.string().max(1000),
  /** It has unsaved changes. */
  isEditing: z.boolean(),
});

export type OpenDocument = z.output<typeof openDocumentSchema>;
export type Colleague = OpenDocument & { name: string };

export type BrowserEvents = {
  open(document: OpenDocument | null): void;
  follow(topic: LiveTopic, answer: (result: { ok: boolean; error?: string }) => void): void;
};

export type DashboardEvents = {
  changed(topic: LiveTopic): void;
  /** All that the other members have open. */
  present(colleagues: Colleague[]): void;
};
