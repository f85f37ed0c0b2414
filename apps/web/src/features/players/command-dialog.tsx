import { type ReactNode, useState } from 'react';
import type { FieldValues } from 'react-hook-form';
import * as z from 'zod';
import { Notice } from '../../ui/notice';
import { TextField } from '../forms/fields';
import { type FormSchema, SubmitButton } from '../forms/form';
import { FormDialog } from '../forms/form-dialog';
import { type Granted, trackGrant } from './command-toast';
import { type Character, type CharacterRef, isOnline } from './player';

export const reasonSchema = z.object({ reason: z.string().trim().min(1, 'Say why') });

/** `crypto.randomUUID` is missing on plain HTTP. */
export function newCommandId(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

type CommandDialogProps<Values> = {
  title: string;
  verb: string;
  character: Character;
  schema: FormSchema<Values>;
  defaults: FieldValues;
  send(request: Values & CharacterRef & { id: string }): Promise<Granted>;
  onClose(): void;
  children: ReactNode;
};

export function CommandDialog<Values>({
  verb,
  character,
  defaults,
  send,
  children,
  ...dialog
}: CommandDialogProps<Values>) {
  // One id for the dialog, so that trying again after a lost answer cannot make a second command.
  const [id] = useState(newCommandId);
  const { serverId, characterId } = character;

  async function submit(values: Values) {
    trackGrant(await send({ ...values, id, serverId, characterId }), character.name);
    dialog.onClose();
  }

  return (
    <FormDialog
      {...dialog}
      defaults={{ ...defaults, reason: '' }}
      actions={<SubmitButton>{verb}</SubmitButton>}
      onSubmit={submit}
    >
      {children}
      <TextField name="reason" label="Reason" help="Kept in the ledger and the audit log." />
      {!isOnline(character) && (
        <Notice tone="info">
          This player is offline. The command waits for them, and can be cancelled until then.
        </Notice>
      )}
    </FormDialog>
  );
}
