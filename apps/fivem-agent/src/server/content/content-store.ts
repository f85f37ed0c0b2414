import {
  type ContentDocument,
  type DocumentRef,
  describeProblems,
  documentId,
  type JsonObject,
  jsonEquals,
  type Kind,
  type Layer,
  type LayerEdit,
  LayeredContent,
  type LiveLayer,
  parseDocumentId,
  parseKnownFields,
  unknownFields,
} from '@hotdrop/core/content';
import type { KeyedEvent } from '@hotdrop/core/events';
import { itemKind } from '@hotdrop/core/items';
import { derivedKeyOf, deriveItem, findKind } from '@hotdrop/core/kinds';
import { lootTableKind } from '@hotdrop/core/loot';
import type { Report } from '@hotdrop/core/protocol';
import { EventLayer } from '../events/event-layer';
import { guarded } from '../runtime/log';
import { Signal } from '../runtime/signal';
import type { Journal, Write } from '../storage/journal';
import { ContentProblems } from './problems';

// A derived item is stored so that it can retire even if a script's table brought it about.
const STORED_LAYERS: Layer[] = ['retired', 'custom', 'release', 'preview', 'derived'];
const IDENTITY_KEY = 'identity';

export type LiveDocument<Data> = { data: Data; layer: Layer; retired: boolean };

/** Makes the game match one document; undefined means that it is gone. */
export type Applier<Data> = (key: string, document: LiveDocument<Data> | undefined) => void;

/** What else goes into the same journal record as a change of content. */
export type Alongside = { writes?: Write[]; report?: Report };

const layerPrefix = (layer: Layer) => `content:${layer}:`;

function layerWrite(layer: Layer, { data, ...ref }: LayerEdit): Write {
  return [layerPrefix(layer) + documentId(ref), data === undefined ? null : { data }];
}

/** The content that this server runs: its layers, their cache, and who applies each kind. */
export class ContentStore {
  readonly layers = new LayeredContent((kind) => findKind(kind)?.retires ?? false);
  readonly problems = new ContentProblems();
  /** Told after the content has switched, whenever a live event has started or ended. */
  readonly eventTurns = new Signal('Following live events');
  private readonly events: EventLayer;
  private toldOfEvents: string[];
  private readonly live = new Map<string, Map<string, LiveDocument<JsonObject>>>();
  private readonly appliers = new Map<string, Array<(key: string) => void>>();

  /** Reads the cache synchronously, so that everything is defined before any player loads. */
  constructor(private readonly journal: Journal) {
    for (const layer of STORED_LAYERS) {
      for (const key of journal.keys(layerPrefix(layer))) {
        const data = journal.read<{ data: JsonObject | null }>(key)?.data ?? null;
        this.layers.restore(layer, {
          ...parseDocumentId(key.slice(layerPrefix(layer).length)),
          data,
        });
      }
    }
    const serverId = journal.read<{ serverId: string }>(IDENTITY_KEY)?.serverId;
    this.events = new EventLayer(this.layers, this.problems, serverId);
    const refs = this.layers.allRefs();
    const { writes } = this.editAbove(this.events.follow(refs), refs);
    if (writes.length > 0) journal.commit(writes);
    this.toldOfEvents = this.runningEvents.map(({ key }) => key);
    for (const ref of this.layers.allRefs()) this.interpret(ref);
  }

  get runningEvents(): KeyedEvent[] {
    return this.events.running;
  }

  get<Data extends JsonObject>(kind: Kind<Data>, key: string): LiveDocument<Data> | undefined {
    // Only what this kind's own schema returned is ever put under its name.
    return this.live.get(kind.name)?.get(key) as LiveDocument<Data> | undefined;
  }

  /** Whether this item exists only because a lootbox needs a case. */
  isBareCase(key: string): boolean {
    const isLootbox = this.get(lootTableKind, key)?.data.lootbox !== undefined;
    return isLootbox && !this.layers.underived({ kind: itemKind.name, key });
  }

  keysOf(kind: Kind): string[] {
    return [...(this.live.get(kind.name)?.keys() ?? [])];
  }

  /** Calls `applier` for each document of the kind: now, and whenever one changes. */
  applyWith<Data extends JsonObject>(kind: Kind<Data>, applier: Applier<Data>): void {
    const apply = (key: string) =>
      guarded(`Applying ${kind.name} "${key}"`, () => applier(key, this.get(kind, key)));
    this.onChange(kind, apply);
    for (const key of this.keysOf(kind)) apply(key);
  }

  onChange({ name }: Pick<Kind, 'name'>, listener: (key: string) => void): void {
    this.appliers.set(name, [...(this.appliers.get(name) ?? []), listener]);
  }

