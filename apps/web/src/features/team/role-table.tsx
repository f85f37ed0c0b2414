import {
  describeLimit,
  limitOf,
  PERMISSION_RULES,
  PERMISSIONS,
  type Permission,
  type Rights,
  type TeamRole,
} from '@hotdrop/core/access';
import { Check, Minus } from 'lucide-react';
import { capitalise } from '../../ui/format';
import { useServerNames } from '../session/server-names';

const BY_SUBJECT = Object.keys(PERMISSION_RULES) as Permission[];

type AllowedProps = { rights: Rights; permission: Permission; serverNames: Map<string, string> };

function Allowed({ rights, permission, serverNames }: AllowedProps) {
  if (!rights.permissions.includes(permission)) {
    return <Minus role="img" aria-label="No" className="mx-auto text-line-strong" />;
  }
  const limit = describeLimit(limitOf(rights, permission), serverNames);
  if (limit) return <span className="wrap-anywhere text-success text-xs">{limit}</span>;
  return <Check role="img" aria-label="Yes" className="mx-auto text-success" />;
}

export function RoleTable({ roles }: { roles: TeamRole[] }) {
  const serverNames = useServerNames();
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard has to reach it
    <div tabIndex={0} className="relative overflow-x-auto -outline-offset-2">
      <table className="w-full">
        <thead>
          <tr className="h-10 text-muted text-xs">
            <th className="sticky left-0 min-w-36 bg-raised pl-4 text-left font-medium">May</th>
            {roles.map(({ id, name }) => (
              <th key={id} className="wrap-anywhere w-28 min-w-20 px-2 font-medium">
                {name}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {BY_SUBJECT.map((permission) => (
            <tr key={permission} className="border-t">
              <th scope="row" className="sticky left-0 bg-raised py-2 pl-4 text-left font-normal">
                {capitalise(PERMISSIONS[permission])}
              </th>
              {roles.map(({ id, rights }) => (
                <td key={id} className="px-2 py-1 text-center">
                  <Allowed rights={rights} permission={permission} serverNames={serverNames} />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
