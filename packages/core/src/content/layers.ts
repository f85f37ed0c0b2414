import { type Change, type DocumentRef, documentId, parseDocumentId } from './document';
import { type JsonObject, jsonEquals } from './json';

/**
 * From the bottom up. `retired` keeps the last definition of what vanished from all others.
 * `custom` holds items that scripts created, under the release because a released key wins.
 */
export const LAYERS = [
  'retired',
  'custom',
  'release',
  'preview',
  'event',
  'script',
  'derived',
] as const;

export type Layer = (typeof LAYERS)[number];
export type LiveLayer = Exclude<Layer, 'retired'>;
export type Resolved = { data: JsonObject; layer: Layer };

/** One edit to a layer. Null data hides the layers below; absent data uncovers them. */
export type LayerEdit = DocumentRef & { data?: JsonObject | null };

export type LayerOutcome = {
  /** Documents whose resolved state is now different. */
  changed: DocumentRef[];
  /** What entered the retired layer, or left it (null data), for the caller to store. */
  retirements: Change[];
};

const TOP_DOWN = LAYERS.filter((layer) => layer !== 'retired').reverse();
const BELOW_DERIVED = TOP_DOWN.filter((layer) => layer !== 'derived');
const BELOW_EVENTS = TOP_DOWN.slice(TOP_DOWN.indexOf('event') + 1);

/** The content that one server runs. */
export class LayeredContent {
  private readonly layers = new Map<Layer, Map<string, JsonObject | null>>();

  constructor(private readonly retires: (kind: string) => boolean) {}

  /** Fills a layer from storage, without retiring anything. */
  restore(layer: Layer, { data, ...ref }: Change): void {
    this.entriesOf(layer).set(documentId(ref), data);
  }

  resolve(ref: DocumentRef): Resolved | undefined {
    return this.topmost(ref, TOP_DOWN) ?? this.topmost(ref, ['retired']);
  }

  /** What derived documents are made from: neither another of them nor a retired one. */
  underived(ref: DocumentRef): JsonObject | undefined {
    return this.topmost(ref, BELOW_DERIVED)?.data;
  }

  /** What live events are laid over. */
  beneathEvents(ref: DocumentRef): JsonObject | undefined {
    return this.topmost(ref, BELOW_EVENTS)?.data;
  }

  inLayer(layer: Layer, ref: DocumentRef): JsonObject | null | undefined {
    return this.layers.get(layer)?.get(documentId(ref));
  }

  layerContents(layer: Layer): Change[] {
    return [...this.entriesOf(layer)].map(([id, data]) => ({ ...parseDocumentId(id), data }));
  }

  layerSize(layer: Layer): number {
    return this.entriesOf(layer).size;
  }

  allRefs(): DocumentRef[] {
    const ids = new Set([...this.layers.values()].flatMap((entries) => [...entries.keys()]));
    return [...ids].map(parseDocumentId);
  }

  /** In any layer. */
  keysOf(kind: string): string[] {
    const prefix = documentId({ kind, key: '' });
    const ids = [...this.layers.values()].flatMap((entries) =>
      [...entries.keys()].filter((id) => id.startsWith(prefix)),
    );
    return [...new Set(ids)].map((id) => id.slice(prefix.length));
  }

  edit(layer: LiveLayer, edits: LayerEdit[]): LayerOutcome {
    const outcome: LayerOutcome = { changed: [], retirements: [] };
    for (const { kind, key, data } of edits) {
      const ref = { kind, key };
      const before = this.resolve(ref);
      if (data === undefined) this.entriesOf(layer).delete(documentId(ref));
      else this.entriesOf(layer).set(documentId(ref), data);

      const retirement = this.updateRetirement(ref, before);
      if (retirement) outcome.retirements.push(retirement);
      const after = this.resolve(ref);
      if (before?.layer !== after?.layer || !jsonEquals(before?.data, after?.data)) {
        outcome.changed.push(ref);
      }
    }
    return outcome;
  }

  /** Drops a retired definition, once nobody holds the item any more. */
  forget(ref: DocumentRef): void {
    this.entriesOf('retired').delete(documentId(ref));
  }

  private topmost(ref: DocumentRef, layers: Layer[]): Resolved | undefined {
    const id = documentId(ref);
    for (const layer of layers) {
      const data = this.layers.get(layer)?.get(id);
      if (data !== undefined) return data ? { data, layer } : undefined;
    }
    return undefined;
  }

  private updateRetirement(ref: DocumentRef, before: Resolved | undefined): Change | null {
    const retired = this.entriesOf('retired');
    const now = this.resolve(ref);
    if (now && now.layer !== 'retired') {
      return retired.delete(documentId(ref)) ? { ...ref, data: null } : null;
    }
    if (now || !before || !this.retires(ref.kind)) return null;
    retired.set(documentId(ref), before.data);
    return { ...ref, data: before.data };
  }

  private entriesOf(layer: Layer): Map<string, JsonObject | null> {
    const entries = this.layers.get(layer) ?? new Map();
    this.layers.set(layer, entries);
    return entries;
  }
}
