import { ALL_PERMISSIONS, type Permission } from './permissions';
import { type Limit, limitOf, type Rights } from './rights';
import { PERMISSION_RULES, prerequisitesOf } from './subjects';

type List = Limit['kinds'];

function common(a: List, b: List): List {
  return a && b ? a.filter((each) => b.includes(each)) : (a ?? b);
}

function overlap(a: Limit, b: Limit): Limit {
  return { kinds: common(a.kinds, b.kinds), servers: common(a.servers, b.servers) };
}

/** Edits rights so that they stay within their grantor's and, for a role, within what it may see. */
export class RightsEditing {
  constructor(
    private readonly grantor: Rights,
    private readonly isRole: boolean,
  ) {}

  /** The most that a permission may cover. */
  ceiling(rights: Rights, permission: Permission): Limit {
    return this.needsOf(permission)
      .map((needed) => limitOf(rights, needed))
      .reduce(overlap, limitOf(this.grantor, permission));
  }

  add(rights: Rights, permission: Permission): Rights {
    const held = [...rights.permissions, permission, ...this.needsOf(permission)];
    const permissions = ALL_PERMISSIONS.filter((each) => held.includes(each));
    return this.fit({ ...rights, permissions });
  }

  remove(rights: Rights, permission: Permission): Rights {
    const permissions = rights.permissions.filter(
      (each) => ![each, ...this.needsOf(each)].includes(permission),
    );
    return this.fit({ ...rights, permissions });
  }

  limit(rights: Rights, permission: Permission, change: Limit): Rights {
    const limit = { ...limitOf(rights, permission), ...change };
    return this.fit({ ...rights, limits: { ...rights.limits, [permission]: limit } });
  }

  /** Drops what the grantor lacks, and narrows each permission to its ceiling. */
  fit(rights: Rights): Rights {
    const permissions = rights.permissions.filter((each) =>
      this.grantor.permissions.includes(each),
    );
    const limits = permissions
      .filter((permission) => PERMISSION_RULES[permission].limits.length > 0)
      .map((each) => [each, overlap(limitOf(rights, each), this.ceiling(rights, each))]);
    return { permissions, limits: Object.fromEntries(limits) };
  }

  private needsOf(permission: Permission): Permission[] {
    return this.isRole ? prerequisitesOf(permission) : [];
  }
}
