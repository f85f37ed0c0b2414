import { KvpLog, type KvpRecord, type KvpValue } from './log';

/** Not a literal, which V8 would make in its old space after a burst, keeping each value alive. */
class Unflushed {
  constructor(
    readonly resource: string,
    readonly key: string,
    readonly value: KvpValue | null,
    readonly previous: KvpValue | null,
  ) {}
}

/** The key-value database of a server. It outlives the server, so a test can restart on it. */
export class KvpStore {
  /** Every set and delete, synced or not. */
  writes = 0;
  /** Every time that the store waited for the disk: flushes and synced writes. */
  flushes = 0;
  /** While the disk is full, writes and deletes do nothing, and FiveM tells no script. */
  isFull = false;

  private readonly resources = new Map<string, Map<string, KvpValue>>();
  private readonly unflushed: Unflushed[] = [];
  private log: KvpLog | undefined;

  /** A store that is kept in a file, which is created if it is missing. */
  static open(file: string): KvpStore {
    const store = new KvpStore();
    const log = new KvpLog(file);
    for (const record of log.read()) store.apply(...record);
    log.rewrite(store.records());
    store.log = log;
    return store;
  }

  get unflushedWrites(): number {
    return this.unflushed.length;
  }

  get(resource: string, key: string): KvpValue | undefined {
    return this.resources.get(resource)?.get(key);
  }

  /** In byte order, which differs from JavaScript's order of strings. */
  keys(resource: string, prefix = ''): string[] {
    return [...(this.resources.get(resource)?.keys() ?? [])]
      .filter((key) => key.startsWith(prefix))
      .map((key) => ({ key, bytes: Buffer.from(key) }))
      .sort((first, second) => Buffer.compare(first.bytes, second.bytes))
      .map(({ key }) => key);
  }

  /** Readable at once and durable after the next flush. A null value deletes the key. */
  write(resource: string, key: string, value: KvpValue | null): void {
    this.writes++;
    if (this.isFull) return;
    this.unflushed.push(new Unflushed(resource, key, value, this.get(resource, key) ?? null));
    this.apply(resource, key, value);
  }

  flush(): void {
    this.flushes++;
    this.persist();
  }

  /** Forgets the unflushed writes but for the first few, as a write-ahead log cut short does. */
  loseUnflushed(keep = 0): void {
    for (const { resource, key, previous } of this.unflushed.splice(keep).reverse()) {
      this.apply(resource, key, previous);
    }
    this.close();
  }

  /** An orderly shutdown: nothing is lost and the file is released. The store stays usable. */
  close(): void {
    this.persist();
    this.log?.close();
  }

  private persist(): void {
    if (this.unflushed.length === 0) return;
    this.log?.append(this.unflushed.map(({ resource, key, value }) => [resource, key, value]));
    this.unflushed.length = 0;
  }

  private apply(resource: string, key: string, value: KvpValue | null): void {
    const values = this.resources.get(resource) ?? new Map<string, KvpValue>();
    this.resources.set(resource, values);
    if (value === null) values.delete(key);
    else values.set(key, value);
  }

  private records(): KvpRecord[] {
    return [...this.resources].flatMap(([resource, values]) =>
      [...values].map(([key, value]) => [resource, key, value] as const),
    );
  }
}
