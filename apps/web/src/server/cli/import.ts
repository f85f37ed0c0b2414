import type { ContentDocument } from '@hotdrop/core/content';
import type { ImportMessage } from '@hotdrop/core/formats';
import { CLI_ACTOR } from '../auth/actor';
import { loadConfig } from '../config';
import { messageOf } from '../errors';
import type { Batch } from '../imports/batch';
import { type Catalogue, EMPTY_CATALOGUE } from '../imports/catalogue';
import { checkImport } from '../imports/gaps';
import { applyImport, type ImportCounts, planImport } from '../imports/planning';
import { type ReadOptions, readSources } from '../imports/reading';
import { sourcesAt } from '../imports/sources';
import type { OnProgress } from '../jobs/progress';
import { hasDatabase, withServices } from '../services';
import { messagesOf, printMessages, withProgress } from './import-messages';

export type ImportOptions = Omit<ReadOptions, 'columns'> & {
  dryRun?: true;
  publish?: true;
  json?: true;
  column?: ReadOptions['columns'];
};

type Outcome = {
  documents: ContentDocument[];
  warnings: ImportMessage[];
  errors: ImportMessage[];
  summary: string;
};

const NOTHING_STORED = 'Nothing was stored.';

function describeCounts({ added, changed, unchanged }: ImportCounts) {
  return `${added} added, ${changed} changed, ${unchanged} unchanged.`;
}

/** Looking creates no database. */
function withCatalogue<Result>(look: (catalogue: Catalogue) => Promise<Result>) {
  const config = loadConfig();
  return hasDatabase(config) ? withServices(config, ({ db }) => look(db)) : look(EMPTY_CATALOGUE);
}

async function rehearse(batch: Batch, onProgress: OnProgress): Promise<string> {
  const { counts } = await withCatalogue((catalogue) => planImport(catalogue, batch, onProgress));
  return `Dry run: ${describeCounts(counts)} ${NOTHING_STORED}`;
}

async function store(batch: Batch, publish: boolean, onProgress: OnProgress): Promise<string> {
  const { counts, release } = await withServices(loadConfig(), (services) =>
    applyImport(services, CLI_ACTOR, batch, { publish }, onProgress),
  );
  const summary = describeCounts(counts);
  if (release !== null) return `${summary} Published as release ${release}.`;
  if (counts.added + counts.changed === 0 || publish) return summary;
  return `${summary} Review and publish the drafts in the dashboard.`;
}

async function runImport(
  paths: string[],
  options: ImportOptions,
  onProgress: OnProgress,
): Promise<Outcome> {
  const failure: Outcome = { documents: [], warnings: [], errors: [], summary: NOTHING_STORED };
  try {
    const sources = await sourcesAt(paths);
    const batch = await withCatalogue((catalogue) =>
      readSources(sources, catalogue, { ...options, columns: options.column }, onProgress),
    );
    if (batch.failed) return { ...failure, ...messagesOf(batch) };
    const unpublishable = await withCatalogue((catalogue) => checkImport(catalogue, batch));
    const { warnings } = messagesOf(batch);
    failure.warnings = warnings;
    if (options.publish && unpublishable) {
      const message = `${unpublishable} Without --publish, it is imported as drafts.`;
      return { ...failure, errors: [{ message }] };
    }
    const summary = options.dryRun
      ? await rehearse(batch, onProgress)
      : await store(batch, !!options.publish, onProgress);
    const documents = batch.documents.map(({ kind, key, data }) => ({ kind, key, data }));
    return { documents, summary, warnings, errors: [] };
  } catch (error) {
    return { ...failure, errors: [{ message: messageOf(error) }] };
  }
}

export async function importCommand(paths: string[], options: ImportOptions): Promise<number> {
  const { documents, warnings, errors, summary } = await withProgress((onProgress) =>
    runImport(paths, options, onProgress),
  );
  if (options.json) {
    console.log(JSON.stringify({ documents, warnings, errors }, null, 2));
  } else {
    printMessages('Warning', warnings);
    printMessages('Error', errors);
    console.log(summary);
  }
  return errors.length > 0 ? 1 : 0;
}
