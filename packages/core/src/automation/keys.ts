import * as z from 'zod';
import { type Limit, limitOf, type Permission, type Rights, rightsSchema } from '../access';
import { automationNameSchema } from './name';

/** All that the HTTP API has a use for. */
export const KEY_PERMISSIONS: readonly Permission[] = [
  'content.view',
  'content.edit',
  'content.publish',
  'content.code',
  'servers.view',
  'players.view',
  'players.give',
  'players.edit',
];

export const apiKeySchema = z.object({
  name: automationNameSchema,
  rights: rightsSchema.refine(
    ({ permissions }) => permissions.every((each) => KEY_PERMISSIONS.includes(each)),
    'A key cannot have one of these permissions',
  ),
  /** Without it, the key does not expire. */
  days: z.int().min(1).max(3650).optional(),
});

export type ApiKeySettings = z.output<typeof apiKeySchema>;

function inBoth(first: Limit['kinds'], second: Limit['kinds']) {
  return first && second ? first.filter((each) => second.includes(each)) : (first ?? second);
}

/** What both may do. */
export function sharedRights(first: Rights, second: Rights): Rights {
  const shared = first.permissions
    .filter((permission) => second.permissions.includes(permission))
    .map((permission) => {
      const [a, b] = [limitOf(first, permission), limitOf(second, permission)];
      const limit = { kinds: inBoth(a.kinds, b.kinds), servers: inBoth(a.servers, b.servers) };
      return [permission, limit] as const;
    })
    .filter(([, { kinds, servers }]) => kinds?.length !== 0 && servers?.length !== 0);
  return {
    permissions: shared.map(([permission]) => permission),
    limits: Object.fromEntries(shared),
  };
}
