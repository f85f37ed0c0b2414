import { credentialsSchema } from '@hotdrop/core/access';
import { toast } from 'sonner';
import * as z from 'zod';
import { api } from '../api/client';
import { SwitchField, TextField } from '../forms/fields';
import { Form, FormError, SubmitButton, useSchemaForm } from '../forms/form';
import { refresh, signIn } from './auth';
import { NewPasswordField } from './new-password-field';

const schema = credentialsSchema.extend({
  code: z.string().trim().min(1, 'Enter the code from the console'),
  starterContent: z.boolean(),
  sandbox: z.boolean(),
});

const DEFAULTS = { code: '', username: '', password: '', starterContent: true, sandbox: true };

export function FirstStartForm({ onStart }: { onStart(): void }) {
  const form = useSchemaForm(schema, DEFAULTS);

  async function createOwner(request: z.output<typeof schema>) {
    onStart();
    const { warnings } = await api.session.createOwner.mutate(request);
    for (const warning of warnings) toast.warning(warning, { duration: 20_000 });
    await signIn({ username: request.username, password: request.password });
    await refresh();
  }

  return (
    <Form form={form} onSubmit={createOwner} className="grid gap-4">
      <TextField
        name="code"
        label="One-time code"
        help="It is in the console where you started Hotdrop."
        placeholder="XXXX-XXXX-XXXX"
        mono
        autoFocus
      />
      <TextField name="username" label="Username" autoComplete="username" />
      <NewPasswordField />
      <div className="grid gap-3 rounded-lg border p-3">
        <SwitchField
          name="starterContent"
          label="Add starter content"
          help="Sample items, loot, NPCs and zones."
        />
        <SwitchField
          name="sandbox"
          label="Start the sandbox"
          help="A simulated server to try things on."
        />
      </div>
      <FormError />
      <SubmitButton size="large">Create owner</SubmitButton>
    </Form>
  );
}
