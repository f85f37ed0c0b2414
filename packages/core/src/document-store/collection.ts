import { type JsonObject, jsonEquals } from '../content/json';
import type { StoreIndex } from '../protocol/document-store';
import { conditionsOf } from './conditions';
import { IndexTree } from './index-tree';
import { requireWithin } from './limits';
import type { StoredDocument, StoreHost, StoreWrite } from './model';
import { toStored } from './values';

export const ID_INDEX: StoreIndex = {
  name: '_id_',
  keys: [['_id', 1]],
  unique: true,
  sparse: false,
};

/** What is known of a collection without reading it. The indexes are those besides `_id`'s. */
export type Summary = { count: number; bytes: number; indexes: StoreIndex[] };

/** Without a serial number it is an insert, and without `after` a delete. */
export type Change = { serial?: number; after?: StoredDocument };

export type Candidates = { serials: Iterable<number>; index: string | null };

/** Stores the summary in one record with the writes, or throws. */
type Save = (summary: Summary, writes: StoreWrite[]) => void;

/** One collection, whole in memory. Serial numbers keep its documents in the order of insertion. */
export class Collection {
  private readonly documents = new Map<number, StoredDocument>();
  private trees: IndexTree[];
  private lastSerial = 0;
  private bytes = 0;

  constructor(
    private readonly prefix: string,
    indexes: StoreIndex[],
    host: StoreHost,
    private readonly save: Save,
  ) {
    this.trees = [ID_INDEX, ...indexes].map((definition) => new IndexTree(definition));
    const stored = host.storage.entries<JsonObject>(prefix);
    stored.sort(([a], [b]) => Number(a) - Number(b));
    for (const [serial, body] of stored) this.put(Number(serial), toStored(body, host));
  }

  get indexes(): StoreIndex[] {
    return this.trees.map(({ definition }) => definition);
  }

  body(serial: number): JsonObject {
    const document = this.documents.get(serial);
    if (!document) throw new Error(`An index names the missing document ${serial}`);
    return document.body;
  }

  bodies(): JsonObject[] {
    return Array.from(this.documents.values(), ({ body }) => body);
  }

  /** Every match of the query is among them. They come from the index that leaves the fewest. */
  candidates(query: JsonObject): Candidates {
    const conditions = conditionsOf(query);
    let best: { found: Set<number>; index: string } | undefined;
    const uniqueFirst = [...this.trees].sort((a, b) => +b.definition.unique - +a.definition.unique);
    for (const tree of uniqueFirst) {
      const found = tree.candidates(conditions, best?.found.size ?? Number.POSITIVE_INFINITY);
      if (found) best = { found, index: tree.definition.name };
    }
    if (!best) return { serials: this.documents.keys(), index: null };
    return { serials: [...best.found].sort((a, b) => a - b), index: best.index };
  }

  /** Makes all of the changes, or throws and makes none. */
  write(changes: Change[]): void {
    if (changes.length === 0) return;
    let next = this.lastSerial;
    const numbered = changes.map(({ serial, after }) => ({ serial: serial ?? ++next, after }));
    const added = new Map<number, JsonObject>();
    const removed = new Map<number, JsonObject>();
    let { bytes } = this;
    for (const { serial, after } of numbered) {
      const before = this.documents.get(serial);
      if (before) removed.set(serial, before.body);
      if (after) added.set(serial, after.body);
      bytes += (after?.bytes ?? 0) - (before?.bytes ?? 0);
    }
    const count = this.documents.size + added.size - removed.size;
    requireWithin('collectionDocuments', count, 'documents in a collection');
    requireWithin('collectionBytes', bytes, 'bytes in a collection');
    if (added.size > 0) for (const tree of this.trees) tree.checkRoom(added, removed);

    this.save(
      { count, bytes, indexes: this.indexes.slice(1) },
      numbered.map(({ serial, after }) => [this.prefix + serial, after?.body ?? null]),
    );
    for (const { serial, after } of numbered) this.put(serial, after);
  }

  /** Asking again for an index that exists changes nothing, so a script can at every start. */
  createIndex(definition: StoreIndex): void {
    const { name, keys } = definition;
    const rival = this.indexes.find((each) => each.name === name || jsonEquals(each.keys, keys));
    if (rival && jsonEquals(rival, definition)) return;
    if (rival)
      throw new Error(`The index ${rival.name} has this name or these keys. Drop it first`);
    requireWithin('indexes', this.trees.length, 'indexes on a collection');

    const tree = new IndexTree(definition);
    const bodies = new Map(Array.from(this.documents, ([serial, { body }]) => [serial, body]));
    tree.checkRoom(bodies, new Map());
    for (const [serial, body] of bodies) tree.add(serial, body);
    this.useTrees([...this.trees, tree]);
  }

  dropIndex(name: string): void {
    if (name === ID_INDEX.name) throw new Error(`The index ${name} cannot be dropped`);
    const kept = this.trees.filter(({ definition }) => definition.name !== name);
    if (kept.length === this.trees.length) throw new Error(`There is no index ${name}`);
    this.useTrees(kept);
  }

  private useTrees(trees: IndexTree[]): void {
    const indexes = trees.slice(1).map(({ definition }) => definition);
    this.save({ count: this.documents.size, bytes: this.bytes, indexes }, []);
    this.trees = trees;
  }

  private put(serial: number, after: StoredDocument | undefined): void {
    const before = this.documents.get(serial);
    for (const tree of this.trees) {
      if (before && after && tree.isSameFor(before.body, after.body)) continue;
      if (before) tree.remove(serial, before.body);
      if (after) tree.add(serial, after.body);
    }
    if (after) this.documents.set(serial, after);
    else this.documents.delete(serial);
    this.bytes += (after?.bytes ?? 0) - (before?.bytes ?? 0);
    this.lastSerial = Math.max(this.lastSerial, serial);
  }
}
