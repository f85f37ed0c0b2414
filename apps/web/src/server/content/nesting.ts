import { type DocumentRef, type Kind, parseKnownFields } from '@hotdrop/core/content';
import { KINDS } from '@hotdrop/core/kinds';
import type { Prospect } from './prospect';
import { follow } from './relatives';
import { referencesOf } from './rows';

export type NestingProblem = { source: DocumentRef; culprit: DocumentRef; problem: string };

/** The changed documents and all that hold them, each with a changed one that it holds. */
async function affectedBy({ queries, changes }: Prospect, kind: string) {
  let found = changes.filter((each) => each.kind === kind && each.data).map(({ key }) => key);
  const culprits = new Map(found.map((key) => [key, key]));
  while (found.length > 0) {
    const pointers = await queries.references.pointingAt(found.map((key) => ({ kind, key })));
    found = [];
    for (const { key, targetKey, ...pointer } of pointers) {
      if (pointer.kind !== kind || pointer.stage !== 'published' || culprits.has(key)) continue;
      culprits.set(key, culprits.get(targetKey) ?? targetKey);
      found.push(key);
    }
  }
  return culprits;
}

/** These documents and all that they hold, as they would be. */
async function withNested(prospect: Prospect, kind: Kind, keys: string[]) {
  const known = new Map<string, ReturnType<Prospect['after']>>();
  await follow(keys, async (wanted) => {
    const refs = wanted.map((key) => ({ kind: kind.name, key }));
    await prospect.load(refs);
    for (const ref of refs) {
      const parsed = parseKnownFields(kind, prospect.after(ref));
      known.set(ref.key, parsed.ok ? parsed.data : undefined);
    }
    const held = wanted.flatMap((key) => referencesOf(kind.name, known.get(key) ?? null));
    return held.filter((each) => each.kind === kind.name).map(({ key }) => key);
  });
  return known;
}

/** What a release would break among documents that hold others of their kind, such as a cycle. */
export async function findNestingProblems(prospect: Prospect): Promise<NestingProblem[]> {
  const found: NestingProblem[] = [];
  for (const kind of KINDS.filter((each) => each.nestingProblem)) {
    const culprits = await affectedBy(prospect, kind.name);
    const documents = await withNested(prospect, kind, [...culprits.keys()]);
    const refOf = (key: string) => ({ kind: kind.name, key });
    for (const [key, culprit] of culprits) {
      const problem = kind.nestingProblem?.(key, (each) => documents.get(each));
      if (problem) found.push({ source: refOf(key), culprit: refOf(culprit), problem });
    }
  }
  return found;
}
