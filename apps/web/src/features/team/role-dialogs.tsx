import { BASIC_PERMISSIONS, RightsEditing, roleSchema, type TeamRole } from '@hotdrop/core/access';
import { api } from '../api/client';
import { TextField } from '../forms/fields';
import { SubmitButton } from '../forms/form';
import { ConfirmDialog, FormDialog } from '../forms/form-dialog';
import { useMember } from '../session/member';
import { RightsField } from './rights-field';

export type RoleDialogProps = { role: TeamRole; onClose(): void };

type EditorProps = {
  title: string;
  start: Omit<TeamRole, 'id'>;
  replaces?: { id: string; version: number };
  onClose(): void;
};

function RoleEditor({ title, start, replaces, onClose }: EditorProps) {
  const rights = new RightsEditing(useMember(), true).fit(start.rights);
  return (
    <FormDialog
      wide
      title={title}
      subtitle={replaces && 'A change takes effect at once, also on pages that are open.'}
      schema={roleSchema}
      defaults={{ ...start, rights }}
      actions={<SubmitButton>Save role</SubmitButton>}
      onSubmit={(role) => api.team.saveRole.mutate({ ...role, replaces }).then(onClose)}
      onClose={onClose}
    >
      <TextField name="name" label="Name" autoFocus />
      <TextField name="description" label="Description" placeholder="Who it is for" />
      <RightsField name="rights" isRole />
    </FormDialog>
  );
}

export function NewRoleDialog({ onClose }: { onClose(): void }) {
  const start = { name: '', description: '', rights: { permissions: BASIC_PERMISSIONS } };
  return <RoleEditor title="New role" start={start} onClose={onClose} />;
}

export function CopyRoleDialog({ role, onClose }: RoleDialogProps) {
  const start = { name: `${role.name} copy`, description: '', rights: role.rights };
  return <RoleEditor title={`Copy ${role.name}`} start={start} onClose={onClose} />;
}

export function EditRoleDialog({ role, onClose }: RoleDialogProps) {
  const replaces = { id: role.id, version: role.version ?? 0 };
  return (
    <RoleEditor title={`Edit ${role.name}`} start={role} replaces={replaces} onClose={onClose} />
  );
}

export function DeleteRoleDialog({ role: { id, name }, onClose }: RoleDialogProps) {
  return (
    <ConfirmDialog
      title={`Delete ${name}?`}
      action="Delete role"
      onConfirm={() => api.team.removeRole.mutate({ id })}
      onClose={onClose}
    >
      <p className="text-muted">Nobody has this role. The audit log keeps what it allowed.</p>
    </ConfirmDialog>
  );
}
