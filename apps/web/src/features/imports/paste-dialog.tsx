import { useState } from 'react';
import { Button } from '../../ui/button';
import { Modal, ModalBody, ModalFooter, ModalHeader } from '../../ui/dialog';
import { Field } from '../../ui/field';
import { Textarea } from '../../ui/inputs';

type PasteDialogProps = { onFile(file: File): void; onClose(): void };

export function PasteDialog({ onFile, onClose }: PasteDialogProps) {
  const [text, setText] = useState('');

  function submit() {
    onFile(new File([text], 'Pasted text'));
    onClose();
  }

  return (
    <Modal placement="wide" onClose={onClose}>
      <ModalHeader title="Paste text" />
      <ModalBody>
        <Field
          label="Text to import"
          help="A script's item snippet with its instructions, zone creator output, SQL, or cells copied from a spreadsheet."
        >
          {(control) => (
            <Textarea
              {...control}
              data-autofocus
              spellCheck={false}
              className="min-h-56 font-mono text-xs"
              value={text}
              onChange={({ target }) => setText(target.value)}
            />
          )}
        </Field>
      </ModalBody>
      <ModalFooter>
        <Button variant="ghost" onClick={onClose}>
          Cancel
        </Button>
        <Button
          variant="primary"
          forbidden={text.trim() ? undefined : 'Paste something first.'}
          onClick={submit}
        >
          Review
        </Button>
      </ModalFooter>
    </Modal>
  );
}
