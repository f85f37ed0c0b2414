import { QRCodeSVG } from 'qrcode.react';
import { useState } from 'react';
import { CodeBlock } from '../../ui/code';
import { Form, FormError, SubmitButton, useSchemaForm } from '../forms/form';
import { beginTwoFactor, type TwoFactorSecrets } from './auth';
import { CodeForm } from './code-form';
import { CurrentPasswordField, confirmationSchema } from './confirmation';
import { RecoveryCodes } from './recovery-codes';

type SetUpProps = {
  hasPassword: boolean;
  /** If it has just been typed. */
  password?: string;
  onDone(): unknown;
};

/** The code comes last, so that nobody can end up with codes on and no recovery codes saved. */
export function TwoFactorSetUp({ hasPassword, password = '', onDone }: SetUpProps) {
  const form = useSchemaForm(confirmationSchema(hasPassword), { password });
  const [secrets, setSecrets] = useState<TwoFactorSecrets>();
  const [areSaved, setSaved] = useState(false);

  if (!secrets) {
    return (
      <Form
        form={form}
        onSubmit={(confirmation) => beginTwoFactor(confirmation).then(setSecrets)}
        className="grid gap-4"
      >
        <p className="text-muted">
          Each sign-in will also ask for a code from an authenticator app on your phone, such as
          Google Authenticator or Aegis.
        </p>
        {hasPassword && !password && <CurrentPasswordField />}
        <FormError />
        <SubmitButton size="large">Continue</SubmitButton>
      </Form>
    );
  }
  if (!areSaved) {
    return <RecoveryCodes codes={secrets.backupCodes} onSaved={() => setSaved(true)} />;
  }
  return (
    <>
      <QRCodeSVG
        value={secrets.totpURI}
        title="QR code for your authenticator app"
        size={184}
        marginSize={4}
        className="mx-auto size-46 rounded-lg border"
      />
      <CodeBlock title="Scan it, or enter this key">
        {new URL(secrets.totpURI).searchParams.get('secret') ?? ''}
      </CodeBlock>
      <CodeForm purpose="setUp" onDone={onDone} />
    </>
  );
}
