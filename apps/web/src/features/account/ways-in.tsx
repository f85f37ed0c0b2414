import type { ComponentType } from 'react';
import { Badge } from '../../ui/badge';
import { Button } from '../../ui/button';
import { formatCount } from '../../ui/format';
import { SettingRow } from '../../ui/setting-row';
import { useDialog } from '../../ui/use-dialog';
import {
  type Account,
  type AccountDialogProps,
  LinkDiscordDialog,
  RenewCodesDialog,
  TurnOffCodesDialog,
  TurnOnCodesDialog,
  UnlinkDiscordDialog,
} from './account-dialogs';
import { PasswordDialog } from './password-dialog';

export function WaysIn({ account }: { account: Account }) {
  const { hasPassword, hasTwoFactor, discordName, recoveryCodesLeft } = account;
  const [dialog, openDialog] = useDialog();

  function opener(label: string, Dialog: ComponentType<AccountDialogProps>, why?: string | false) {
    const open = () => openDialog((onClose) => <Dialog account={account} onClose={onClose} />);
    return (
      <Button forbidden={why || undefined} onClick={open}>
        {label}
      </Button>
    );
  }

  const required = account.isTwoFactorRequired && 'This team requires two-factor codes.';
  const notOffered = !account.isDiscordOffered && 'An owner has not set up Discord sign-in.';
  const onlyWay = !hasPassword && 'Discord is your only way in. Set a password first.';

  return (
    <>
      <ul className="divide-y">
        <SettingRow
          title="Password"
          detail={hasPassword ? 'Signs you in with your username.' : 'You have none yet.'}
        >
          {opener(hasPassword ? 'Change' : 'Set a password', PasswordDialog)}
        </SettingRow>
        <SettingRow
          title="Discord"
          detail={discordName === null ? 'No account is linked.' : `Linked to ${discordName}.`}
        >
          {discordName === null
            ? opener('Link', LinkDiscordDialog, notOffered)
            : opener('Unlink', UnlinkDiscordDialog, onlyWay)}
        </SettingRow>
        <SettingRow
          title="Two-factor codes"
          badge={hasTwoFactor && <Badge tone="success">On</Badge>}
          detail={
            hasTwoFactor
              ? `${formatCount(recoveryCodesLeft, 'recovery code')} left.`
              : 'Each sign-in also asks for a code from your phone.'
          }
        >
          {hasTwoFactor && opener('New recovery codes', RenewCodesDialog)}
          {hasTwoFactor
            ? opener('Turn off', TurnOffCodesDialog, required)
            : opener('Set up', TurnOnCodesDialog)}
        </SettingRow>
      </ul>
      {dialog}
    </>
  );
}
