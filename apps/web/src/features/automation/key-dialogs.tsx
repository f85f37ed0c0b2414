import { apiKeySchema, KEY_PERMISSIONS } from '@hotdrop/core/automation';
import { useState } from 'react';
import * as z from 'zod';
import { Button } from '../../ui/button';
import { CodeBlock } from '../../ui/code';
import { Modal, ModalBody, ModalFooter, ModalHeader } from '../../ui/dialog';
import { Notice } from '../../ui/notice';
import { api, type Outputs } from '../api/client';
import { SelectField, TextField } from '../forms/fields';
import { SubmitButton } from '../forms/form';
import { ConfirmDialog, FormDialog } from '../forms/form-dialog';
import { RightsField } from '../team/rights-field';

export type ApiKey = Outputs['automation']['keys'][number];

const EXPIRIES = [
  { value: 'never', label: 'Never' },
  ...[7, 30, 90, 365].map((days) => ({ value: String(days), label: `In ${days} days` })),
];

const formSchema = apiKeySchema.extend({
  days: z.string().transform((choice) => Number(choice) || undefined),
});

function SecretDialog({ secret, onClose }: { secret: string; onClose(): void }) {
  return (
    // Only the button closes it, since a stray click would lose the key.
    <Modal placement="wide">
      <ModalHeader title="Copy your key" closable={false} />
      <ModalBody>
        <Notice tone="warning">
          It is shown this once. Keep it on your shop's or bot's server, never in a web page.
        </Notice>
        <CodeBlock title="API key">{secret}</CodeBlock>
      </ModalBody>
      <ModalFooter>
        <Button variant="primary" onClick={onClose}>
          I have copied it
        </Button>
      </ModalFooter>
    </Modal>
  );
}

export function CreateKeyDialog({ onClose }: { onClose(): void }) {
  const [secret, setSecret] = useState<string>();
  if (secret) return <SecretDialog secret={secret} onClose={onClose} />;
  return (
    <FormDialog
      wide
      title="New API key"
      subtitle="It never has more rights than you have, and stops if you leave the team."
      schema={formSchema}
      defaults={{ name: '', days: 'never', rights: { permissions: [] } }}
      actions={<SubmitButton>Create key</SubmitButton>}
      onSubmit={async (key) => setSecret((await api.automation.createKey.mutate(key)).secret)}
      onClose={onClose}
    >
      <div className="grid grid-cols-1 items-start gap-4 sm:grid-cols-2">
        <TextField
          name="name"
          label="Name"
          help="As the audit log and the ledger show it."
          autoFocus
        />
        <SelectField name="days" label="Expires" choices={EXPIRIES} />
      </div>
      <RightsField name="rights" among={KEY_PERMISSIONS} />
    </FormDialog>
  );
}

export function RevokeKeyDialog({ apiKey, onClose }: { apiKey: ApiKey; onClose(): void }) {
  return (
    <ConfirmDialog
      title={`Revoke ${apiKey.name}?`}
      action="Revoke key"
      onConfirm={() => api.automation.revokeKey.mutate({ id: apiKey.id })}
      onClose={onClose}
    >
      <p className="text-muted">
        It stops working at once, for good. Its grants that wait for a player still arrive, unless
        you cancel them.
      </p>
    </ConfirmDialog>
  );
}
