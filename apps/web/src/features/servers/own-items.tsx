import { Download } from 'lucide-react';
import { useState } from 'react';
import * as z from 'zod';
import { Button } from '../../ui/button';
import { formatCount } from '../../ui/format';
import { Card } from '../../ui/page';
import { useDialog } from '../../ui/use-dialog';
import { api } from '../api/client';
import { SubmitButton } from '../forms/form';
import { FormDialog } from '../forms/form-dialog';
import { trackPublished } from '../releases/release-toast';
import { usePublishVerb } from '../review/proposal';
import { useForbiddenOn } from '../session/member';
import { type ImportOutcome, ImportResult } from './import-result';
import { OtherServersNotice } from './other-servers';
import { type ServerDetails, whyUnreachable } from './server';
import type { ServerDialogProps } from './server-dialogs';

type ImportDialogProps = ServerDialogProps & { count: number; onDone(result: ImportOutcome): void };

function ImportDialog({ server: { id, name }, count, onDone, onClose }: ImportDialogProps) {
  return (
    <FormDialog
      title={`Import ${formatCount(count, 'item')} from ${name}?`}
      schema={z.object({})}
      defaults={{}}
      actions={<SubmitButton>Import and {usePublishVerb()}</SubmitButton>}
      onClose={onClose}
      onSubmit={async () => {
        const result = await api.servers.importItems.mutate({ id });
        trackPublished(result);
        onDone(result);
        onClose();
      }}
    >
      <p className="text-muted">
        They are published in one release, exactly as this server runs them, so nothing changes for
        its players. Items that the catalogue already has are left alone.
      </p>
      <OtherServersNotice besides={id} what="these items" />
    </FormDialog>
  );
}

type OwnItemsProps = { server: ServerDetails; uncatalogued: number | null };

export function OwnItems({ server, uncatalogued: count }: OwnItemsProps) {
  const forbidden =
    useForbiddenOn({ kind: 'item' }, 'content.edit', 'content.publish') ?? whyUnreachable(server);
  const [result, setResult] = useState<ImportOutcome>();
  const [dialog, openDialog] = useDialog();
  if (count === null) return null;

  const confirm = () =>
    openDialog((onClose) => (
      <ImportDialog server={server} count={count} onDone={setResult} onClose={onClose} />
    ));

  return (
    <Card title="This server's items">
      <div className="flex flex-wrap items-center gap-3 px-4 py-3">
        <div className="min-w-0 flex-1 basis-64">
          <p className="font-medium">
            {count > 0
              ? `${formatCount(count, 'item is', 'items are')} not in the catalogue`
              : 'The catalogue has all of them'}
          </p>
          <p className="text-muted text-xs">
            Only what the catalogue has can be edited or given here.
          </p>
        </div>
        <Button
          variant={count > 0 ? 'primary' : 'secondary'}
          icon={Download}
          forbidden={forbidden ?? (count > 0 ? undefined : 'There is nothing to import.')}
          onClick={confirm}
        >
          Import this server's items
        </Button>
      </div>
      {result && <ImportResult {...result} />}
      {dialog}
    </Card>
  );
}
