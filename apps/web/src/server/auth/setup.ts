import { type Credentials, permissionsOf } from '@hotdrop/core/access';
import { hashPassword } from 'better-auth/crypto';
import { fieldError, UserError } from '../errors';
import { matchesHash, sha256 } from '../hashing';
import type { Services } from '../services';
import type { Actor } from './actor';
import { newCode, tidyCode } from './codes';

const alreadySetUp = () =>
  new UserError('refused', 'This dashboard has an owner. Sign in instead.');

/** Lets whoever can read the console create the first account. */
export class OwnerSetup {
  private constructor(
    private readonly services: Services,
    /** New at every start, and null once there is an owner. */
    public code: string | null,
  ) {}

  static async open(services: Services): Promise<OwnerSetup> {
    const members = await services.db.members.list();
    return new OwnerSetup(services, members.length === 0 ? newCode() : null);
  }

  async createOwner(code: string, { username, password }: Credentials): Promise<Actor> {
    if (!this.code) throw alreadySetUp();
    if (!matchesHash(tidyCode(code), sha256(this.code))) {
      throw fieldError('code', 'That is not the code in the console. It changes at every start.');
    }
    const passwordHash = await hashPassword(password);
    const actor = await this.services.db.transaction(async ({ members, audit }) => {
      if ((await members.list()).length > 0) throw alreadySetUp();
      const { id, name, role } = await members.add({ username, passwordHash, role: 'owner' });
      const owner: Actor = { type: 'user', id, name, permissions: permissionsOf(role) };
      await audit.record(owner, [
        { action: 'member.add', targetKind: 'member', targetKey: name, after: { role } },
      ]);
      return owner;
    });
    this.code = null;
    return actor;
  }
}
