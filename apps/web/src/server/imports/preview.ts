import { COLUMN_FIELDS } from '@hotdrop/core/formats';
import type { OnProgress } from '../jobs/progress';
import type { Batch, FileReport } from './batch';
import type { Catalogue } from './catalogue';
import { checkImport } from './gaps';
import { OUTCOMES, planImport } from './planning';

// A preview stays small however large the import, since the dashboard's own process sends it.
const MOST_LISTED = { documents: 500, files: 100, passedOver: 50 };

/** Files that need a look are listed first. */
const urgencyOf = ({ errors, warnings, skipped, choices }: FileReport) =>
  errors.length > 0
    ? 2
    : Math.min(1, warnings.length + skipped.length + Object.keys(choices).length);

export async function previewImport(catalogue: Catalogue, batch: Batch, onProgress: OnProgress) {
  const { documents, counts, fingerprint } = await planImport(catalogue, batch, onProgress);
  const unpublishable = batch.failed ? undefined : await checkImport(catalogue, batch);
  const { failed, reports, passedOver } = batch;
  return {
    counts,
    fingerprint,
    failed,
    unpublishable,
    changesCode: documents.some(({ changesCode }) => changesCode),
    documents: OUTCOMES.flatMap((wanted) =>
      documents.filter(({ outcome }) => outcome === wanted).slice(0, MOST_LISTED.documents),
    ),
    files: reports.toSorted((a, b) => urgencyOf(b) - urgencyOf(a)).slice(0, MOST_LISTED.files),
    columnFields: COLUMN_FIELDS,
    fileCount: reports.length,
    passedOver: { names: passedOver.slice(0, MOST_LISTED.passedOver), count: passedOver.length },
  };
}
