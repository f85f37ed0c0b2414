import type { StoreCollection, StoreDatabase } from '../protocol/document-store';
import { Collection, ID_INDEX, type Summary } from './collection';
import { requireWithin } from './limits';
import type { StoreHost, StoreWrite } from './model';

const SUMMARIES = 'collection:';
const DOCUMENTS = 'collected:';

/** The collections of both databases. One exists while it has a document or an index. */
export class Catalogue {
  private readonly summaries: Map<string, Summary>;
  private readonly loaded = new Map<string, Collection>();

  constructor(private readonly host: StoreHost) {
    this.summaries = new Map(host.storage.entries<Summary>(SUMMARIES));
  }

  list(): StoreCollection[] {
    const sorted = [...this.summaries].sort(([a], [b]) => (a < b ? -1 : 1));
    return sorted.map(([id, { count, bytes, indexes }]) => {
      const [database, name] = id.split('/') as [StoreDatabase, string];
      return { database, name, count, bytes, indexes: [ID_INDEX, ...indexes] };
    });
  }

  /** Reads the collection, the first time. */
  open(database: StoreDatabase, name: string): Collection {
    const id = `${database}/${name}`;
    const known = this.loaded.get(id);
    if (known) return known;
    const indexes = this.summaries.get(id)?.indexes ?? [];
    const collection: Collection = new Collection(
      `${DOCUMENTS}${id}/`,
      indexes,
      this.host,
      (summary, writes) => this.save(id, collection, summary, writes),
    );
    if (this.summaries.has(id)) this.loaded.set(id, collection);
    return collection;
  }

  private save(id: string, collection: Collection, summary: Summary, writes: StoreWrite[]): void {
    const others = [...this.summaries].filter(([other]) => other !== id);
    const bytes = others.reduce((sum, [, other]) => sum + other.bytes, summary.bytes);
    requireWithin('collections', others.length + 1, 'collections');
    requireWithin('storeBytes', bytes, 'bytes in all collections together');

    const exists = summary.count > 0 || summary.indexes.length > 0;
    this.host.storage.commit([...writes, [SUMMARIES + id, exists ? summary : null]]);
    if (exists) {
      this.summaries.set(id, summary);
      this.loaded.set(id, collection);
    } else {
      this.summaries.delete(id);
      this.loaded.delete(id);
    }
  }
}
