import { retentionDaysSchema } from '@hotdrop/core/economy';
import { Archive } from 'lucide-react';
import type { ReactNode } from 'react';
import { toast } from 'sonner';
import * as z from 'zod';
import { Button } from '../../ui/button';
import { capitalise } from '../../ui/format';
import { Notice } from '../../ui/notice';
import { formatMoment } from '../../ui/time';
import { useDialog } from '../../ui/use-dialog';
import { useAction } from '../api/use-action';
import { useForbidden } from '../session/member';
import { NumberField } from './fields';
import { SubmitButton } from './form';
import { FormDialog } from './form-dialog';

const schema = z.object({ days: retentionDaysSchema.optional() });

type Retention = { days: number | null; horizon?: number };

type RetentionProps = {
  /** Completes "How long … kept". */
  subject: string;
  load(): Promise<Retention>;
  save(days: number | null): Promise<unknown>;
  /** What is lost. */
  children: ReactNode;
};

function RetentionDialog(props: RetentionProps & Retention & { onClose(): void }) {
  const { subject, days, horizon = 0, children, onClose } = props;
  async function save({ days: chosen }: z.output<typeof schema>) {
    await props.save(chosen ?? null);
    toast(`${capitalise(subject)} kept ${chosen ? `for ${chosen} days` : 'for ever'}`);
    onClose();
  }
  return (
    <FormDialog
      title={`How long ${subject} kept`}
      subtitle={horizon > 0 && `Pruned up to ${formatMoment(horizon)}`}
      schema={schema}
      defaults={{ days: days ?? undefined }}
      actions={<SubmitButton>Save</SubmitButton>}
      onSubmit={save}
      onClose={onClose}
    >
      <NumberField name="days" label="Days" help="Leave it empty to keep everything for ever." />
      <Notice tone="warning">{children}</Notice>
    </FormDialog>
  );
}

export function RetentionButton(props: RetentionProps) {
  const forbidden = useForbidden('settings.manage');
  const [dialog, openDialog] = useDialog();
  const open = useAction(async () => {
    const retention = await props.load();
    openDialog((onClose) => <RetentionDialog {...props} {...retention} onClose={onClose} />);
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
