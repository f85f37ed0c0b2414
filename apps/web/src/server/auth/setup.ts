import { type Credentials, permissionsOf } from '@hotdrop/core/access';
import { hashPassword } from 'better-auth/crypto';
import type { Cluster } from '../cluster/cluster';
import type { Shared } from '../cluster/states';
import { fieldError, UserError } from '../errors';
import { matchesHash, sha256 } from '../hashing';
import type { Services } from '../services';
import type { Actor } from './actor';
import { newCode, tidyCode } from './codes';

const alreadySetUp = () =>
  new UserError('refused', 'This dashboard has an owner. Sign in instead.');

/** Lets whoever can read a console create the first account. Any process takes any process's code. */
export class OwnerSetup {
  private readonly hashes: Shared<string | null>;

  private constructor(
    private readonly services: Services,
    cluster: Cluster,
    /** New at every start, and null once there is an owner. */
    public code: string | null,
  ) {
    this.hashes = cluster.share('setup', () => this.code && sha256(this.code));
  }

  static async open(services: Services, cluster: Cluster): Promise<OwnerSetup> {
    const members = await services.db.members.list();
    return new OwnerSetup(services, cluster, members.length === 0 ? newCode() : null);
  }

  /** Looks again, since another process may have made the owner. */
  async isNeeded(): Promise<boolean> {
    if (this.code && (await this.services.db.members.list()).length > 0) this.code = null;
    return this.code !== null;
  }

  async createOwner(code: string, { username, password }: Credentials): Promise<Actor> {
    if (!(await this.isNeeded())) throw alreadySetUp();
    const hashes = [this.code && sha256(this.code), ...this.hashes.others().values()];
    if (!hashes.some((hash) => hash && matchesHash(tidyCode(code), hash))) {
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
