import { Copy, Trash2, Undo2 } from 'lucide-react';
import { ModalHeader } from '../../../ui/dialog';
import { inSentence } from '../../../ui/format';
import { useLeave } from '../../../ui/leave-guard';
import { ActionsMenu, MenuItem, MenuSeparator } from '../../../ui/menu';
import { TimeAgo } from '../../../ui/time';
import { useDialog } from '../../../ui/use-dialog';
import { useForbidden } from '../../session/member';
import { DeleteDialog } from '../actions/delete-dialog';
import { DiscardDialog } from '../actions/discard-dialog';
import type { StoredDocument } from '../collection';
import { Colleagues } from '../presence';
import { isDraft, isRemoved, StatusBadge } from '../status-badge';
import { Thumbnail } from '../thumbnail';
import type { EditorProps } from './use-document-form';
import { useEditorTarget } from './use-editor-target';

type HeaderProps = EditorProps & { onDiscarded(): void };

function DocumentMenu({
  collection,
  document,
  onDiscarded,
}: HeaderProps & { document: StoredDocument }) {
  const { open, close } = useEditorTarget();
  const leave = useLeave();
  const forbidden = useForbidden('content.edit');
  const [dialog, openDialog] = useDialog();
  const documents = [document];

  function discard() {
    const onDone = document.published ? onDiscarded : close;
    openDialog((onClose) => (
      <DiscardDialog documents={documents} onDone={onDone} onClose={onClose} />
    ));
  }

  function remove() {
    openDialog((onClose) => (
      <DeleteDialog
        collection={collection}
        documents={documents}
        onDone={close}
        onClose={onClose}
      />
    ));
  }

  return (
    <>
      <ActionsMenu label="More actions">
        <MenuItem
          icon={Copy}
          forbidden={forbidden}
          onSelect={() => leave(() => open({ copy: document.key }))}
        >
          Duplicate
        </MenuItem>
        {isDraft(document.status) && (
          <MenuItem icon={Undo2} forbidden={forbidden} onSelect={discard}>
            Discard draft
          </MenuItem>
        )}
        {!isRemoved(document.status) && (
          <>
            <MenuSeparator />
            <MenuItem icon={Trash2} danger forbidden={forbidden} onSelect={remove}>
              Delete
            </MenuItem>
          </>
        )}
      </ActionsMenu>
      {dialog}
    </>
  );
}

export function EditorHeader(props: HeaderProps) {
  const { collection, document, isGone } = props;
  const thumbnail = <Thumbnail collection={collection} data={document?.data} size={44} />;
  if (!document) {
    return (
      <ModalHeader
        leading={thumbnail}
        title={`New ${inSentence(collection.singular)}`}
        subtitle="Not saved yet"
      />
    );
  }
  return (
    <ModalHeader
      leading={thumbnail}
      title={document.title}
      actions={<DocumentMenu {...props} document={document} />}
      subtitle={
        <div className="flex flex-wrap items-center gap-x-2 text-xs">
          <StatusBadge status={isGone ? 'absent' : document.status} />
          <span>
            {document.updatedBy}, <TimeAgo at={document.updatedAt} />
          </span>
          <Colleagues document={document} />
        </div>
      }
    />
  );
}
