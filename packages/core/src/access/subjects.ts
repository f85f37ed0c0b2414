import type { Permission } from './permissions';
import type { Limit } from './rights';

export type Dimension = keyof Limit;

type Rule = {
  subject: string;
  /** What it can be limited to. Only limits that are enforced everywhere are listed. */
  limits: readonly Dimension[];
  /** What a member needs beside it to reach its screens, on at least the same servers. */
  needs?: Permission;
};

const CONTENT: Rule = { subject: 'Content', limits: ['kinds', 'servers'], needs: 'content.view' };
const PLAYERS: Rule = { subject: 'Players', limits: ['servers'], needs: 'players.view' };
const INVENTORIES: Rule = { ...PLAYERS, subject: 'Inventories' };
const TEAM: Rule = { subject: 'Team and settings', limits: [] };

export const PERMISSION_RULES: Record<Permission, Rule> = {
  // Documents name and show each other in pickers, diffs and previews, so a limit here would leak.
  'content.view': { subject: 'Content', limits: [] },
  'content.edit': CONTENT,
  'content.publish': CONTENT,
  'content.code': CONTENT,
  'content.approve': CONTENT,
  'sandbox.play': { ...CONTENT, limits: [] },
  'servers.view': { subject: 'Servers', limits: ['servers'] },
  'servers.manage': { subject: 'Servers', limits: ['servers'], needs: 'servers.view' },
  'store.view': { subject: 'Servers', limits: ['servers'], needs: 'servers.view' },
  'players.view': { ...PLAYERS, needs: 'servers.view' },
  'players.give': PLAYERS,
  'players.take': PLAYERS,
  'players.edit': PLAYERS,
  'players.approve': PLAYERS,
  'world.operate': PLAYERS,
  'inventories.move': INVENTORIES,
  'inventories.editMetadata': INVENTORIES,
  'inventories.repair': INVENTORIES,
  'inventories.confiscate': INVENTORIES,
  'inventories.restore': INVENTORIES,
  'inventories.purge': INVENTORIES,
  'inventories.recover': INVENTORIES,
  'economy.view': { subject: 'Economy', limits: ['servers'], needs: 'servers.view' },
  'economy.manage': { subject: 'Economy', limits: ['servers'], needs: 'economy.view' },
  'submissions.view': { subject: 'Forms', limits: ['servers'], needs: 'servers.view' },
  'submissions.delete': { subject: 'Forms', limits: ['servers'], needs: 'submissions.view' },
  'audit.view': TEAM,
  'team.view': TEAM,
  'team.manage': { ...TEAM, needs: 'team.view' },
  'automation.manage': TEAM,
  'settings.manage': TEAM,
};

/** Every page of the dashboard reads these, so every role has them. */
export const BASIC_PERMISSIONS: readonly Permission[] = ['content.view', 'servers.view'];

/** What a permission needs, what that needs, and so on. */
export function prerequisitesOf(permission: Permission): Permission[] {
  const { needs } = PERMISSION_RULES[permission];
  return needs ? [needs, ...prerequisitesOf(needs)] : [];
}

/** Whether a permission is over what servers own, as against content, which all of them share. */
export function isPerServer(permission: Permission): boolean {
  const { limits } = PERMISSION_RULES[permission];
  return limits.includes('servers') && !limits.includes('kinds');
}
