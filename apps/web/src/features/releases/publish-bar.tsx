import { Rocket } from 'lucide-react';
import type { ReactNode } from 'react';
import * as z from 'zod';
import { formatCount } from '../../ui/format';
import { api, type Outputs } from '../api/client';
import { versionsOf } from '../content/actions/action';
import { TextField } from '../forms/fields';
import { Form, FormError, SubmitButton, useSchemaForm } from '../forms/form';
import { DraftWarnings } from '../health/publish-warnings';
import { PublishImpact } from '../recovery/publish-impact';
import { useForbiddenChanges } from '../session/member';
import { trackRelease } from './release-toast';

const schema = z.object({ note: z.string() });

type PublishBarProps = {
  drafts: Outputs['releases']['drafts'];
  isBlocked: boolean;
  children: ReactNode;
};

export function PublishBar({ drafts, isBlocked, children }: PublishBarProps) {
  const form = useSchemaForm(schema, { note: '' });
  const forbidden = useForbiddenChanges('content.publish', drafts);

  async function publish({ note }: z.output<typeof schema>) {
    const { release } = await api.releases.publish.mutate({ documents: versionsOf(drafts), note });
    if (release !== null) trackRelease(release);
    form.reset();
  }

  return (
    <Form form={form} onSubmit={publish} className="border-t bg-canvas/50">
      <div className="mx-auto grid max-w-5xl gap-2 px-5 py-3">
        {children}
        <PublishImpact drafts={versionsOf(drafts)} />
        <DraftWarnings drafts={versionsOf(drafts)} />
        <FormError />
        <div className="grid grid-cols-[1fr_auto] gap-2">
          <TextField name="note" label="Note" placeholder="Note (optional)" hideLabel />
          <SubmitButton
            icon={Rocket}
            disabled={drafts.length === 0}
            forbidden={forbidden ?? (isBlocked ? 'Mend the references above first.' : undefined)}
          >
            Publish {formatCount(drafts.length, 'draft')}
          </SubmitButton>
        </div>
      </div>
    </Form>
  );
}
