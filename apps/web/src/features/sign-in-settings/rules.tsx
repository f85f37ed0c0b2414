import type { ComponentType } from 'react';
import { Badge } from '../../ui/badge';
import { Button } from '../../ui/button';
import { SettingRow } from '../../ui/setting-row';
import { useDialog } from '../../ui/use-dialog';
import { api } from '../api/client';
import { useAction } from '../api/use-action';
import { useForbidden, useMember } from '../session/member';
import {
  DiscordAppDialog,
  DiscordOffDialog,
  type Overview,
  RequireCodesDialog,
  type RuleDialogProps,
} from './rule-dialogs';

export function Rules({ overview }: { overview: Overview }) {
  const { discordClientId, requireTwoFactor, members } = overview;
  const { id } = useMember();
  const forbidden = useForbidden('settings.manage');
  const relax = useAction(() => api.signIn.requireTwoFactor.mutate({ isRequired: false }));
  const [dialog, openDialog] = useDialog();
  const opening = (Dialog: ComponentType<RuleDialogProps>) => ({
    forbidden,
    onClick: () => openDialog((onClose) => <Dialog overview={overview} onClose={onClose} />),
  });

  const withCodes = members.filter(({ hasTwoFactor }) => hasTwoFactor);
  const ownFirst = withCodes.some((member) => member.id === id)
    ? undefined
    : 'Turn on two-factor codes for your own account first.';

  return (
    <>
      <ul className="divide-y">
        <SettingRow
          title="Discord sign-in"
          badge={discordClientId && <Badge tone="success">On</Badge>}
          detail={
            discordClientId
              ? `Through the application ${discordClientId}, for linked and invited accounts.`
              : 'Lets members sign in, and invited people join, with Discord.'
          }
        >
          <Button {...opening(DiscordAppDialog)}>{discordClientId ? 'Change' : 'Set up'}</Button>
          {discordClientId && <Button {...opening(DiscordOffDialog)}>Turn off</Button>}
        </SettingRow>
        <SettingRow
          title="Two-factor codes"
          badge={requireTwoFactor && <Badge tone="success">Required</Badge>}
          detail={`In use by ${withCodes.length} of ${members.length}.`}
        >
          {requireTwoFactor ? (
            <Button forbidden={forbidden} {...relax}>
              Make optional
            </Button>
          ) : (
            <Button {...opening(RequireCodesDialog)} forbidden={forbidden ?? ownFirst}>
              Require of everyone
            </Button>
          )}
        </SettingRow>
      </ul>
      {dialog}
    </>
  );
}
