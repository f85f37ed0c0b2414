import { BUILT_IN_ROLES, isWithin, type TeamRole } from '@hotdrop/core/access';
import { useQuery } from '@tanstack/react-query';
import { useWatch } from 'react-hook-form';
import { trpc } from '../api/client';
import { SelectField } from '../forms/fields';
import { type Member, useMember } from '../session/member';

/** The built-in roles at once, and the team's own when they have loaded. */
export function useRoles(): readonly TeamRole[] {
  return useQuery(trpc.team.roles.queryOptions()).data ?? BUILT_IN_ROLES;
}

/** Why `member` may not hand out or edit this role, or act on someone who has it. */
export function whyOutranked(member: Member, role: TeamRole): string | undefined {
  if (role.id === 'owner' && member.role !== 'owner') return 'Only an owner can do this.';
  return isWithin(role.rights, member) ? undefined : `${role.name} has rights that you lack.`;
}

/** Chooses the form's `role`, by its id. */
export function RoleField() {
  const member = useMember();
  const roles = useRoles();
  const chosen: unknown = useWatch({ name: 'role' });
  const choices = roles.map((role) => {
    const disabled = Boolean(whyOutranked(member, role));
    const label = disabled ? `${role.name} (beyond your rights)` : role.name;
    return { value: role.id, label, disabled };
  });
  const help = roles.find(({ id }) => id === chosen)?.description;
  return <SelectField name="role" label="Role" help={help} choices={choices} />;
}
