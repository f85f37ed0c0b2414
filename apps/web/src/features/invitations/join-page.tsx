'use client';

import { type Credentials, credentialsSchema } from '@hotdrop/core/access';
import { skipToken, useQuery } from '@tanstack/react-query';
import { useState, useSyncExternalStore } from 'react';
import { buttonClass } from '../../ui/button';
import { Notice } from '../../ui/notice';
import { Loaded } from '../../ui/states';
import { api, trpc } from '../api/client';
import { errorData } from '../api/errors';
import { TextField } from '../forms/fields';
import { Form, FormError, SubmitButton, useSchemaForm } from '../forms/form';
import { isComplete, signIn } from '../session/auth';
import { DiscordButton } from '../session/discord-button';
import { Entrance, Welcome } from '../session/entrance';
import { NewPasswordField } from '../session/new-password-field';
import { type HalfSignedIn, SecondStep } from '../session/second-step';

const enter = () => location.replace('/');
const toSignIn = () => location.replace('/sign-in');

function followHash(notify: () => void) {
  addEventListener('hashchange', notify);
  return () => removeEventListener('hashchange', notify);
}

/** It comes after the #, which reaches neither a proxy's log nor a chat's link preview. */
function useToken(): string | undefined {
  return useSyncExternalStore(
    followHash,
    () => location.hash.slice(1),
    () => undefined,
  );
}

function JoinForm({ token }: { token: string }) {
  const form = useSchemaForm(credentialsSchema, { username: '', password: '' });
  const member = useQuery(trpc.session.current.queryOptions()).data?.member;
  const [half, setHalf] = useState<HalfSignedIn>();

  async function join(credentials: Credentials) {
    await api.invitations.accept.mutate({ ...credentials, token });
    // The account exists and the link is spent, so a failure here must not invite another try.
    const progress = await signIn(credentials).catch(toSignIn);
    if (!progress) return;
    if (isComplete(progress)) enter();
    else setHalf({ ...progress, password: credentials.password });
  }

  if (half) return <SecondStep progress={half} onDone={enter} onBack={toSignIn} />;
  return (
    <Form form={form} onSubmit={join} className="grid gap-4">
      {member && (
        <Notice tone="warning">
          You are signed in as {member.name}. Joining makes a second account, and uses up the link.
        </Notice>
      )}
      <TextField name="username" label="Username" autoComplete="username" autoFocus />
      <NewPasswordField />
      <FormError />
      <SubmitButton size="large">Join the team</SubmitButton>
      <DiscordButton invitation={token} next="/">
        Join with Discord
      </DiscordButton>
    </Form>
  );
}

export function JoinPage() {
  const token = useToken();
  const query = useQuery(
    trpc.invitations.read.queryOptions(token === undefined ? skipToken : { token }),
  );
  const { data, error } = query;
  const isDead = !data && errorData(error)?.code === 'PRECONDITION_FAILED';
  return (
    <Entrance>
      <Welcome
        title="Join the team on Hotdrop"
        subtitle={data && `${data.invitedBy} has invited you, with the role ${data.roleName}.`}
      >
        {isDead ? (
          <>
            <Notice tone="danger">{error?.message}</Notice>
            <a href="/sign-in" className={buttonClass({ size: 'large' })}>
              I have an account
            </a>
          </>
        ) : (
          <Loaded query={query}>{() => <JoinForm token={token ?? ''} />}</Loaded>
        )}
      </Welcome>
    </Entrance>
  );
}
