import {
  type DocumentRef,
  documentId,
  jsonEquals,
  type LayerEdit,
  type LayeredContent,
  parseKnownFields,
} from '@hotdrop/core/content';
import {
  currentRun,
  DAY_MS,
  EventOverlay,
  isForServer,
  type KeyedEvent,
  LIVE_EVENT,
  liveEventKind,
  runsOf,
  type Skipped,
} from '@hotdrop/core/events';
import { describeDocument } from '@hotdrop/core/kinds';
import type { ContentProblems } from '../content/problems';

/** Works out the `event` layer from the clock and the layers under it. It is never stored. */
export class EventLayer {
  running: KeyedEvent[] = [];
  private readonly events = new Map<string, KeyedEvent>();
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
    for (const ref of events) {
      const parsed = parseKnownFields(liveEventKind, this.layers.beneathEvents(ref));
      if (parsed.ok) this.events.set(ref.key, { key: ref.key, data: parsed.data });
      else this.events.delete(ref.key);
      this.problems.set(ref, 'skipped', null);
    }
    if (events.length > 0) return this.reckon();
    return this.events.size > 0 ? this.editsFor(changed) : [];
  }

  /** The edits that bring the layer to this moment. */
  reckon(): LayerEdit[] {
    const now = Date.now();
    const all = [...this.events.values()];
    const ours = all.filter(({ data }) => isForServer(data, this.serverId));
    const turns = ours
      .flatMap(({ data }) => runsOf(data, { start: now, end: now + DAY_MS }))
      .flatMap(({ start, end }) => [start, end]);
    const end = Math.min(now + DAY_MS, ...turns.filter((time) => time > now));
    this.settled = { start: now, end };
    this.running = ours.filter(({ data }) => currentRun(data, now));

    this.overlay = new EventOverlay(all, this.running, (ref) => this.layers.beneathEvents(ref));
    this.skipped.clear();
    const keysOf = (wanted: string) =>
      this.layers.allRefs().flatMap(({ kind, key }) => (kind === wanted ? key : []));
    return this.editsFor([...this.layers.layerContents('event'), ...this.overlay.reach(keysOf)]);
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
