import * as z from 'zod';
import { TextField } from '../forms/fields';
import { Form, FormError, SubmitButton, useSchemaForm } from '../forms/form';
import { enterCode } from './auth';

const PURPOSES = {
  signIn: {
    code: z.string().trim().min(1, 'Enter a code'),
    help: 'From your authenticator app. Without your phone, enter a recovery code.',
    action: 'Verify',
  },
  setUp: {
    code: z.string().regex(/^\s*(\d\s*){6}$/, 'Enter the six digits from the app'),
    help: 'The six digits that the app now shows for Hotdrop.',
    action: 'Turn on',
  },
};

type CodeFormProps = { purpose: keyof typeof PURPOSES; onDone(): unknown };

export function CodeForm({ purpose, onDone }: CodeFormProps) {
  const { code, help, action } = PURPOSES[purpose];
  const form = useSchemaForm(z.object({ code }), { code: '' });
  return (
    <Form
      form={form}
      onSubmit={(typed) => enterCode(typed.code).then(onDone)}
      className="grid gap-4"
    >
      <TextField name="code" label="Code" help={help} autoComplete="one-time-code" mono autoFocus />
      <FormError />
      <SubmitButton size="large">{action}</SubmitButton>
    </Form>
  );
}
