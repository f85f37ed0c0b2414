import { type ReactNode, useState } from 'react';
import type { FieldValues } from 'react-hook-form';
import { Notice } from '../../ui/notice';
import { TextField } from '../forms/fields';
import { type FormSchema, SubmitButton } from '../forms/form';
import { FormDialog } from '../forms/form-dialog';
import type { InventoryRef } from '../inventory/tree';
import { newCommandId } from '../players/command-dialog';
import { type Granted, trackGrant } from '../players/command-toast';
import { type Inspection, isCopy } from './inspection';

type OperationDialogProps<Values> = {
  title: string;
  verb: string;
  inspection: Inspection;
  inventoryId: string;
  schema: FormSchema<Values>;
  defaults?: FieldValues;
  send(request: Values & InventoryRef & { id: string }): Promise<Granted>;
  onClose(): void;
  children?: ReactNode;
};

export function OperationDialog<Values>(props: OperationDialogProps<Values>) {
  const { verb, inspection, inventoryId, defaults, send, children, ...dialog } = props;
  // One id for the dialog, so that trying again after a lost answer cannot make a second command.
  const [id] = useState(newCommandId);

  async function submit(values: Values) {
    const granted = await send({ ...values, id, serverId: inspection.serverId, inventoryId });
    trackGrant(granted, inspection.name);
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
      {isCopy(inspection) && inspection.holder?.source === null && (
        <Notice tone="info">
          This player is offline. The command waits for them, and can be cancelled until then.
        </Notice>
      )}
    </FormDialog>
  );
}
