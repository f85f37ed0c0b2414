import { Button } from '../../ui/button';
import { Notice } from '../../ui/notice';
import type { SignInProgress } from './auth';
import { CodeForm } from './code-form';
import { TwoFactorSetUp } from './two-factor-set-up';

export type HalfSignedIn = SignInProgress & { password?: string };

type SecondStepProps = { progress: HalfSignedIn; onDone(): unknown; onBack(): void };

/** What follows a password or Discord: a code, or setting codes up where the team requires them. */
export function SecondStep({ progress, onDone, onBack }: SecondStepProps) {
  const { mustSetUpTwoFactor, hasPassword = true, password } = progress;
  return (
    <>
      {mustSetUpTwoFactor ? (
        <>
          <Notice tone="info">This team requires two-factor codes.</Notice>
          <TwoFactorSetUp hasPassword={hasPassword} password={password} onDone={onDone} />
        </>
      ) : (
        <CodeForm purpose="signIn" onDone={onDone} />
      )}
      <Button variant="ghost" onClick={onBack}>
        Back to sign-in
      </Button>
    </>
  );
}