  /** Stores the edits in one record and switches to all of them before any applier runs. */
  edit(layer: LiveLayer, edits: LayerEdit[], { writes = [], report }: Alongside = {}): void {
    const own = this.editLayer(layer, edits);
    const above = this.editAbove(this.events.follow(edits), edits);
    this.journal.commit([...own.writes, ...above.writes, ...writes], report);
    this.switchTo([...own.changed, ...above.changed]);
  }

  /** Starts and ends the live events whose time has come. */
  followClock(): void {
    if (this.events.isOutOfDate) this.reckonEvents([]);
  }

  /** What the dashboard calls this server. Kept, as an event may be for chosen servers only. */
  identifyAs(serverId: string): void {
    if (serverId === this.events.serverId) return;
    this.events.serverId = serverId;
    this.reckonEvents([[IDENTITY_KEY, { serverId }]]);
  }

  /** Takes in the last definitions of items that this server has no trace of. */
  restoreRetired(documents: ContentDocument[]): void {
    const unknown = documents.filter((each) => !this.layers.resolve(each));
    for (const each of unknown) this.layers.restore('retired', each);
    if (unknown.length > 0) this.journal.commit(unknown.map((each) => layerWrite('retired', each)));
    this.switchTo(unknown);
  }

  /** Drops a retired definition that nobody holds any more. */
  forget(ref: DocumentRef): void {
    this.layers.forget(ref);
    this.journal.commit([layerWrite('retired', ref)]);
    this.switchTo([ref]);
  }

  private reckonEvents(alongside: Write[]): void {
    const { changed, writes } = this.editAbove(this.events.reckon(), []);
    if (writes.length + alongside.length > 0) this.journal.commit([...writes, ...alongside]);
    this.switchTo(changed);
  }

  /** Edits the layers that are worked out from the others, of which `beneath` have changed. */
  private editAbove(eventEdits: LayerEdit[], beneath: DocumentRef[]) {
    const events = this.editLayer('event', eventEdits);
    const derived = this.editLayer('derived', this.derivedFrom([...beneath, ...eventEdits]));
    return {
      changed: [...events.changed, ...derived.changed],
      writes: [...events.writes, ...derived.writes],
    };
  }

  private editLayer(layer: LiveLayer, edits: LayerEdit[]) {
    const { changed, retirements } = this.layers.edit(layer, edits);
    const stored = STORED_LAYERS.includes(layer)
      ? edits.map((edit) => layerWrite(layer, edit))
      : [];
    const retired = retirements.map(({ data, ...ref }) =>
      layerWrite('retired', { ...ref, data: data ?? undefined }),
    );
    return { changed, writes: [...stored, ...retired] };
  }

  /** The edits that bring packs and cases in line with these documents. */
  private derivedFrom(refs: DocumentRef[]): LayerEdit[] {
    const keys = refs.flatMap((ref) => {
      const derived = derivedKeyOf(ref);
      return derived === undefined ? [] : [ref.key, derived];
    });
    return [...new Set(keys)].flatMap((key) => {
      const ref = { kind: itemKind.name, key };
      const data = deriveItem(key, (source) => this.layers.underived(source));
      return jsonEquals(data, this.layers.inLayer('derived', ref)) ? [] : [{ ...ref, data }];
    });
  }

  private switchTo(changed: DocumentRef[]): void {
    for (const ref of changed) this.interpret(ref);
    for (const { kind, key } of changed) {
      for (const apply of this.appliers.get(kind) ?? []) apply(key);
    }
    const running = this.runningEvents.map(({ key }) => key);
    if (jsonEquals(running, this.toldOfEvents)) return;
    this.toldOfEvents = running;
    this.eventTurns.tell();
  }

  private interpret(ref: DocumentRef): void {
    const resolved = this.layers.resolve(ref);
    const { data, shortfall } = resolved ? readAsFarAsKnown(ref.kind, resolved.data) : {};
    const retired = resolved?.layer === 'retired';
    const ofKind = this.live.get(ref.kind) ?? new Map<string, LiveDocument<JsonObject>>();
    this.live.set(ref.kind, ofKind);
    if (resolved && data) ofKind.set(ref.key, { data, layer: resolved.layer, retired });
    else ofKind.delete(ref.key);
    const problem = shortfall && !retired ? `Update the agent. It ${shortfall}` : null;
    this.problems.set(ref, 'unsupported', problem);
  }
}

/** A newer dashboard may send kinds and fields that this agent stores but cannot run. */
function readAsFarAsKnown(
  name: string,
  stored: JsonObject,
): { data?: JsonObject; shortfall?: string } {
  const kind = findKind(name);
  if (!kind) return { shortfall: `does not know the kind "${name}".` };
  const parsed = parseKnownFields(kind, stored);
  if (!parsed.ok) return { shortfall: `cannot read this: ${describeProblems(parsed.problems)}` };
  const ignored = unknownFields(stored, parsed.data).join(', ');
  return { data: parsed.data, shortfall: ignored && `ignores these fields: ${ignored}` };
}
