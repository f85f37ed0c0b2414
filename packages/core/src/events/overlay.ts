import { type DocumentRef, documentId } from '../content/document';
import { type JsonObject, jsonEquals } from '../content/json';
import type { Kind } from '../content/kind';
import { changedCodeFields, describeProblems, parseDocument } from '../content/validate';
import { deriveItem, type FindStored, findKind } from '../kinds';
import { type EventChange, reachOf } from './changes';
import { withOdds, withPrices, withValue } from './edits';
import type { KeyedEvent } from './event';

/** A change that was left out, since it would have broken this document. */
export type Skipped = DocumentRef & { event: string; reason: string };

/** Null data hides the document. Without data, the events leave it as it is. */
export type Overlaid = { data?: JsonObject | null; skipped: Skipped[] };

type Step = { event: string; change: EventChange; keys: Set<string> };

function attempts(data: JsonObject, change: EventChange): JsonObject[] {
  if (change.type === 'odds') return [withOdds(data, change)];
  if (change.type === 'prices') return [withPrices(data, change)];
  // A field that takes only whole numbers gets the second.
  return change.type === 'field' ? [withValue(data, change, 6), withValue(data, change, 0)] : [];
}

const byPriority = (a: KeyedEvent, b: KeyedEvent) =>
  a.data.priority - b.data.priority || (a.key < b.key ? -1 : 1);

/** What a set of running events does to the content under it. Agents and previews share it. */
export class EventOverlay {
  private readonly stepsByKind = new Map<string, Step[]>();
  /** The documents that exist only while an event shows them. */
  private readonly occasional = new Map<string, DocumentRef>();

  /** `all` includes events that are not running, here or at all. */
  constructor(
    all: KeyedEvent[],
    running: KeyedEvent[],
    private readonly find: FindStored,
  ) {
    for (const change of all.flatMap(({ data }) => data.changes)) {
      if (change.type !== 'show') continue;
      this.occasional.set(documentId(change), { kind: change.kind, key: change.key });
    }
    for (const { key, data } of [...running].sort(byPriority)) {
      for (const change of data.changes) {
        const { kind, keys } = reachOf(change);
        const step = { event: key, change, keys: new Set(keys) };
        this.stepsByKind.set(kind, [...(this.stepsByKind.get(kind) ?? []), step]);
      }
    }
  }

  /** Every document that it may change. */
  reach(keysOf: (kind: string) => string[]): DocumentRef[] {
    const changed = [...this.stepsByKind].flatMap(([kind, steps]) => {
      const isAll = steps.some(({ keys }) => keys.size === 0);
      const keys = isAll ? keysOf(kind) : steps.flatMap((step) => [...step.keys]);
      return [...new Set(keys)].map((key) => ({ kind, key }));
    });
    return [
      ...changed.filter((ref) => !this.occasional.has(documentId(ref))),
      ...this.occasional.values(),
    ];
  }

  apply(ref: DocumentRef): Overlaid {
    const steps = (this.stepsByKind.get(ref.kind) ?? []).filter(
      ({ keys }) => keys.size === 0 || keys.has(ref.key),
    );
    const presence = steps.findLast(({ change }) => 'key' in change)?.change.type;
    const isHidden = presence ? presence === 'hide' : this.occasional.has(documentId(ref));
    const [kind, stored] = [findKind(ref.kind), this.find(ref)];
    const skipped: Skipped[] = [];
    if (!stored) return { skipped };
    if (isHidden) return { data: null, skipped };
    if (!kind || steps.length === 0) return { skipped };

    const parsed = parseDocument(kind, stored);
    const original = parsed.ok ? parsed.data : undefined;
    let data = original;
    for (const { event, change } of steps) {
      const outcome = data ? this.change(kind, data, change) : 'This version cannot read it';
      if (typeof outcome === 'string') skipped.push({ ...ref, event, reason: outcome });
      else data = outcome;
    }
    return jsonEquals(data, original) ? { skipped } : { data, skipped };
  }

  /** The changed document, or why it stays as it is. */
  private change(kind: Kind, before: JsonObject, change: EventChange): JsonObject | string {
    const results = attempts(before, change).map((data) => parseDocument(kind, data));
    const result = results.find(({ ok }) => ok) ?? results[0];
    if (!result) return before;
    if (!result.ok) return describeProblems(result.problems.slice(0, 3));
    // Whoever may edit events need not be trusted with code.
    const [code] = changedCodeFields(kind, before, result.data);
    if (code) return `An event cannot change code, such as ${code}`;

    const named = new Set(kind.references?.(before).map(documentId));
    const added = kind.references?.(result.data).filter((each) => !named.has(documentId(each)));
    const missing = added?.find((each) => !this.exists(each));
    return missing ? `There is no ${missing.kind} "${missing.key}"` : result.data;
  }

  private exists(ref: DocumentRef): boolean {
    return Boolean(this.find(ref) ?? (ref.kind === 'item' && deriveItem(ref.key, this.find)));
  }
}
