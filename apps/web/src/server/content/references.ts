import { type Change, type DocumentRef, documentId } from '@hotdrop/core/content';
import { describeDocument } from '@hotdrop/core/kinds';
import type { DocumentRow, Queries } from '@hotdrop/db';
import { findNestingProblems } from './nesting';
import { derivedFrom, existsIn, originsOf, Prospect } from './prospect';
import { referencesOf, statusOf, workingData } from './rows';

export type DanglingReference = {
  source: DocumentRef;
  /** For a pack or a case, the draft that would bring it about, if there is one. */
  target: DocumentRef;
  /** The changed document that leaves the reference dangling. */
  culprit: DocumentRef;
  /** A draft of the target exists, and publishing it too would mend this. */
  targetIsDraft: boolean;
  message: string;
};

type Link = { source: DocumentRef; target: DocumentRef };

const refOf = ({ kind, key }: DocumentRef): DocumentRef => ({ kind, key });

function explain(prospect: Prospect, { source, target }: Link): DanglingReference {
  const origins = originsOf(target);
  const existsWithDraftOf = (origin: DocumentRef) =>
    existsIn((ref) => {
      const draft = documentId(ref) === documentId(origin) ? prospect.draftOf(ref) : undefined;
      return draft ?? prospect.after(ref);
    }, target);
  const hasExisted = existsIn(prospect.before, target);
  const remover = hasExisted ? origins.find(prospect.isChanged) : undefined;
  const draft = remover ? undefined : origins.find(existsWithDraftOf);

  let ending = 'which does not exist';
  if (remover) ending = 'which this release would remove';
  if (draft) ending = 'which is only a draft: publish it too';
  return {
    source: refOf(source),
    target: draft ?? refOf(target),
    culprit: remover ?? refOf(source),
    targetIsDraft: draft !== undefined,
    message: `${describeDocument(source)} uses ${describeDocument(target)}, ${ending}.`,
  };
}

/** The changed documents that go, and the packs and cases that go with a change. */
function vanishing(prospect: Prospect): DocumentRef[] {
  return prospect.changes.flatMap((change) => {
    const derived = derivedFrom(change, prospect.before(change));
    const lost = derived && !derivedFrom(change, change.data) ? [derived] : [];
    return change.data === null ? [refOf(change), ...lost] : lost;
  });
}

async function linksAtRisk(prospect: Prospect): Promise<Link[]> {
  const outgoing = prospect.changes.flatMap((source) =>
    referencesOf(source.kind, source.data).map((target) => ({ source, target })),
  );
  const incoming = (await prospect.queries.references.pointingAt(vanishing(prospect)))
    .filter((source) => source.stage === 'published' && !prospect.isChanged(source))
    .map((source) => ({ source, target: { kind: source.targetKind, key: source.targetKey } }));
  return [...outgoing, ...incoming];
}

/**
 * What would point at nothing, or at itself, if `changes` were released. `rows` are those of the
 * changed documents. Costs by the size of the change.
 */
export async function findDanglingReferences(
  queries: Queries,
  changes: Change[],
  rows: DocumentRow[],
): Promise<DanglingReference[]> {
  const prospect = new Prospect(queries, changes, rows);
  const links = await linksAtRisk(prospect);
  await prospect.load(links.map(({ target }) => target));
  const unstored = links.filter(({ target }) => !prospect.after(target));
  await prospect.load(unstored.flatMap(({ target }) => originsOf(target)));

  const found = unstored
    .filter(({ target }) => !existsIn(prospect.after, target))
    .map((link) => explain(prospect, link));
  for (const { source, culprit, problem } of await findNestingProblems(prospect)) {
    const message = `${describeDocument(source)} ${problem}.`;
    found.push({ source, target: culprit, culprit, targetIsDraft: false, message });
  }
  return [...new Map(found.map((each) => [each.message, each])).values()];
}

/** The drafts that a preview server gets: those that leave no reference dangling. */
export async function validDrafts(queries: Queries): Promise<Change[]> {
  const rows = await queries.documents.drafts();
  let drafts: Change[] = rows.map(({ kind, key, draft }) => ({ kind, key, data: draft }));
  // Leaving a draft out can strand another that used it. Each round drops at least one.
  for (;;) {
    const problems = await findDanglingReferences(queries, drafts, rows);
    if (problems.length === 0) return drafts;
    const culprits = new Set(problems.map(({ culprit }) => documentId(culprit)));
    drafts = drafts.filter((draft) => !culprits.has(documentId(draft)));
  }
}

/** Its pack or its case, unless that is an item of its own, which would outlast it. */
async function dependentItem({ documents }: Queries, ref: DocumentRef) {
  const [row] = await documents.find([ref]);
  const derived = derivedFrom(ref, row?.published) ?? derivedFrom(ref, row?.draft);
  const [own] = derived ? await documents.find([derived]) : [];
  return own && workingData(own) ? undefined : derived;
}

export async function usedBy(queries: Queries, ref: DocumentRef) {
  const { documents, references } = queries;
  const derived = await dependentItem(queries, ref);
  const direct = await references.pointingAt([ref]);
  const pointers = [...direct, ...(derived ? await references.pointingAt([derived]) : [])];
  const isDirect = new Set(direct.map(documentId));
  const isLive = new Set(pointers.filter(({ stage }) => stage === 'published').map(documentId));
  const users = await documents.find(pointers);
  return users
    .filter((row) => documentId(row) !== documentId(ref))
    .map((row) => ({
      ...refOf(row),
      title: row.title,
      status: statusOf(row),
      onlyInDraft: !isLive.has(documentId(row)),
      /** The key of the pack or the case, if that is all that it names. */
      through: isDirect.has(documentId(row)) ? undefined : derived?.key,
    }));
}
