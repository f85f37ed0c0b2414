import {
  ALL_PERMISSIONS,
  BASIC_PERMISSIONS,
  explainMissing,
  limitOf,
  PERMISSION_RULES,
  PERMISSIONS,
  type Permission,
  type Rights,
  RightsEditing,
} from '@hotdrop/core/access';
import { KINDS } from '@hotdrop/core/kinds';
import { useId } from 'react';
import { capitalise } from '../../ui/format';
import { Checkbox } from '../../ui/inputs';
import { Notice } from '../../ui/notice';
import { useField } from '../forms/use-field';
import { useMember } from '../session/member';
import { useServerNames } from '../session/server-names';
import { LimitMenu } from './limit-menu';

const KIND_CHOICES = KINDS.map(({ name, plural }) => ({ value: name, label: plural }));

const NOTES: Partial<Record<Permission, string>> = {
  'content.code': 'This amounts to running code on the game server.',
  'audit.view': 'The log covers every kind and every server.',
  'team.manage': 'They can hand out only the rights that they have.',
};

function noteOn(rights: Rights, permission: Permission): string | undefined {
  const isEventsOnly = permission.startsWith('content.') && limitOf(rights, permission).servers;
  return isEventsOnly
    ? 'Only live events on these servers: all other content reaches every server.'
    : NOTES[permission];
}

type RowProps = {
  permission: Permission;
  rights: Rights;
  editing: RightsEditing;
  /** Why it cannot be switched. */
  locked?: string;
  onChange(rights: Rights): void;
};

function PermissionRow({ permission, rights, editing, locked, onChange }: RowProps) {
  const id = useId();
  const label = capitalise(PERMISSIONS[permission]);
  const isHeld = rights.permissions.includes(permission);
  const note = locked ?? noteOn(rights, permission);
  const servers = [...useServerNames()].map(([value, name]) => ({ value, label: name }));
  const dimensions = isHeld ? PERMISSION_RULES[permission].limits : [];

  return (
    <li className="flex min-h-10 flex-wrap items-center gap-x-2.5 py-1.5 pr-1.5 pl-3">
      <Checkbox
        id={id}
        aria-describedby={note && `${id}-note`}
        checked={isHeld}
        disabled={Boolean(locked)}
        onChange={(isOn) => onChange(editing[isOn ? 'add' : 'remove'](rights, permission))}
      />
      <div className="min-w-0 flex-1 basis-48">
        <label htmlFor={id}>{label}</label>
        {note && (
          <p id={`${id}-note`} className="text-muted text-xs">
            {note}
          </p>
        )}
      </div>
      <div className="ml-auto flex gap-1">
        {dimensions.map((dimension) => (
          <LimitMenu
            key={dimension}
            of={label}
            dimension={dimension}
            choices={dimension === 'kinds' ? KIND_CHOICES : servers}
            value={limitOf(rights, permission)[dimension]}
            ceiling={editing.ceiling(rights, permission)[dimension]}
            onChange={(list) => onChange(editing.limit(rights, permission, { [dimension]: list }))}
          />
        ))}
      </div>
    </li>
  );
}

type RightsFieldProps = {
  name: string;
  /** The permissions on offer. */
  among?: readonly Permission[];
  /** A role must also see what it acts on. An API key need not. */
  isRole?: boolean;
};

/** Edits a form's `Rights`, and offers nothing beyond the member's own. */
export function RightsField({ name, among = ALL_PERMISSIONS, isRole = false }: RightsFieldProps) {
  const { value: rights = { permissions: [] }, set, text } = useField<Rights>({ name });
  const grantor = useMember();
  const editing = new RightsEditing(grantor, isRole);
  const subjectOf = (permission: Permission) => PERMISSION_RULES[permission].subject;

  function whyLocked(permission: Permission) {
    if (isRole && BASIC_PERMISSIONS.includes(permission)) return 'Every role has this.';
    return grantor.permissions.includes(permission) ? undefined : explainMissing(permission);
  }

  return (
    <div className="grid grid-cols-1 gap-4">
      {text.error && (
        <div data-invalid tabIndex={-1} className="outline-none">
          <Notice tone="danger">{text.error}</Notice>
        </div>
      )}
      {[...new Set(among.map(subjectOf))].map((subject) => (
        <fieldset key={subject} className="min-w-0">
          <legend className="mb-1.5 font-medium">{subject}</legend>
          <ul className="divide-y rounded-lg border">
            {among
              .filter((permission) => subjectOf(permission) === subject)
              .map((permission) => (
                <PermissionRow
                  key={permission}
                  permission={permission}
                  rights={rights}
                  editing={editing}
                  locked={whyLocked(permission)}
                  onChange={set}
                />
              ))}
          </ul>
        </fieldset>
      ))}
    </div>
  );
}
