import { type ReactNode, useState } from 'react';
import { toast } from 'sonner';
import { Modal, ModalBody, ModalHeader } from '../../ui/dialog';
import { api, type Outputs } from '../api/client';
import { SubmitButton } from '../forms/form';
import { ConfirmDialog, FormDialog } from '../forms/form-dialog';
import {
  type Confirmation,
  endTwoFactor,
  goToDiscord,
  refresh,
  renewRecoveryCodes,
} from '../session/auth';
import { CurrentPasswordField, confirmationSchema } from '../session/confirmation';
import { RecoveryCodes } from '../session/recovery-codes';
import { TwoFactorSetUp } from '../session/two-factor-set-up';

export type Account = Outputs['account']['get'];
export type AccountDialogProps = { account: Account; onClose(): void };

type ConfirmedProps = AccountDialogProps & {
  title: string;
  subtitle: string;
  actions: ReactNode;
  onSubmit(confirmation: Confirmation): Promise<unknown>;
};

function ConfirmedDialog({ account: { hasPassword }, ...dialog }: ConfirmedProps) {
  return (
    <FormDialog {...dialog} schema={confirmationSchema(hasPassword)} defaults={{ password: '' }}>
      {hasPassword && <CurrentPasswordField />}
    </FormDialog>
  );
}

export function TurnOnCodesDialog({ account, onClose }: AccountDialogProps) {
  async function finish() {
    await refresh();
    toast.success('Two-factor codes are on', { description: 'Other devices are signed out.' });
    onClose();
  }
  return (
    <Modal onClose={onClose}>
      <ModalHeader title="Turn on two-factor codes" />
      <ModalBody>
        <TwoFactorSetUp hasPassword={account.hasPassword} onDone={finish} />
      </ModalBody>
    </Modal>
  );
}

export function TurnOffCodesDialog(props: AccountDialogProps) {
  return (
    <ConfirmedDialog
      {...props}
      title="Turn off two-factor codes?"
      subtitle="The entry in your app and your recovery codes stop working."
      actions={<SubmitButton variant="danger">Turn off</SubmitButton>}
      onSubmit={(confirmation) => endTwoFactor(confirmation).then(props.onClose)}
    />
  );
}

export function RenewCodesDialog(props: AccountDialogProps) {
  const [codes, setCodes] = useState<string[]>();
  if (codes) {
    return (
      <Modal onClose={props.onClose}>
        <ModalHeader title="Your new recovery codes" />
        <ModalBody>
          <RecoveryCodes codes={codes} onSaved={props.onClose} />
        </ModalBody>
      </Modal>
    );
  }
  return (
    <ConfirmedDialog
      {...props}
      title="Make new recovery codes?"
      subtitle="The old ones stop working."
      actions={<SubmitButton>Make new codes</SubmitButton>}
      onSubmit={(confirmation) => renewRecoveryCodes(confirmation).then(setCodes)}
    />
  );
}

export function LinkDiscordDialog(props: AccountDialogProps) {
  return (
    <ConfirmedDialog
      {...props}
      title="Link Discord"
      subtitle="Hotdrop keeps only the account's id and username."
      actions={<SubmitButton>Continue to Discord</SubmitButton>}
      onSubmit={(confirmation) => goToDiscord('link', confirmation)}
    />
  );
}

export function UnlinkDiscordDialog({ account, onClose }: AccountDialogProps) {
  return (
    <ConfirmDialog
      title={`Unlink ${account.discordName}?`}
      subtitle="You will sign in with your password only."
      action="Unlink"
      onConfirm={() => api.account.unlinkDiscord.mutate()}
      onClose={onClose}
    />
  );
}
