import {
  type DocumentRef,
  documentId,
  type JsonObject,
  jsonEquals,
  type LayerEdit,
  type LayeredContent,
  parseKnownFields,
} from '@hotdrop/core/content';
import {
  currentRun,
  EventOverlay,
  isForServer,
  type KeyedEvent,
  LIVE_EVENT,
  liveEventKind,
  MISSED_KINDS,
  runsOf,
  type Skipped,
} from '@hotdrop/core/events';
import { describeDocument } from '@hotdrop/core/kinds';
import { DAY_MS } from '@hotdrop/core/time';
import type { ContentProblems } from '../content/problems';

/** Works out the `event` layer from the clock and the layers under it. It is never stored. */
export class EventLayer {
  running: KeyedEvent[] = [];
  private readonly events = new Map<string, KeyedEvent>();
  /** Also those that this agent cannot read. */
  private readonly stored = new Map<string, { data: JsonObject }>();
  private readonly skipped = new Map<string, Skipped[]>();
  private overlay = new EventOverlay([], [], () => undefined);
  /** No event starts or ends within this. */
  private settled = { start: -Infinity, end: Infinity };

  constructor(
    private readonly layers: LayeredContent,
    private readonly problems: ContentProblems,
    public serverId: string | undefined,
  ) {}

  /** Also after the clock has been set back. */
  get isOutOfDate(): boolean {
    return Date.now() >= this.settled.end || Date.now() < this.settled.start;
  }

  /** The edits that the layer needs after these documents have changed beneath it. */
  follow(changed: DocumentRef[]): LayerEdit[] {
    const events = changed.filter(({ kind }) => kind === LIVE_EVENT);
    for (const ref of events) this.read(ref);
    if (events.length > 0) return this.reckon(changed);
    if (this.stored.size === 0) return [];

    this.overlay.forgetResults();
    // An item matters to loot tables and recipes only if it is hidden, and may have a pack.
    const mayBeMissed = changed.some((ref) =>
      ref.kind === 'item' ? this.overlay.apply(ref).data === null : MISSED_KINDS.includes(ref.kind),
    );
    const dependents = (mayBeMissed ? this.overlay.dependentKinds : []).flatMap((kind) =>
      this.layers.keysOf(kind).map((key) => ({ kind, key })),
    );
    return this.editsFor([...changed, ...dependents]);
  }

  /** The edits that bring the layer to this moment. Only what may differ is worked out again. */
  reckon(changed: DocumentRef[] = []): LayerEdit[] {
    const now = Date.now();
    const ours = [...this.events.values()].filter(({ data }) => isForServer(data, this.serverId));
    const turns = ours
      .flatMap(({ data }) => runsOf(data, { start: now, end: now + DAY_MS }))
      .flatMap(({ start, end }) => [start, end]);
    const end = Math.min(now + DAY_MS, ...turns.filter((time) => time > now));
    this.settled = { start: now, end };
    const running = ours.filter(({ data }) => currentRun(data, now));
    if (changed.length === 0 && jsonEquals(running, this.running)) return [];
    this.running = running;

    const before = this.overlay;
    const find = (ref: DocumentRef) => this.layers.beneathEvents(ref);
    this.overlay = new EventOverlay([...this.stored.values()], this.running, find);
    const reached = [before, this.overlay].flatMap((overlay) =>
      overlay.reach((kind) => this.layers.keysOf(kind)),
    );
    const differing = reached.filter((ref) => !this.overlay.agreesWith(before, ref));
    return this.editsFor([...changed, ...differing]);
  }

  private read(ref: DocumentRef): void {
    const data = this.layers.beneathEvents(ref);
    if (data) this.stored.set(ref.key, { data });
    else this.stored.delete(ref.key);
    const parsed = parseKnownFields(liveEventKind, data);
    if (parsed.ok) this.events.set(ref.key, { key: ref.key, data: parsed.data });
    else this.events.delete(ref.key);
    this.problems.set(ref, 'skipped', null);
  }

  private editsFor(refs: DocumentRef[]): LayerEdit[] {
    const distinct = new Map(
      refs.map(({ kind, key }) => [documentId({ kind, key }), { kind, key }]),
    );
    const edits = [...distinct].flatMap(([id, ref]) => {
      const { data, skipped } = this.overlay.apply(ref);
      if (skipped.length > 0) this.skipped.set(id, skipped);
      else this.skipped.delete(id);
      const current = this.layers.inLayer('event', ref);
      const isSame = (data === undefined) === (current === undefined) && jsonEquals(data, current);
      return isSame ? [] : [{ ...ref, data }];
    });
    this.reportSkipped();
    return edits;
  }

  private reportSkipped(): void {
    const all = [...this.skipped.values()].flat();
    for (const key of this.events.keys()) {
      const [first, ...more] = all.filter(({ event }) => event === key);
      const others = more.length > 0 ? ` and ${more.length} more` : '';
      const message =
        first && `It leaves out ${describeDocument(first)}${others}. ${first.reason}.`;
      this.problems.set({ kind: LIVE_EVENT, key }, 'skipped', message ?? null);
    }
  }
}
