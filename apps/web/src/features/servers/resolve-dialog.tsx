import { toast } from 'sonner';
import * as z from 'zod';
import { formatCount } from '../../ui/format';
import { api, type Inputs } from '../api/client';
import { announce } from '../content/actions/action';
import { SubmitButton } from '../forms/form';
import { FormDialog } from '../forms/form-dialog';
import { usePublishVerb } from '../review/proposal';
import { OtherServersNotice } from './other-servers';
import type { ServerDialogProps } from './server-dialogs';

export type Side = Inputs['servers']['resolveDifferences']['keep'];

type ResolveDialogProps = ServerDialogProps & { keys: string[]; keep: Side };

export function ResolveDialog({ server: { id, name }, keys, keep, onClose }: ResolveDialogProps) {
  const items = keys.length === 1 ? `“${keys[0]}”` : formatCount(keys.length, 'item');
  const verb = usePublishVerb();
  const keepsServer = keep === 'server';

  async function resolve() {
    const { resolved, ...published } = await api.servers.resolveDifferences.mutate({
      id,
      keys,
      keep,
    });
    if (resolved > 0)
      announce(
        published,
        `${name} agrees with the catalogue on ${formatCount(resolved, 'more item')}`,
      );
    else toast.error(`${name} did not take the catalogue's values`);
    onClose();
  }

  return (
    <FormDialog
      title={`${keepsServer ? "Keep the server's" : "Use the catalogue's"} values for ${items}?`}
      schema={z.object({})}
      defaults={{}}
      actions={
        <SubmitButton>{keepsServer ? `Keep and ${verb}` : 'Change the server'}</SubmitButton>
      }
      onSubmit={resolve}
      onClose={onClose}
    >
      <p className="text-muted">
        {keepsServer
          ? `The values of ${name} are written into the catalogue and published as one release.`
          : `The inventory of ${name} takes the catalogue's values at once, also for items that players hold. The catalogue stays as it is.`}
      </p>
      {keepsServer && <OtherServersNotice besides={id} what="these values" />}
    </FormDialog>
  );
}
