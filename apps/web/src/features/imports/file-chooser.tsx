import { ClipboardPaste, FileUp, FolderOpen } from 'lucide-react';
import { useRef, useState } from 'react';
import { Button } from '../../ui/button';
import { cn } from '../../ui/cn';
import { DropArea } from '../../ui/drop-area';
import { PasteDialog } from './paste-dialog';

type ChooserProps = { onFiles(files: File[]): void };

export function FileDrop({ isCompact, onFiles }: ChooserProps & { isCompact: boolean }) {
  return (
    <DropArea
      label="Files to import"
      className={cn('justify-center px-5', isCompact ? 'py-4' : 'flex-col py-20 text-center')}
      onFiles={onFiles}
    >
      <span className="grid size-10 shrink-0 place-items-center rounded-xl border bg-raised text-muted shadow-xs">
        <FileUp className="size-5" />
      </span>
      <span className="max-w-xl">
        <span className="block font-semibold">
          Drop {isCompact && 'other '}files, a folder or a zip here, or click to choose
        </span>
        {!isCompact && (
          <span className="text-muted">
            Items from Lua, SQL, JSON or a spreadsheet, and their images. Lootboxes, ox shops,
            crafting and stashes, zones, NPCs, handling.meta, or a Hotdrop export.
          </span>
        )}
      </span>
    </DropArea>
  );
}

export function OtherSources({ onFiles }: ChooserProps) {
  const [isPasting, setPasting] = useState(false);
  const folderInput = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button icon={ClipboardPaste} onClick={() => setPasting(true)}>
        Paste text
      </Button>
      <Button icon={FolderOpen} onClick={() => folderInput.current?.click()}>
        Choose a folder
      </Button>
      <input
        hidden
        type="file"
        aria-label="Folder to import"
        ref={(input) => {
          folderInput.current = input;
          if (input) input.webkitdirectory = true;
        }}
        onChange={({ target }) => {
          onFiles([...(target.files ?? [])]);
          // So that the same folder can be chosen again.
          target.value = '';
        }}
      />
      {isPasting && (
        <PasteDialog onFile={(file) => onFiles([file])} onClose={() => setPasting(false)} />
      )}
    </>
  );
}
