import { existsSync } from 'node:fs';
import type { ContentDocument } from '@hotdrop/core/content';
import type { ImportMessage } from '@hotdrop/core/formats';
import { CLI_ACTOR } from '../auth/actor';
import { loadConfig } from '../config';
import { type Catalogue, checkImport, EMPTY_CATALOGUE } from '../content/import-gaps';
import { applyImport, type ImportCounts, planAgainst, type ReadFiles } from '../content/importing';
import { messageOf } from '../errors';
import { databaseFile, openServices, type Services } from '../services';
import { messagesOf, printMessages, readFilesAt } from './import-files';

export type ImportOptions = { dryRun?: true; publish?: true; json?: true; encoding?: string };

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

async function withServices<Result>(work: (services: Services) => Promise<Result>) {
  const services = await openServices(loadConfig().dataDir);
  return work(services).finally(services.db.close);
}

/** Looking creates no database. */
function withCatalogue<Result>(look: (catalogue: Catalogue) => Promise<Result>) {
  return existsSync(databaseFile(loadConfig().dataDir))
    ? withServices(({ db }) => look(db.documents))
    : look(EMPTY_CATALOGUE);
}

async function rehearse(read: ReadFiles): Promise<string> {
  const { counts } = await withCatalogue((catalogue) => planAgainst(catalogue, read));
  return `Dry run: ${describeCounts(counts)} ${NOTHING_STORED}`;
}

async function store(read: ReadFiles, publish: boolean): Promise<string> {
  const { counts, release } = await withServices((services) =>
    applyImport(services, CLI_ACTOR, read, { publish }),
  );
  const summary = describeCounts(counts);
  if (release !== null) return `${summary} Published as release ${release}.`;
  if (counts.added + counts.changed === 0 || publish) return summary;
  return `${summary} Review and publish the drafts in the dashboard.`;
}

async function runImport(paths: string[], options: ImportOptions): Promise<Outcome> {
  const failure: Outcome = { documents: [], warnings: [], errors: [], summary: NOTHING_STORED };
  try {
    const read = await readFilesAt(paths, options.encoding);
    if (read.failed) return { ...failure, ...messagesOf(read) };
    const checked = await withCatalogue((catalogue) => checkImport(catalogue, read));
    const { warnings } = messagesOf(checked);
    failure.warnings = warnings;
    if (options.publish && checked.unpublishable) {
      const message = `${checked.unpublishable} Without --publish, it is imported as drafts.`;
      return { ...failure, errors: [{ message }] };
    }
    const summary = await (options.dryRun ? rehearse(read) : store(read, !!options.publish));
    const documents = read.documents.map(({ kind, key, data }) => ({ kind, key, data }));
    return { documents, summary, warnings, errors: [] };
  } catch (error) {
    return { ...failure, errors: [{ message: messageOf(error) }] };
  }
}

export async function importCommand(paths: string[], options: ImportOptions): Promise<number> {
  const { documents, warnings, errors, summary } = await runImport(paths, options);
  if (options.json) {
    console.log(JSON.stringify({ documents, warnings, errors }, null, 2));
  } else {
    printMessages('Warning', warnings);
    printMessages('Error', errors);
    console.log(summary);
  }
  return errors.length > 0 ? 1 : 0;
}
