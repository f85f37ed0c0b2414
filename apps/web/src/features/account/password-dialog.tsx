import { passwordSchema } from '@hotdrop/core/access';
import { useQuery } from '@tanstack/react-query';
import { toast } from 'sonner';
import * as z from 'zod';
import { api, trpc } from '../api/client';
import { SubmitButton } from '../forms/form';
import { FormDialog } from '../forms/form-dialog';
import { changePassword } from '../session/auth';
import { CurrentPasswordField } from '../session/confirmation';
import { NewPasswordField } from '../session/new-password-field';

type DialogProps = { onClose(): void };

const schema = z.object({
  currentPassword: z.string().min(1, 'Enter your current password'),
  newPassword: passwordSchema,
});

function ChangePasswordDialog({ onClose }: DialogProps) {
  return (
    <FormDialog
      title="Change password"
      subtitle="This signs you out on your other devices."
      schema={schema}
      defaults={{ currentPassword: '', newPassword: '' }}
      actions={<SubmitButton>Change password</SubmitButton>}
      onClose={onClose}
      onSubmit={async (passwords) => {
        await changePassword(passwords);
        toast.success('Password changed');
        onClose();
      }}
    >
      <CurrentPasswordField name="currentPassword" label="Current password" />
      <NewPasswordField name="newPassword" label="New password" />
    </FormDialog>
  );
}

function AddPasswordDialog({ onClose }: DialogProps) {
  return (
    <FormDialog
      title="Set a password"
      subtitle="You can then sign in without Discord too."
      schema={z.object({ password: passwordSchema })}
      defaults={{ password: '' }}
      actions={<SubmitButton>Set password</SubmitButton>}
      onClose={onClose}
      onSubmit={(password) => api.account.addPassword.mutate(password).then(onClose)}
    >
      <NewPasswordField />
    </FormDialog>
  );
}

export function PasswordDialog(props: DialogProps) {
  const { data: account } = useQuery(trpc.account.get.queryOptions());
  const Dialog = account?.hasPassword === false ? AddPasswordDialog : ChangePasswordDialog;
  return <Dialog {...props} />;
}
