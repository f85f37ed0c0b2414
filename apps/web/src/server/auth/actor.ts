import {
  can,
  explainMissing,
  type Permission,
  permissionsOf,
  type Rights,
  type Target,
} from '@hotdrop/core/access';
import type { AuditActor } from '@hotdrop/db';
import { UserError } from '../errors';

/** Whoever asks a service for something. */
export type Actor = AuditActor & Rights;

// Whoever can run the CLI can also edit the database, so a narrower role would protect nothing.
export const CLI_ACTOR: Actor = {
  type: 'cli',
  name: 'Command line',
  permissions: permissionsOf('owner'),
};

export const SYSTEM_ACTOR: Actor = { ...CLI_ACTOR, type: 'system', name: 'Hotdrop' };

export { can };

export function requirePermission(actor: Actor, permission: Permission, target?: Target): void {
  if (!can(actor, permission, target)) throw new UserError('forbidden', explainMissing(permission));
}
