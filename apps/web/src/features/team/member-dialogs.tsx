import { credentialsSchema } from '@hotdrop/core/access';
import * as z from 'zod';
import { api, type Outputs } from '../api/client';
import { TextField } from '../forms/fields';
import { SubmitButton } from '../forms/form';
import { ConfirmDialog, FormDialog } from '../forms/form-dialog';
import { NewPasswordField } from '../session/new-password-field';
import { RoleField } from './role-field';

export type TeamMember = Outputs['team']['list'][number];

type MemberDialogProps = { member: TeamMember; onClose(): void };

const role = z.string();

export function AddMemberDialog({ onClose }: { onClose(): void }) {
  return (
    <FormDialog
      title="Add a member"
      subtitle="Tell them the password yourself. They can change it once signed in."
      schema={credentialsSchema.extend({ role })}
      defaults={{ username: '', password: '', role: 'editor' }}
      actions={<SubmitButton>Add member</SubmitButton>}
      onSubmit={(member) => api.team.add.mutate(member).then(onClose)}
      onClose={onClose}
    >
      <TextField name="username" label="Username" autoFocus />
      <NewPasswordField />
      <RoleField />
    </FormDialog>
  );
}

export function ChangeRoleDialog({ member, onClose }: MemberDialogProps) {
  return (
    <FormDialog
      title={`Change the role of ${member.name}`}
      subtitle="It takes effect at once, also on pages that they have open."
      schema={z.object({ role })}
      defaults={{ role: member.role }}
      actions={<SubmitButton>Change role</SubmitButton>}
      onSubmit={(choice) => api.team.setRole.mutate({ ...choice, id: member.id }).then(onClose)}
      onClose={onClose}
    >
      <RoleField />
    </FormDialog>
  );
}

export function RemoveMemberDialog({ member: { id, name }, onClose }: MemberDialogProps) {
  return (
    <ConfirmDialog
      title={`Remove ${name}?`}
      action="Remove member"
      typedName={name}
      onConfirm={() => api.team.remove.mutate({ id })}
      onClose={onClose}
    >
      <p className="text-muted">
        They are signed out at once. Their drafts and their entries in the audit log stay.
      </p>
    </ConfirmDialog>
  );
}
