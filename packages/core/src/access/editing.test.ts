import fc from 'fast-check';
import { expect, test } from 'vitest';
import { RightsEditing } from './editing';
import { isWithin } from './gaps';
import { ALL_PERMISSIONS } from './permissions';
import { can, limitOf } from './rights';
import { roleSchema } from './roles';
import { BASIC_PERMISSIONS, PERMISSION_RULES } from './subjects';

const LISTS = { kinds: ['item', 'npc'], servers: ['a', 'b'] };
const listOf = (values) => fc.option(fc.subarray(values, { minLength: 1 }), { nil: undefined });
const steps = fc.array(
  fc.record({
    verb: fc.constantFrom('add', 'add', 'limit', 'remove'),
    permission: fc.constantFrom(...ALL_PERMISSIONS),
    limit: fc.record({ kinds: listOf(LISTS.kinds), servers: listOf(LISTS.servers) }),
  }),
  { minLength: 20, maxLength: 60 },
);

/** A role as someone could click it together. */
function edited(grantor, clicks) {
  const editing = new RightsEditing(grantor, true);
  let rights = editing.fit({ permissions: BASIC_PERMISSIONS });
  for (const { verb, permission, limit } of clicks) {
    if (verb === 'remove' && BASIC_PERMISSIONS.includes(permission)) continue;
    const offered = PERMISSION_RULES[permission].limits.map((each) => [each, limit[each]]);
    rights = editing[verb](rights, permission, Object.fromEntries(offered));
  }
  return rights;
}

const OWNER = { permissions: ALL_PERMISSIONS };

test("the editor makes only roles that are valid and within their maker's rights", () => {
  const property = fc.property(steps, steps, (first, second) => {
    const grantor = edited(OWNER, first);
    const rights = edited(grantor, second);
    expect(isWithin(rights, grantor)).toBe(true);
    const lists = rights.permissions.flatMap((each) => Object.values(limitOf(rights, each)));
    const isUnfinished = lists.some((list) => list?.length === 0);
    expect(roleSchema.safeParse({ name: 'Role', rights }).success).toBe(!isUnfinished);
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

test('rights are within others exactly if they allow nothing more', () => {
  const targets = [...LISTS.kinds, 'later'].flatMap((kind) =>
    [...LISTS.servers, 'later'].map((serverId) => ({ kind, serverId })),
  );
  const limit = fc.record({ kinds: listOf(LISTS.kinds), servers: listOf(LISTS.servers) });
  const rights = limit.map((each) => ({
    permissions: ['content.edit'],
    limits: { 'content.edit': each },
  }));
  const property = fc.property(rights, rights, (given, held) => {
    const allowsMore = targets.some(
      (target) => can(given, 'content.edit', target) && !can(held, 'content.edit', target),
    );
    expect(isWithin(given, held)).toBe(!allowsMore);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});
