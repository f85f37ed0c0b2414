import * as z from 'zod';
import { findKind } from '../kinds';
import { gapIn } from './gaps';
import {
  ALL_PERMISSIONS,
  PERMISSIONS,
  type Permission,
  permissionsOf,
  ROLES,
  type Role,
} from './permissions';
import { limitOf, type Rights } from './rights';
import { BASIC_PERMISSIONS, PERMISSION_RULES } from './subjects';

const permissionSchema = z.enum(ALL_PERMISSIONS, 'There is no such permission');

const limitSchema = z.strictObject({
  kinds: z
    .array(z.string().refine(findKind, 'There is no such kind'))
    .max(100)
    .readonly()
    .optional(),
  servers: z.array(z.string().min(1).max(100)).max(200).readonly().optional(),
});

function limitProblem(rights: Rights, permission: Permission): string | undefined {
  for (const dimension of ['kinds', 'servers'] as const) {
    const list = limitOf(rights, permission)[dimension];
    if (list && !PERMISSION_RULES[permission].limits.includes(dimension)) {
      return `The right to ${PERMISSIONS[permission]} cannot be limited to ${dimension}`;
    }
    if (list?.length === 0)
      return `Choose ${dimension} for the right to ${PERMISSIONS[permission]}`;
  }
}

function prerequisiteProblem(rights: Rights, permission: Permission): string | undefined {
  const { needs } = PERMISSION_RULES[permission];
  const gap = needs && gapIn(rights, needs, limitOf(rights, permission));
  if (!gap) return undefined;
  const where = gap.serverId === undefined ? '' : ' on the same servers';
  return `To ${PERMISSIONS[permission]}, a role must also ${PERMISSIONS[needs]}${where}`;
}

function checking(problemOf: typeof limitProblem) {
  return (rights: Rights, context: z.RefinementCtx) => {
    const message = rights.permissions.map((each) => problemOf(rights, each)).find(Boolean);
    if (message) context.addIssue({ code: 'custom', message });
  };
}

/** One spelling for each set of rights: in the usual order, and without limits that limit nothing. */
function tidied(rights: Rights): Rights {
  const permissions = ALL_PERMISSIONS.filter((each) => rights.permissions.includes(each));
  const limits = permissions
    .map((permission) => [permission, limitOf(rights, permission)] as const)
    .filter(([, { kinds, servers }]) => kinds ?? servers);
  return { permissions, limits: Object.fromEntries(limits) };
}

/** Any rights that can be enforced, as an API key has them. */
export const rightsSchema = z
  .object({
    permissions: z.array(permissionSchema).min(1, 'Choose a permission').max(100).readonly(),
    limits: z.partialRecord(permissionSchema, limitSchema).optional(),
  })
  .transform(tidied)
  .superRefine(checking(limitProblem));

/** A person works through screens, so a role also has to see what it may act on. */
export const roleSchema = z.object({
  name: z.string().trim().min(1, 'Enter a name').max(40, 'Use at most 40 characters'),
  description: z.string().trim().max(200, 'Use at most 200 characters').default(''),
  rights: rightsSchema
    .refine(
      ({ permissions }) => BASIC_PERMISSIONS.every((each) => permissions.includes(each)),
      'Every role may view content and at least one server',
    )
    .superRefine(checking(prerequisiteProblem)),
});

export type RoleDraft = z.output<typeof roleSchema>;

/** A built-in role has no version, since nobody can edit it. */
export type TeamRole = RoleDraft & { id: string; version?: number };

const BUILT_IN_TEXTS: Record<Role, Omit<RoleDraft, 'rights'>> = {
  owner: { name: 'Owner', description: 'Everything, including the team, keys and settings' },
  admin: { name: 'Admin', description: 'Content, servers, players and the audit log' },
  editor: { name: 'Editor', description: 'Edits and publishes content that runs no code' },
  viewer: { name: 'Viewer', description: 'Looks, and changes nothing' },
};

export const BUILT_IN_ROLES: readonly TeamRole[] = ROLES.map((id) => ({
  id,
  ...BUILT_IN_TEXTS[id],
  rights: { permissions: permissionsOf(id) },
}));
