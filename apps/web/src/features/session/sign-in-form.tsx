import { useState } from 'react';
import * as z from 'zod';
import { TextField } from '../forms/fields';
import { Form, FormError, SubmitButton, useSchemaForm } from '../forms/form';
import { isComplete, refresh, signIn } from './auth';
import { CurrentPasswordField, confirmationSchema } from './confirmation';
import { DiscordButton } from './discord-button';
import { type HalfSignedIn, SecondStep } from './second-step';

const schema = confirmationSchema(true).extend({
  username: z.string().trim().min(1, 'Enter your username'),
});

/** `next` is where Discord's way in ends up, if not on this page. */
export function SignInForm({ username = '', next }: { username?: string; next?: string }) {
  const form = useSchemaForm(schema, { username, password: '' });
  const [half, setHalf] = useState<HalfSignedIn>();

  async function submit(credentials: z.output<typeof schema>) {
    const progress = await signIn(credentials);
    if (isComplete(progress)) await refresh();
    else setHalf({ ...progress, password: credentials.password });
  }

  if (half)
    return <SecondStep progress={half} onDone={refresh} onBack={() => setHalf(undefined)} />;
  return (
    <Form form={form} onSubmit={submit} className="grid gap-4">
      <TextField name="username" label="Username" autoComplete="username" autoFocus={!username} />
      <CurrentPasswordField autoFocus={Boolean(username)} />
      <FormError />
      <SubmitButton size="large">Sign in</SubmitButton>
      <DiscordButton next={next}>Sign in with Discord</DiscordButton>
    </Form>
  );
}
