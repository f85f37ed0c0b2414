import { type ReactNode, useRef } from 'react';
import { ModalFooter } from '../../../ui/dialog';
import { capitalise } from '../../../ui/format';
import { useShortcut } from '../../../ui/use-shortcut';
import { FormError, SubmitButton } from '../../forms/form';
import { usePublishVerb } from '../../review/proposal';
import { useForbidden } from '../../session/member';
import { PUBLISH } from '../actions/draft-or-publish';
import { isDraft, isRemoved } from '../status-badge';
import type { EditorProps } from './use-document-form';

type FooterProps = EditorProps & { isDirty: boolean; children: ReactNode };

export function EditorFooter({ document, isDirty, children }: FooterProps) {
  const cannotSave = useForbidden('content.edit');
  const cannotPublish = useForbidden('content.edit', 'content.publish');
  const saveButton = useRef<HTMLButtonElement>(null);
  useShortcut('s', () => saveButton.current?.click());

  const restores = document !== undefined && isRemoved(document.status);
  const canSave = isDirty || restores || !document;
  const hasDraft = document !== undefined && isDraft(document.status);
  const verb = usePublishVerb();
  const publishLabel = hasDraft && !canSave ? `${capitalise(verb)} draft` : `Save and ${verb}`;

  return (
    <ModalFooter>
      <div className="grid w-full gap-2 empty:hidden">
        {children}
        <FormError />
      </div>
      {isDirty && (
        <span className="mr-auto flex items-center gap-2 text-muted">
          <span className="size-1.5 rounded-full bg-warning" />
          Unsaved
        </span>
      )}
      <SubmitButton
        ref={saveButton}
        variant="secondary"
        forbidden={cannotSave}
        disabled={!canSave && !cannotSave}
      >
        {restores ? 'Restore as draft' : 'Save draft'}
      </SubmitButton>
      <SubmitButton
        value={PUBLISH}
        forbidden={cannotPublish}
        disabled={!canSave && !hasDraft && !cannotPublish}
      >
        {restores ? `Restore and ${verb}` : publishLabel}
      </SubmitButton>
    </ModalFooter>
  );
}
