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
  health: 'content.view',
  tallies: 'content.view',
  audit: 'audit.view',
  team: 'team.view',
} as const satisfies Record<string, Permission>;

export type LiveTopic = keyof typeof LIVE_TOPICS;

export type BrowserEvents = {
  follow(topic: LiveTopic, answer: (result: { ok: boolean; error?: string }) => void): void;
};

export type DashboardEvents = {
  changed(topic: LiveTopic): void;
};
