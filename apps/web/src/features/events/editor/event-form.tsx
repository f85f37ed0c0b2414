'use client';

import { liveEventSchema } from '@hotdrop/core/events';
import { useWatch } from 'react-hook-form';
import { Button } from '../../../ui/button';
import { FormBody, FormSection } from '../../../ui/form-section';
import { Notice } from '../../../ui/notice';
import { useNow } from '../../../ui/time';
import { Editable } from '../../content/editor/editable';
import { NumberField, SwitchField, TextField } from '../../forms/fields';
import { useField } from '../../forms/use-field';
import { CLOCK_MS, isStopped } from '../timing';
import { formatTime } from '../wording';
import { ChangesField } from './changes-field';
import { Rehearsal } from './rehearsal';
import { ScheduleFields, ServersField } from './schedule-fields';

function StoppedNotice() {
  const now = useNow(CLOCK_MS);
  const { value: stoppedAt, set } = useField<number>({ name: 'stoppedAt' });
  const event = liveEventSchema.safeParse(useWatch()).data;
  if (stoppedAt === undefined || !event || !isStopped(event, Math.max(now, stoppedAt))) return null;
  const resume = (
    <Button size="small" onClick={() => set(undefined)}>
      Take back the stop
    </Button>
  );
  return (
    <Notice tone="warning" action={resume}>
      This run was stopped on {formatTime(stoppedAt)}.
    </Notice>
  );
}

export function EventForm() {
  return (
    <div className="@container">
      <div className="grid @4xl:grid-cols-2 grid-cols-1 items-start">
        <Editable>
          <FormBody>
            <StoppedNotice />
            <SwitchField name="enabled" />
            <ScheduleFields />
            <ServersField />
            <ChangesField />
          </FormBody>
          <FormSection title="More" summary="Messages to players, description and priority">
            <TextField name="startMessage" />
            <TextField name="endMessage" />
            <TextField name="description" multiline />
            <NumberField name="priority" />
          </FormSection>
        </Editable>
        <section
          aria-label="Rehearsal"
          className="mx-5 mb-5 @4xl:ml-0 grid grid-cols-1 gap-3 rounded-xl bg-canvas p-3"
        >
          <Rehearsal />
        </section>
      </div>
    </div>
  );
}
