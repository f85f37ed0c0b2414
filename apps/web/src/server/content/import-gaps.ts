import {
  type ContentDocument,
  type DocumentRef,
  documentId,
  type JsonObject,
  parseKnownFields,
} from '@hotdrop/core/content';
import { IMPORT_LIMITS } from '@hotdrop/core/formats';
import { describeDocument, type FindStored } from '@hotdrop/core/kinds';
import type { Queries } from '@hotdrop/db';
import type { ReadFiles } from './importing';
import { existsIn, originsOf } from './prospect';
import { referencesOf, requireKind } from './rows';

// What an import names but nobody has, said beforehand and with lines. A release checks again.

export type Catalogue = Pick<Queries['documents'], 'find' | 'presentKeys'>;

export const EMPTY_CATALOGUE: Catalogue = { find: async () => [], presentKeys: async () => [] };

type Imported = ReadFiles['documents'][number];

/** The first place that names a document. */
type Use = { target: DocumentRef; source: Imported; path: string };

type Gap = { source: Imported; path: string; message: string };

export function finderOf(documents: ContentDocument[]): FindStored {
  const byId = new Map(documents.map((document) => [documentId(document), document.data]));
  return (ref) => byId.get(documentId(ref));
}

function usesIn(documents: Imported[]): Use[] {
  const uses = new Map<string, Use>();
  for (const source of documents) {
    for (const { path, ...target } of referencesOf(source.kind, source.data)) {
      if (!uses.has(documentId(target))) uses.set(documentId(target), { target, source, path });
    }
  }
  return [...uses.values()];
}

export const documentsNamedBy = (documents: Imported[]) =>
  usesIn(documents).map(({ target }) => target);

async function missingGaps(catalogue: Catalogue, documents: Imported[], missing: Use[]) {
  const inAnyCase = (ref: DocumentRef) => documentId(ref).toLowerCase();
  const present = new Map(documents.map((document) => [inAnyCase(document), document.key]));
  for (const kind of new Set(missing.map(({ target }) => target.kind))) {
    for (const key of await catalogue.presentKeys(kind)) present.set(inAnyCase({ kind, key }), key);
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
function nestingGaps(documents: Imported[], find: FindStored): Gap[] {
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

function withWarnings(reports: ReadFiles['reports'], gaps: Gap[]): ReadFiles['reports'] {
  return reports.map((report, index) => {
    const own = gaps.filter(({ source }) => source.fileIndex === index);
    const listed = own.slice(0, IMPORT_LIMITS.messages).map(({ source, path, message }) => ({
      message,
      line: source.lineAt?.(path) ?? source.line,
    }));
    const omitted = (own.length - listed.length).toLocaleString('en');
    const rest = own.length > listed.length ? [{ message: `And ${omitted} more like these.` }] : [];
    return { ...report, warnings: [...report.warnings, ...listed, ...rest] };
  });
}

function refusalFor([first, ...others]: string[]): string | undefined {
  const more = others.length > 0 ? ` And ${others.length.toLocaleString('en')} more.` : '';
  return first && `This cannot be published yet. ${first}${more}`;
}

/** The reports with a warning for each gap, and the reason why publishing would be refused. */
export async function checkImport(catalogue: Catalogue, { documents, reports }: ReadFiles) {
  const uses = usesIn(documents);
  const found = await catalogue.find(uses.flatMap(({ target }) => originsOf(target)));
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
  return {
    reports: withWarnings(reports, gaps),
    unpublishable: refusalFor([...gaps.map(({ message }) => message), ...drafts]),
  };
}
