import { documentId } from '@hotdrop/core/content';
import { useQuery } from '@tanstack/react-query';
import * as z from 'zod';
import { formatCount } from '../../ui/format';
import { LongList } from '../../ui/lists';
import { Card } from '../../ui/page';
import { Loaded } from '../../ui/states';
import { api, trpc } from '../api/client';
import { ChangeRow, compare } from '../content/diff/change-row';
import { TextField } from '../forms/fields';
import { SubmitButton } from '../forms/form';
import { FormDialog } from '../forms/form-dialog';
import { ChangesImpact } from '../recovery/publish-impact';
import { usePublishVerb } from '../review/proposal';
import { useForbiddenChanges } from '../session/member';
import { trackPublished } from './release-toast';

const schema = z.object({ note: z.string() });

type RollbackDialogProps = { to: number; onDone(): void; onClose(): void };

export function RollbackDialog({ to, onDone, onClose }: RollbackDialogProps) {
  const verb = usePublishVerb();
  const plan = useQuery(trpc.releases.planRollback.queryOptions({ to }, { gcTime: 0 }));
  const forbidden = useForbiddenChanges('content.publish', plan.data?.changes ?? []);

  async function rollBack({ note }: z.output<typeof schema>) {
    if (!plan.data) return;
    trackPublished(await api.releases.rollBack.mutate({ from: plan.data.from, to, note }));
    onDone();
  }

  return (
    <FormDialog
      wide
      title={to === 0 ? 'Roll back to before the first release?' : `Roll back to release ${to}?`}
      subtitle="This publishes a new release. Drafts stay, and players keep the items they hold."
      schema={schema}
      defaults={{ note: '' }}
      onSubmit={rollBack}
      onClose={onClose}
      actions={
        <SubmitButton variant="danger" forbidden={forbidden} disabled={!plan.data?.changes.length}>
          {verb === 'propose' ? 'Propose the rollback' : 'Roll back'}
        </SubmitButton>
      }
    >
      <TextField name="note" label="Note" placeholder="Why (optional)" />
      <ChangesImpact changes={plan.data?.changes ?? []} />
      <Loaded query={plan}>
        {({ from, changes }) => (
          <Card
            title={
              changes.length > 0 ? formatCount(changes.length, 'change') : 'Nothing would change'
            }
          >
            <LongList rows={changes}>
              {(change) => (
                <ChangeRow
                  key={documentId(change)}
                  change={compare(change)}
                  comparison={{ from, to }}
                />
              )}
            </LongList>
          </Card>
        )}
      </Loaded>
    </FormDialog>
  );
}
