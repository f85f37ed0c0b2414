import {
  type ContentDocument,
  type DocumentRef,
  documentId,
  type JsonObject,
  parseKnownFields,
} from '@hotdrop/core/content';
import { IMPORT_LIMITS, imageHashesIn } from '@hotdrop/core/formats';
import { describeDocument, type FindStored } from '@hotdrop/core/kinds';
import { existsIn, originsOf } from '../content/prospect';
import { referencesOf, requireKind } from '../content/rows';
import type { Batch, BatchDocument, FileReport } from './batch';
import type { Catalogue } from './catalogue';

// What an import names but nobody has, said beforehand and with lines. A release checks again.

/** The first place that names a document. */
type Use = { target: DocumentRef; source: BatchDocument; path: string };

type Gap = { source: BatchDocument; path: string; message: string };

export function finderOf(documents: ContentDocument[]): FindStored {
  const byId = new Map(documents.map((document) => [documentId(document), document.data]));
  return (ref) => byId.get(documentId(ref));
}

function usesIn(documents: BatchDocument[]): Use[] {
  const uses = new Map<string, Use>();
  for (const source of documents) {
    for (const { path, ...target } of referencesOf(source.kind, source.data)) {
      if (!uses.has(documentId(target))) uses.set(documentId(target), { target, source, path });
    }
  }
  return [...uses.values()];
}

export const documentsNamedBy = (documents: BatchDocument[]) =>
  usesIn(documents).map(({ target }) => target);

async function missingGaps(catalogue: Catalogue, documents: BatchDocument[], missing: Use[]) {
  const inAnyCase = (ref: DocumentRef) => documentId(ref).toLowerCase();
  const present = new Map(documents.map((document) => [inAnyCase(document), document.key]));
  for (const kind of new Set(missing.map(({ target }) => target.kind))) {
    for (const key of await catalogue.documents.presentKeys(kind))
      present.set(inAnyCase({ kind, key }), key);
  }
  return missing.map(({ target, source, path }): Gap => {
    const similar = present.get(inAnyCase(target)) ?? target.key;
    const hint = similar === target.key ? '' : ` "${similar}" differs only in letter case.`;
    const absence = 'which is neither in the catalogue nor in this import';
    const message = `${describeDocument(source)} uses ${describeDocument(target)}, ${absence}.`;
    return { source, path, message: message + hint };
  });
}

/** Such as a loot table whose groups match nothing. */
function nestingGaps(documents: BatchDocument[], find: FindStored): Gap[] {
  const parsed = new Map<string, JsonObject | undefined>();
  function read(ref: DocumentRef): JsonObject | undefined {
    if (!parsed.has(documentId(ref))) {
      const result = parseKnownFields(requireKind(ref.kind), find(ref));
      parsed.set(documentId(ref), result.ok ? result.data : undefined);
    }
    return parsed.get(documentId(ref));
  }
  return documents.flatMap((source) => {
    const { kind } = source;
    const problem = requireKind(kind).nestingProblem?.(source.key, (key) => read({ kind, key }));
    return problem ? { source, path: '', message: `${describeDocument(source)} ${problem}.` } : [];
  });
}

async function imageGaps(catalogue: Catalogue, { documents, images }: Batch): Promise<Gap[]> {
  const gaps: Gap[] = [];
  for (const source of documents) {
    for (const hash of imageHashesIn(source.data)) {
      if (images.has(hash) || (await catalogue.images.read(hash))) continue;
      const advice = 'Import the images folder with it.';
      const message = `${describeDocument(source)} has an uploaded image that is not here. ${advice}`;
      gaps.push({ source, path: '', message });
    }
  }
  return gaps;
}

function warnOf(gaps: Gap[]): void {
  const counts = new Map<FileReport, number>();
  for (const { source, path, message } of gaps) {
    const count = (counts.get(source.report) ?? 0) + 1;
    counts.set(source.report, count);
    if (count > IMPORT_LIMITS.messages) continue;
    source.report.warnings.push({ message, line: source.lineAt?.(path) ?? source.line });
  }
  for (const [{ warnings }, count] of counts) {
    const omitted = count - IMPORT_LIMITS.messages;
    if (omitted > 0)
      warnings.push({ message: `And ${omitted.toLocaleString('en')} more like these.` });
  }
}

function refusalFor([first, ...others]: string[]): string | undefined {
  const more = others.length > 0 ? ` And ${others.length.toLocaleString('en')} more.` : '';
  return first && `This cannot be published yet. ${first}${more}`;
}

/** Adds a warning for each gap to its file's report, and gives the reason why publishing would fail. */
export async function checkImport(catalogue: Catalogue, batch: Batch): Promise<string | undefined> {
  const { documents } = batch;
  const uses = usesIn(documents);
  const found = await catalogue.documents.find(uses.flatMap(({ target }) => originsOf(target)));
  const rows = new Map(found.map((row) => [documentId(row), row]));
  const imported = finderOf(documents);
  const published: FindStored = (ref) => imported(ref) ?? rows.get(documentId(ref))?.published;
  const drafted: FindStored = (ref) =>
    imported(ref) ?? rows.get(documentId(ref))?.draft ?? published(ref);

  const unpublished = uses.filter(({ target }) => !existsIn(published, target));
  const missing = unpublished.filter(({ target }) => !existsIn(drafted, target));
  const gaps = [
    ...(await missingGaps(catalogue, documents, missing)),
    ...nestingGaps(documents, drafted),
  ];
  const drafts = unpublished
    .filter(({ target }) => existsIn(drafted, target))
    .map(({ target }) => `${describeDocument(target)} is only a draft, and must be published too.`);
  warnOf([...gaps, ...(await imageGaps(catalogue, batch))]);
  return refusalFor([...gaps.map(({ message }) => message), ...drafts]);
}
