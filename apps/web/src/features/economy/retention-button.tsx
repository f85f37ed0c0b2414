import { retentionDaysSchema } from '@hotdrop/core/economy';
import { Archive } from 'lucide-react';
import { toast } from 'sonner';
import * as z from 'zod';
import { Button } from '../../ui/button';
import { Notice } from '../../ui/notice';
import { formatMoment } from '../../ui/time';
import { useDialog } from '../../ui/use-dialog';
import { api, type Outputs } from '../api/client';
import { useAction } from '../api/use-action';
import { NumberField } from '../forms/fields';
import { SubmitButton } from '../forms/form';
import { FormDialog } from '../forms/form-dialog';
import { useForbidden } from '../session/member';

const schema = z.object({ days: retentionDaysSchema.optional() });

type RetentionDialogProps = Outputs['economy']['retention'] & { onClose(): void };

function RetentionDialog({ days, horizon, onClose }: RetentionDialogProps) {
  async function save({ days: chosen }: z.output<typeof schema>) {
    await api.economy.setRetention.mutate({ days: chosen ?? null });
    toast(`The ledger is kept ${chosen ? `for ${chosen} days` : 'for ever'}`);
    onClose();
  }
  return (
    <FormDialog
      title="How long the ledger is kept"
      subtitle={horizon > 0 && `Pruned up to ${formatMoment(horizon)}`}
      schema={schema}
      defaults={{ days: days ?? undefined }}
      actions={<SubmitButton>Save</SubmitButton>}
      onSubmit={save}
      onClose={onClose}
    >
      <NumberField name="days" label="Days" help="Leave it empty to keep everything for ever." />
      <Notice tone="warning">
        Older ledger lines and inventory history are deleted for good, starting within ten minutes.
        Charts stay whole. Nobody can then restore to an older time or undo an older purge.
      </Notice>
    </FormDialog>
  );
}

export function RetentionButton() {
  const forbidden = useForbidden('settings.manage');
  const [dialog, openDialog] = useDialog();
  const open = useAction(async () => {
    const retention = await api.economy.retention.query();
    openDialog((onClose) => <RetentionDialog {...retention} onClose={onClose} />);
  });
  return (
    <>
      <Button icon={Archive} forbidden={forbidden} {...open}>
        Retention
      </Button>
      {dialog}
    </>
  );
}
