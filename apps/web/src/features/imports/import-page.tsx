'use client';

import { Button } from '../../ui/button';
import { Page, PageBody } from '../../ui/page';
import { PageTabs } from '../../ui/page-tabs';
import { ProgressBar } from '../../ui/progress-bar';
import { ErrorState } from '../../ui/states';
import { TRANSFER_PAGES } from '../shell/destinations';
import { ConfirmBar } from './confirm-bar';
import { FileDrop, OtherSources } from './file-chooser';
import { FileReports } from './file-report';
import { ImportChanges } from './import-changes';
import { ImportProgress } from './import-progress';
import { ColumnMapping, ReadOptionFields } from './read-options';
import { useReview } from './use-review';

export function ImportPage() {
  const review = useReview();
  const { id, options, preview, uploadedShare, isReading, error, choose, change } = review;
  const cancel = (
    <Button variant="ghost" onClick={() => choose([])}>
      Cancel
    </Button>
  );

  return (
    <Page
      title="Import"
      description="Bring in the files that your server already has. Nothing is stored until you confirm."
      actions={<OtherSources onFiles={choose} />}
    >
      <PageTabs pages={TRANSFER_PAGES} current="/import" />
      <PageBody>
        <FileDrop isCompact={review.hasFiles} onFiles={choose} />
        {uploadedShare !== undefined && (
          <ProgressBar label="Uploading" share={uploadedShare} action={cancel} />
        )}
        {id && isReading && !preview && <ImportProgress id={id} action={cancel} />}
        {error && <ErrorState error={error} onRetry={review.again} />}
        {preview && (
          <>
            <ReadOptionFields preview={preview} options={options} onChange={change} />
            <ColumnMapping preview={preview} options={options} onChange={change} />
            <FileReports preview={preview} onLeaveOut={(without) => change({ without })} />
            {!preview.failed && <ImportChanges preview={preview} />}
          </>
        )}
      </PageBody>
      {preview && !error && (
        <ConfirmBar
          preview={preview}
          isStale={isReading || preview.options !== options}
          onReview={review.again}
          onCancel={() => choose([])}
        />
      )}
    </Page>
  );
}
