import { useQuery } from '@tanstack/react-query';
import { cn } from '../../../ui/cn';
import { Modal, ModalHeader } from '../../../ui/dialog';
import { useLeave } from '../../../ui/leave-guard';
import { Loaded } from '../../../ui/states';
import { api, trpc } from '../../api/client';
import { ActingOn } from '../../session/member';
import type { Collection, Seed } from '../collection';
import { collectionOf } from '../collections';
import { ChangeList } from '../diff/change-list';
import { OtherKindsContext } from '../other-kinds';
import { Editor } from './editor';
import { useEditorTarget } from './use-editor-target';

const OTHER_KINDS = { collectionOf, ChangeList };

type Origin = { collection: Collection; copy: string | null; from: string | null };

async function loadSeed({ collection, copy, from }: Origin): Promise<Seed> {
  if (from !== null && collection.inbox) return collection.inbox.load(from);
  if (copy === null) return { key: collection.usedKey ?? '', data: collection.blank };
  const { data, title } = await api.content.get.query({ kind: collection.kind.name, key: copy });
  return { key: `${copy}_copy`, data: { ...data, label: `${title} copy` } };
}

function NewDocument(origin: Origin) {
  const { collection, copy, from } = origin;
  const query = useQuery({
    queryKey: ['seed', collection.slug, copy, from],
    queryFn: () => loadSeed(origin),
    staleTime: 'static',
    gcTime: 0,
  });
  return (
    <>
      {!query.data && <ModalHeader title={collection.singular} />}
      <Loaded query={query}>
        {(seed) => (
          <ActingOn value={{ kind: collection.kind.name }}>
            <Editor collection={collection} seed={seed} />
          </ActingOn>
        )}
      </Loaded>
    </>
  );
}

function ExistingDocument({
  collection,
  documentKey: key,
}: {
  collection: Collection;
  documentKey: string;
}) {
  const query = useQuery(trpc.content.get.queryOptions({ kind: collection.kind.name, key }));
  return (
    <>
      {!query.data && <ModalHeader title={key} />}
      <Loaded query={query}>
        {(document) => (
          <ActingOn value={{ kind: collection.kind.name, versions: [document.data] }}>
            <Editor
              collection={collection}
              seed={document}
              document={document}
              isGone={query.error?.data?.code === 'NOT_FOUND'}
            />
          </ActingOn>
        )}
      </Loaded>
    </>
  );
}

export function EditorSheet({ collection }: { collection: Collection }) {
  const { target, close } = useEditorTarget();
  const leave = useLeave();
  const { key, copy, from } = target;
  return (
    <Modal
      placement="right"
      className={cn(collection.hasWideEditor && 'max-w-5xl', collection.hasPreview && 'max-w-7xl')}
      onClose={() => leave(close)}
    >
      <OtherKindsContext value={OTHER_KINDS}>
        {key === null ? (
          <NewDocument key={`${copy}/${from}`} collection={collection} copy={copy} from={from} />
        ) : (
          <ExistingDocument key={key} collection={collection} documentKey={key} />
        )}
      </OtherKindsContext>
    </Modal>
  );
}
