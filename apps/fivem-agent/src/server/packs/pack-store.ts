import type { JsonObject } from '@hotdrop/core/content';
import { type PlacedPack, packKey, placedPackHolder } from '@hotdrop/core/packs';
import { boundsAround, distance, isInBucket, SpatialIndex } from '@hotdrop/core/world';
import type { Movement } from '../inventory/operations';
import type { Spot } from '../places/presence';
import { Signal } from '../runtime/signal';
import type { Journal } from '../storage/journal';

const PREFIX = 'pack:';

/** `metadata` is what it had as an item, and has again when it is picked up. */
export type StoredPack = PlacedPack & { metadata?: JsonObject };

/** The placed pack's side of the ledger. Without `other`, it was made or destroyed where it lies. */
export function lineOf(
  { id, item, servings }: PlacedPack,
  delta: 1 | -1,
  other?: string,
): Movement {
  const line = { inventoryId: placedPackHolder(id), item: packKey(item), delta, other };
  return delta < 0 && !other ? { ...line, state: { metadata: { servings } } } : line;
}

/** The packs that lie in the world. Each change is stored and reported to the dashboard as one. */
export class PackStore {
  readonly changes = new Signal<[pack: PlacedPack]>('Showing a pack');
  private readonly byId = new Map<string, StoredPack>();
  private readonly byPlace = new SpatialIndex<StoredPack>();

  constructor(private readonly journal: Journal) {
    for (const [, pack] of journal.entries<StoredPack>(PREFIX)) this.index(pack);
  }

  get size(): number {
    return this.byId.size;
  }

  get(id: string): StoredPack | undefined {
    return this.byId.get(id);
  }

  all(): StoredPack[] {
    return [...this.byId.values()];
  }

  /** The nearest first. */
  around({ position, bucket }: Spot, metres: number): StoredPack[] {
    const away = (pack: PlacedPack) => distance(pack.position, position);
    return this.byPlace
      .search(boundsAround(position, metres))
      .map(({ value }) => value)
      .filter((pack) => isInBucket(pack, bucket) && away(pack) <= metres)
      .sort((a, b) => away(a) - away(b));
  }

  put(stored: StoredPack): void {
    const { metadata: _metadata, ...pack } = stored;
    this.index(stored);
    this.journal.commit([[PREFIX + pack.id, stored]], { packs: [{ id: pack.id, pack }] });
    this.changes.tell(pack);
  }

  remove(id: string): void {
    const pack = this.byId.get(id);
    this.byId.delete(id);
    this.byPlace.delete(id);
    this.journal.commit([[PREFIX + id, null]], { packs: [{ id, pack: null }] });
    if (pack) this.changes.tell(pack);
  }

  private index(pack: StoredPack): void {
    this.byId.set(pack.id, pack);
    this.byPlace.set(pack.id, boundsAround(pack.position, 0), pack);
  }
}
