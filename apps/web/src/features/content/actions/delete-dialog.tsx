import { useQuery } from '@tanstack/react-query';
import * as z from 'zod';
import { formatSome } from '../../../ui/format';
import { Notice } from '../../../ui/notice';
import { api, trpc } from '../../api/client';
import { ExposureWarning } from '../../events/exposure-warning';
import { FormDialog } from '../../forms/form-dialog';
import { PublishImpact } from '../../recovery/publish-impact';
import type { DocumentSummary } from '../collection';
import { type ActionProps, announce, nameOf, versionsOf } from './action';
import { DraftOrPublish, PUBLISH } from './draft-or-publish';

const USERS_NAMED = 5;

function InUseWarning({ document: { kind, key } }: { document: DocumentSummary }) {
  const { data: users = [] } = useQuery(trpc.content.usedBy.queryOptions({ kind, key }));
  if (users.length === 0) return null;
  const names = users.map(({ title }) => `“${title}”`);
  return (
    <Notice tone="warning">
      Used by {formatSome(names, USERS_NAMED)}. The deletion cannot be published until nothing uses
      it.
    </Notice>
  );
}

export function DeleteDialog(props: ActionProps) {
  const { collection, documents, onDone, onClose } = props;
  const only = documents.length === 1 ? documents[0] : undefined;
  const unpublished = documents.filter(({ status }) => status === 'new').length;

  async function remove(_values: unknown, intent: string | undefined) {
    const request = { documents: versionsOf(documents), publish: intent === PUBLISH };
    const published = await api.content.delete.mutate(request);
    announce(published, unpublished === documents.length ? 'Deleted' : 'Deletion saved as a draft');
    onDone();
  }

  return (
    <FormDialog
      title={`Delete ${nameOf(props)}?`}
      schema={z.object({})}
      defaults={{}}
      actions={<DraftOrPublish verb="Delete" danger />}
      onSubmit={remove}
      onClose={onClose}
    >
      {unpublished < documents.length && (
        <p className="text-muted">
          {collection.kind.retires
            ? 'A deleted item is retired: nobody can get a new one, and those that players hold stay.'
            : 'A deletion reaches the game when it is published. A rollback undoes it.'}
        </p>
      )}
      {unpublished > 0 && (
        <p className="text-muted">A draft that was never published is gone at once.</p>
      )}
      <ExposureWarning
        changes={documents.map((each) => ({ ...each, before: each.data, after: null }))}
      />
      <PublishImpact changes={documents.map(({ kind, key }) => ({ kind, key, data: null }))} />
      {only && <InUseWarning document={only} />}
    </FormDialog>
  );
}
