/** Each description completes "Your role may not …". */
export const PERMISSIONS = {
  'content.view': 'view content',
  'content.edit': 'edit drafts',
  'content.publish': 'publish or roll back releases',
  'content.code': 'change events, commands, exports or Lua',
  'content.approve': "approve another member's release",
  'servers.view': 'view servers',
  'servers.manage': 'add, change or remove servers',
  'store.view': "read scripts' document store",
  'players.view': 'view players and their inventories',
  'players.give': 'give items to players',
  'players.take': 'take items from players',
  'players.edit': "set a player's job, gang or money",
  'players.approve': "approve another member's grant",
  'economy.view': 'view the economy',
  'economy.manage': 'dismiss alerts or reverse grants',
  'inventories.move': 'move items between or within inventories',
  'inventories.editMetadata': "edit an item's metadata",
  'inventories.repair': 'repair items',
  'inventories.confiscate': 'confiscate items',
  'inventories.restore': 'restore an inventory to an earlier time',
  'inventories.purge': 'purge an item or undo a purge',
  'inventories.recover': 'restore or discard the mirror of a lost store',
  'world.operate': 'teleport admins or remove gang locations',
  'submissions.view': 'read what players submit through forms',
  'submissions.delete': 'delete what players have submitted',
  'sandbox.play': 'play in the sandbox',
  'audit.view': 'read the audit log',
  'team.view': 'view the team',
  'team.manage': 'manage the team',
  'automation.manage': 'manage API keys and webhooks',
  'settings.manage':
    'change the rules for review, sign-in, retention and backups, and the speech services',
} as const;

export type Permission = keyof typeof PERMISSIONS;

export const ALL_PERMISSIONS = Object.keys(PERMISSIONS) as Permission[];

export const ROLES = ['owner', 'admin', 'editor', 'viewer'] as const;
export type Role = (typeof ROLES)[number];

const viewer: Permission[] = ['content.view', 'servers.view', 'players.view', 'economy.view'];
const editor: Permission[] = [...viewer, 'content.edit', 'content.publish', 'sandbox.play'];
const admin: Permission[] = [
  ...editor,
  'content.code',
  'content.approve',
  'players.approve',
  'economy.manage',
  'servers.manage',
  'store.view',
  'players.give',
  'players.take',
  'players.edit',
  'inventories.move',
  'inventories.editMetadata',
  'inventories.repair',
  'inventories.confiscate',
  'inventories.restore',
  'inventories.purge',
  'inventories.recover',
  'world.operate',
  'submissions.view',
  'submissions.delete',
  'audit.view',
  'team.view',
];
const owner: Permission[] = [...admin, 'team.manage', 'automation.manage', 'settings.manage'];

const GRANTS = new Map<string, Permission[]>(Object.entries({ owner, admin, editor, viewer }));

export function permissionsOf(role: string): Permission[] {
  return GRANTS.get(role) ?? [];
}

export function explainMissing(permission: Permission): string {
  return `Your role may not ${PERMISSIONS[permission]}.`;
}
