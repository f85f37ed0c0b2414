import type { ContentDocument, DocumentRef } from '@hotdrop/core/content';
import type { Queries } from '@hotdrop/db';
import { referencesOf, requireKind, workingData } from './rows';

// For a kind whose documents hold others of their kind, as loot tables do.

/** What editors see, what servers run, or the content of a numbered release. */
export type Stage = 'drafts' | 'published' | number;

async function readAt({ documents }: Queries, refs: DocumentRef[], stage: Stage) {
  if (typeof stage === 'number') return documents.asReleased(refs, stage);
  return (await documents.find(refs)).flatMap((row): ContentDocument[] => {
    const data = stage === 'drafts' ? workingData(row) : row.published;
    return data ? [{ kind: row.kind, key: row.key, data }] : [];
  });
}

/** These keys and all that `step` leads to from them. It is given each key once. */
export async function follow(keys: string[], step: (keys: string[]) => Promise<string[]>) {
  const seen = new Set<string>();
  for (let next = [...new Set(keys)]; next.length > 0; ) {
    for (const key of next) seen.add(key);
    next = [...new Set(await step(next))].filter((key) => !seen.has(key));
  }
  return [...seen];
}

type RelativesRequest = {
  kind: string;
  keys: string[];
  stage: Stage;
  /** Also reads this one and those that hold it today, however deeply. */
  heldKey?: string;
};

/** These documents and all that they hold. */
export async function readRelatives(queries: Queries, request: RelativesRequest) {
  const { keys, stage, heldKey } = request;
  const { name: kind } = requireKind(request.kind);
  const refsOf = (some: string[]) => some.map((key) => ({ kind, key }));
  const ownKind = (refs: DocumentRef[]) =>
    refs.filter((ref) => ref.kind === kind).map(({ key }) => key);

  const holders = await follow(heldKey === undefined ? [] : [heldKey], async (held) =>
    ownKind(await queries.references.pointingAt(refsOf(held))),
  );
  const documents: ContentDocument[] = [];
  await follow([...keys, ...holders], async (wanted) => {
    const found = await readAt(queries, refsOf(wanted), stage);
    documents.push(...found);
    return ownKind(found.flatMap(({ data }) => referencesOf(kind, data)));
  });
  return { documents, holders: holders.filter((key) => key !== heldKey) };
}
