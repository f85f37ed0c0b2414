import type { Change, DocumentRef } from '../content/document';
import { LIVE_EVENT } from '../events';
import { lootTableKind } from '../loot';
import { Content } from './content';
import { findDeadEntries } from './drops';
import { type Circumstances, type Finding, SEVERITIES } from './finding';
import { itemGood } from './goods';
import { findMissingImages } from './images';
import { findMoneyLoops } from './loop-findings';
import { findStackedNpcs } from './npcs';
import { findUnobtainableItems, scriptLoot } from './obtaining';
import { offersIn } from './offers';
import { findDanglingReferences, findEmptyBenches } from './references';
import { situationsOf } from './situations';
import { type Trade, tradesIn } from './trades';

const rankOf = ({ severity }: Finding) => SEVERITIES.indexOf(severity);

const sizeIn = (content: Content, { key }: DocumentRef) =>
  content.get(lootTableKind, key)?.entries.length;

function check(stored: Content, circumstances: Circumstances): Finding[] {
  const found = new Map<string, Finding>();
  function add(findings: Finding[], during?: Finding['during']) {
    for (const finding of findings) {
      if (!found.has(finding.id)) found.set(finding.id, during ? { ...finding, during } : finding);
    }
  }

  const storedOffers = offersIn(stored);
  const given = [[...circumstances.seenItems].map(itemGood)];
  const allTrades: Trade[][] = [];
  let deadEntries = findDeadEntries(stored, storedOffers);
  for (const situation of situationsOf(stored, circumstances.now)) {
    const { content, events } = situation;
    const offers = offersIn(content);
    const trades = tradesIn(content, offers);
    const during = events.map(({ key }) => stored.titled({ kind: LIVE_EVENT, key }));
    const findings = [
      ...findMoneyLoops(content, trades),
      ...findDanglingReferences(situation, stored, circumstances),
      ...findEmptyBenches(content, offers),
      ...findStackedNpcs(content),
    ];
    add(findings, during.length > 0 ? during : undefined);
    allTrades.push(trades);
    given.push(scriptLoot(content, stored, storedOffers));

    // An entry that an event wakes up is not dead. One that it hides may well be.
    if (events.length === 0 || deadEntries.length === 0) continue;
    const stillDead = new Set(findDeadEntries(content, storedOffers).map(({ id }) => id));
    deadEntries = deadEntries.filter(
      ({ id, document }) =>
        stillDead.has(id) || sizeIn(content, document) !== sizeIn(stored, document),
    );
  }
  add(deadEntries);
  add(findUnobtainableItems(stored, allTrades.flat(), given.flat()));
  add(findMissingImages(stored, circumstances));
  return [...found.values()].sort((a, b) => rankOf(a) - rankOf(b));
}

/** All findings, the gravest first. */
export function checkHealth(documents: readonly Change[], circumstances: Circumstances): Finding[] {
  return check(Content.of(documents), circumstances);
}

/** What `changes` would newly cause, or make graver. */
export function checkChanges(
  documents: readonly Change[],
  changes: readonly Change[],
  circumstances: Circumstances,
): Finding[] {
  const before = Content.of(documents);
  const known = new Map(check(before, circumstances).map((it) => [it.id, rankOf(it)]));
  return check(before.with(changes), circumstances).filter(
    (finding) => rankOf(finding) < (known.get(finding.id) ?? Infinity),
  );
}
