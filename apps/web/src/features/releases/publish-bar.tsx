import { CalendarClock, Rocket } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import * as z from 'zod';
import { Button } from '../../ui/button';
import { capitalise, formatCount } from '../../ui/format';
import { api, type Outputs } from '../api/client';
import { versionsOf } from '../content/actions/action';
import { ExposureWarning } from '../events/exposure-warning';
import { TextField } from '../forms/fields';
import { Form, FormError, SubmitButton, useSchemaForm } from '../forms/form';
import { DraftWarnings } from '../health/publish-warnings';
import { PublishImpact } from '../recovery/publish-impact';
import { usePublishVerb } from '../review/proposal';
import { ScheduleField, timeSchema } from '../review/schedule-field';
import { useForbiddenChanges } from '../session/member';
import { trackPublished } from './release-toast';

const atOnce = z.object({ note: z.string() });
const later = atOnce.extend({ at: timeSchema });

type Values = { note: string; at?: number };

type PublishBarProps = {
  drafts: Outputs['releases']['drafts'];
  isBlocked: boolean;
  children: ReactNode;
};

export function PublishBar({ drafts, isBlocked, children }: PublishBarProps) {
  const [isLater, setLater] = useState(false);
  const form = useSchemaForm<Values>(isLater ? later : atOnce, { note: '', at: '' });
  const verb = usePublishVerb();
  const forbidden = useForbiddenChanges('content.publish', drafts);

  async function publish(values: Values) {
    trackPublished(await api.releases.publish.mutate({ ...values, documents: versionsOf(drafts) }));
    form.reset();
    setLater(false);
  }

  return (
    <Form form={form} onSubmit={publish} className="border-t bg-canvas/50">
      <div className="mx-auto grid max-w-5xl gap-2 px-5 py-3">
        {children}
        <ExposureWarning changes={drafts} />
        <PublishImpact drafts={versionsOf(drafts)} />
        <DraftWarnings drafts={versionsOf(drafts)} />
        <FormError />
        {isLater && (
          <div className="max-w-md">
            <ScheduleField />
          </div>
        )}
        <div className="flex flex-wrap justify-end gap-2">
          <div className="flex-1 basis-56">
            <TextField name="note" label="Note" placeholder="Note (optional)" hideLabel />
          </div>
          <Button icon={CalendarClock} onClick={() => setLater(!isLater)}>
            {isLater ? 'Do not schedule' : 'Schedule'}
          </Button>
          <SubmitButton
            icon={Rocket}
            disabled={drafts.length === 0}
            forbidden={forbidden ?? (isBlocked ? 'Mend the references above first.' : undefined)}
          >
            {isLater && verb === 'publish' ? 'Schedule' : capitalise(verb)}{' '}
            {formatCount(drafts.length, 'draft')}
          </SubmitButton>
        </div>
      </div>
    </Form>
  );
}
