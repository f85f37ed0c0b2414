import { type DocumentRef, documentId, type JsonObject, type Kind } from '../content';
import { LIVE_EVENT } from '../events';
import { BUILT_IN_LAYOUTS, slotLayoutKind } from '../inventory';
import { itemKind } from '../items';
import { describeDocument, KINDS } from '../kinds';
import { lootTableKind } from '../loot';
import { recipeKind } from '../shops';
import type { Content } from './content';
import type { Circumstances, Finding } from './finding';
import type { Offer } from './offers';
import type { Situation } from './situations';

/** With the two fields of an item that may name what does not exist, and so stop no publish. */
function targetsOf(kind: Kind, data: JsonObject): DocumentRef[] {
  const targets: DocumentRef[] = kind.references?.(data) ?? [];
  if (kind.name !== itemKind.name) return targets;
  const { fillType, slotLayout } = data;
  if (fillType) targets.push({ kind: lootTableKind.name, key: String(fillType) });
  if (slotLayout && !BUILT_IN_LAYOUTS.has(String(slotLayout))) {
    targets.push({ kind: slotLayoutKind.name, key: String(slotLayout) });
  }
  return targets;
}

/** `stored` also has what events show and hide. */
export function findDanglingReferences(
  { content, events }: Situation,
  stored: Content,
  { retiredItems }: Circumstances,
): Finding[] {
  function explain(target: DocumentRef): Pick<Finding, 'severity' | 'message' | 'related'> {
    const uses = `Uses ${describeDocument(target)}, which`;
    if (stored.has(target)) {
      const why = events.length > 0 ? 'is not there then' : 'exists only during a live event';
      const related = stored.stored(target) ? [stored.titled(target)] : [];
      return { severity: 'warning', message: `${uses} ${why}.`, related };
    }
    const isRetired = target.kind === itemKind.name && retiredItems.has(target.key);
    const why = isRetired ? 'is retired, so nobody can get one' : 'does not exist';
    return { severity: 'problem', message: `${uses} ${why}.` };
  }

  const findings: Finding[] = [];
  for (const kind of KINDS) {
    // An event may well name what only an event shows.
    const within = kind.name === LIVE_EVENT ? stored : content;
    for (const [key, data] of content.all(kind)) {
      if (data.enabled === false) continue;
      for (const target of targetsOf(kind, data).filter((each) => !within.has(each))) {
        const document = content.titled({ kind: kind.name, key });
        const id = `reference:${documentId(document)}:${documentId(target)}`;
        findings.push({ id, check: 'references', document, ...explain(target) });
      }
    }
  }
  return findings;
}

export function findEmptyBenches(content: Content, offers: Offer[]): Finding[] {
  const benches = new Set(content.all(recipeKind).flatMap(([, recipe]) => recipe.benches));
  return offers.flatMap(({ document, actions }) =>
    actions.flatMap((action): Finding[] => {
      if (action.type !== 'openBench' || benches.has(action.bench)) return [];
      return [
        {
          id: `bench:${documentId(document)}:${action.bench}`,
          check: 'references',
          severity: 'warning',
          document: content.titled(document),
          message: `Opens the bench "${action.bench}", which no recipe names.`,
        },
      ];
    }),
  );
}
