import { type DocumentRef, documentId } from '../content/document';
import { type JsonObject, jsonEquals } from '../content/json';
import type { Kind } from '../content/kind';
import {
  changedCodeFields,
  describeProblems,
  type Parsed,
  parseDocument,
  parseKnownFields,
} from '../content/validate';
import { deriveItem, type FindStored, findKind } from '../kinds';
import { type EventChange, reachOf } from './changes';
import { withOdds, withPrices, withValue } from './edits';
import { type KeyedEvent, shownBy } from './event';
import { MISSED_KINDS, REMAINDERS } from './remainders';

/** A change that was left out, since it would have broken this document. */
export type Skipped = DocumentRef & { event: string; reason: string };

/** Null data hides the document. Without data, the events leave it as it is. */
export type Overlaid = { data?: JsonObject | null; skipped: Skipped[] };

type Step = { event: string; change: EventChange; keys: Set<string> };

function edited(kind: Kind, data: JsonObject, change: EventChange): Parsed<JsonObject> {
  if (change.type === 'odds') return parseDocument(kind, withOdds(data, change));
  if (change.type === 'prices') return parseDocument(kind, withPrices(data, change));
  if (change.type !== 'field') return { ok: true, data };
  const exact = parseDocument(kind, withValue(data, change, 6));
  // For a field that takes only whole numbers.
  return exact.ok ? exact : parseDocument(kind, withValue(data, change, 0));
}

const existsIn = (find: FindStored, ref: DocumentRef) =>
  Boolean(find(ref) ?? (ref.kind === 'item' && deriveItem(ref.key, find)));

const knownReferences = new WeakMap<JsonObject, DocumentRef[]>();

/** Kept, since every loot table is looked at whenever one of them changes. */
function referencesIn(kind: Kind, data: JsonObject): DocumentRef[] {
  if (!knownReferences.has(data)) {
    const parsed = parseKnownFields(kind, data);
    knownReferences.set(data, (parsed.ok && kind.references?.(parsed.data)) || []);
  }
  return knownReferences.get(data) ?? [];
}

/** The last outcome for each stored document, so that one event's turn does not redo another's. */
const knownOutcomes = new WeakMap<JsonObject, { steps: Step[]; overlaid: Overlaid }>();

const areSame = (a: Step[], b: Step[]) =>
  a.length === b.length && a.every(({ change }, index) => change === b[index]?.change);

const byPriority = (a: KeyedEvent, b: KeyedEvent) =>
  a.data.priority - b.data.priority || (a.key < b.key ? -1 : 1);

/** What a set of running events does to the content under it. Agents and previews share it. */
export class EventOverlay {
  private readonly stepsByKind = new Map<string, Step[]>();
  private readonly hidden = new Map<string, DocumentRef>();
  private readonly results = new Map<string, Overlaid>();
  /** The kinds in which a document may change because it names a hidden one. */
  readonly dependentKinds: string[];

  /** `all` includes events that are not running, here or at all, and those that cannot be read. */
  constructor(
    all: Array<{ data: JsonObject }>,
    running: KeyedEvent[],
    private readonly find: FindStored,
  ) {
    for (const ref of all.flatMap(({ data }) => shownBy(data))) {
      this.hidden.set(documentId(ref), ref);
    }
    for (const { key, data } of [...running].sort(byPriority)) {
      for (const change of data.changes) this.add(key, change);
    }
    const isMissed = [...this.hidden.values()].some(({ kind }) => MISSED_KINDS.includes(kind));
    this.dependentKinds = isMissed ? [...REMAINDERS.keys()] : [];
  }

  /** Every document that it may change. */
  reach(keysOf: (kind: string) => string[]): DocumentRef[] {
    const steps = [...this.stepsByKind.values()].flat().map(({ change }) => reachOf(change));
    const wholeKinds = steps.filter(({ keys }) => keys.length === 0).map(({ kind }) => kind);
    const whole = [...new Set([...wholeKinds, ...this.dependentKinds])].map((kind) => ({
      kind,
      keys: keysOf(kind),
    }));
    const named = [...steps, ...whole].flatMap(({ kind, keys }) =>
      keys.map((key) => ({ kind, key })),
    );
    const refs = [...named, ...this.hidden.values()];
    return [...new Map(refs.map((ref) => [documentId(ref), ref])).values()];
  }

  /** Whether both are certain to make the same of this document. */
  agreesWith(other: EventOverlay, ref: DocumentRef): boolean {
    return (
      !REMAINDERS.has(ref.kind) &&
      this.hidden.has(documentId(ref)) === other.hidden.has(documentId(ref)) &&
      areSame(this.stepsFor(ref), other.stepsFor(ref))
    );
  }

