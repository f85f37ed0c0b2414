import { DISCORD_RETURN_PATH, discordAppSchema } from '@hotdrop/core/access';
import { CodeBlock } from '../../ui/code';
import { formatSome } from '../../ui/format';
import { api, type Outputs } from '../api/client';
import { TextField } from '../forms/fields';
import { SubmitButton } from '../forms/form';
import { ConfirmDialog, FormDialog } from '../forms/form-dialog';

export type Overview = Outputs['signIn']['overview'];
export type RuleDialogProps = { overview: Overview; onClose(): void };

export function DiscordAppDialog({ overview, onClose }: RuleDialogProps) {
  const addresses = new Set([overview.publicUrl ?? location.origin, location.origin]);
  return (
    <FormDialog
      title="Set up Discord sign-in"
      schema={discordAppSchema}
      defaults={{ clientId: overview.discordClientId ?? '', clientSecret: '' }}
      actions={<SubmitButton>Save</SubmitButton>}
      onSubmit={(app) => api.signIn.setDiscord.mutate(app).then(onClose)}
      onClose={onClose}
    >
      <p className="text-muted">
        Create an application in{' '}
        <a
          href="https://discord.com/developers/applications"
          target="_blank"
          rel="noreferrer"
          className="text-ink underline"
        >
          Discord's developer portal
        </a>
        . On its OAuth2 page, add this redirect, and the like for any other address at which staff
        open the dashboard.
      </p>
      <CodeBlock title="Redirect">
        {[...addresses].map((address) => address + DISCORD_RETURN_PATH).join('\n')}
      </CodeBlock>
      <TextField name="clientId" label="Client ID" autoComplete="off" mono autoFocus />
      <TextField
        name="clientSecret"
        label="Client secret"
        help="It stays on the server, and is never shown again."
        type="password"
        autoComplete="new-password"
      />
    </FormDialog>
  );
}

export function DiscordOffDialog({ onClose }: RuleDialogProps) {
  return (
    <ConfirmDialog
      title="Turn off Discord sign-in?"
      subtitle="The client secret is deleted. Members' links stay, in case you set it up again."
      action="Turn off"
      onConfirm={() => api.signIn.setDiscord.mutate(null)}
      onClose={onClose}
    />
  );
}

export function RequireCodesDialog({ overview, onClose }: RuleDialogProps) {
  const without = overview.members.filter((each) => !each.hasTwoFactor).map(({ name }) => name);
  return (
    <ConfirmDialog
      title="Require two-factor codes?"
      subtitle="Whoever has none is signed out now, and sets them up at their next sign-in."
      action="Require codes"
      onConfirm={() => api.signIn.requireTwoFactor.mutate({ isRequired: true })}
      onClose={onClose}
    >
      {without.length > 0 && <p>This signs out {formatSome(without, 5)}.</p>}
    </ConfirmDialog>
  );
}
