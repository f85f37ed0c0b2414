'use client';

import { useMutation } from '@tanstack/react-query';
import { FileUp } from 'lucide-react';
import { useState } from 'react';
import { cn } from '../../ui/cn';
import { DropArea } from '../../ui/drop-area';
import { Field } from '../../ui/field';
import { Select } from '../../ui/inputs';
import { Page, PageBody } from '../../ui/page';
import { ErrorState, LoadingState } from '../../ui/states';
import { ConfirmBar } from './confirm-bar';
import { ENCODINGS } from './encodings';
import { FileReport } from './file-report';
import { ImportChanges } from './import-changes';
import { previewFiles } from './preview';

export function ImportPage() {
  const [files, setFiles] = useState<File[]>([]);
  const [encoding, setEncoding] = useState('');
  const {
    data: preview,
    error,
    isPending,
    mutate,
    reset,
  } = useMutation({ mutationFn: previewFiles });

  function review(choice = { files, encoding }) {
    setFiles(choice.files);
    setEncoding(choice.encoding);
    if (choice.files.length > 0) mutate(choice);
    else reset();
  }

  const hasFiles = files.length > 0;
  return (
    <Page
      title="Import"
      description="Bring in the files that your server already has. Nothing is stored until you confirm."
    >
      <PageBody>
        <DropArea
          label="Files to import"
          className={cn('justify-center px-5', hasFiles ? 'py-4' : 'flex-col py-20 text-center')}
          onFiles={(dropped) => review({ files: dropped, encoding })}
        >
          <span className="grid size-10 shrink-0 place-items-center rounded-xl border bg-raised text-muted shadow-xs">
            <FileUp className="size-5" />
          </span>
          <span>
            <span className="block font-semibold">
              Drop {hasFiles && 'other '}files here, or click to choose
            </span>
            <span className="text-muted">
              items.lua and weapons.lua of ox_inventory or QBCore, a lootbox config.lua, or
              generation.json with rarity.json
            </span>
          </span>
        </DropArea>
        {hasFiles && (
          <div className="max-w-xs">
            <Field label="Encoding" help="Choose one if letters look wrong below.">
              {(control) => (
                <Select
                  {...control}
                  choices={ENCODINGS}
                  value={encoding}
                  onChange={(next) => review({ files, encoding: next })}
                />
              )}
            </Field>
          </div>
        )}
        {isPending && <LoadingState />}
        {error && <ErrorState error={error} onRetry={review} />}
        {preview?.files.map((file) => (
          <FileReport key={file.name} file={file} />
        ))}
        {preview && !preview.failed && <ImportChanges preview={preview} />}
      </PageBody>
      {preview && (
        <ConfirmBar
          preview={preview}
          onReview={review}
          onCancel={() => review({ files: [], encoding })}
        />
      )}
    </Page>
  );
}