  /** To be called when the content under it has changed. */
  forgetResults(): void {
    this.results.clear();
  }

  apply(ref: DocumentRef): Overlaid {
    const id = documentId(ref);
    if (!this.results.has(id)) {
      // Drafts may name each other in a circle.
      this.results.set(id, { skipped: [] });
      this.results.set(id, this.withoutHidden(ref, this.withSteps(ref)));
    }
    return this.results.get(id) ?? { skipped: [] };
  }

  /** The document as it is under the events. */
  readonly shown = (ref: DocumentRef): JsonObject | undefined => {
    const { data = this.find(ref) } = this.apply(ref);
    return data ?? undefined;
  };

  /** Whether it exists, but not under the events. That goes for packs and cases too. */
  readonly isGone = (ref: DocumentRef): boolean => {
    const isPlainlyThere =
      ref.kind === 'item' && this.find(ref) && !this.hidden.has(documentId(ref));
    return !isPlainlyThere && !existsIn(this.shown, ref) && existsIn(this.find, ref);
  };

  private add(event: string, change: EventChange): void {
    const { kind, keys } = reachOf(change);
    if (change.type === 'show') this.hidden.delete(documentId(change));
    if (change.type === 'hide') this.hidden.set(documentId(change), { kind, key: change.key });
    const step = { event, change, keys: new Set(keys) };
    this.stepsByKind.set(kind, [...(this.stepsByKind.get(kind) ?? []), step]);
  }

  private stepsFor({ kind, key }: DocumentRef): Step[] {
    return (this.stepsByKind.get(kind) ?? []).filter(
      ({ change, keys }) => !('key' in change) && (keys.size === 0 || keys.has(key)),
    );
  }

  private withSteps(ref: DocumentRef): Overlaid {
    const [kind, stored, steps] = [findKind(ref.kind), this.find(ref), this.stepsFor(ref)];
    const skipped: Skipped[] = [];
    if (stored && this.hidden.has(documentId(ref))) return { data: null, skipped };
    if (!stored || !kind || steps.length === 0) return { skipped };

    const known = knownOutcomes.get(stored);
    if (known && areSame(known.steps, steps)) return known.overlaid;

    const parsed = parseKnownFields(kind, stored);
    const original = parsed.ok ? parsed.data : undefined;
    let data = original;
    for (const { event, change } of steps) {
      const outcome = data ? this.change(kind, ref, data, change) : 'This version cannot read it';
      if (typeof outcome === 'string') skipped.push({ ...ref, event, reason: outcome });
      else data = outcome;
    }
    const overlaid = jsonEquals(data, original) ? { skipped } : { data, skipped };
    // What was left out may only have lacked another document.
    if (skipped.length === 0) knownOutcomes.set(stored, { steps, overlaid });
    return overlaid;
  }

  private withoutHidden(ref: DocumentRef, overlaid: Overlaid): Overlaid {
    const [kind, remainderOf] = [findKind(ref.kind), REMAINDERS.get(ref.kind)];
    const { data = this.find(ref) } = overlaid;
    if (!data || !kind || !remainderOf || this.dependentKinds.length === 0) return overlaid;
    const isAffected = referencesIn(kind, data).some(
      (each) => this.isGone(each) || (each.kind === kind.name && this.apply(each).data),
    );
    if (!isAffected) return overlaid;
    const left = remainderOf(data, { isGone: this.isGone, find: this.shown });
    return jsonEquals(left, data) ? overlaid : { ...overlaid, data: left };
  }

  /** The changed document, or why it stays as it is. */
  private change(
    kind: Kind,
    { key }: DocumentRef,
    before: JsonObject,
    change: EventChange,
  ): JsonObject | string {
    const result = edited(kind, before, change);
    if (!result.ok) return describeProblems(result.problems.slice(0, 3));
    // Whoever may edit events need not be trusted with code.
    const [code] = changedCodeFields(kind, before, result.data);
    if (code) return `An event cannot change code, such as ${code}`;

    const named = new Set(kind.references?.(before).map(documentId));
    const added = kind.references?.(result.data).filter((each) => !named.has(documentId(each)));
    const missing = added?.find((each) => !existsIn(this.find, each));
    if (missing) return `There is no ${missing.kind} "${missing.key}"`;

    const relative = (each: string) =>
      each === key
        ? result.data
        : kind.schema.safeParse(this.find({ kind: kind.name, key: each })).data;
    const problem = kind.nestingProblem?.(key, relative);
    return problem ? `It then ${problem}` : result.data;
  }
}
