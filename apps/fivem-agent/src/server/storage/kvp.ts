/** Null deletes the key. */
type Change = [key: string, json: string | null];

/**
 * What a full disk has not taken, oldest first. Every later change waits behind it, so the disk
 * lacks only the newest ones, as after any crash.
 */
let backlog: Change[] = [];
const newestInBacklog = new Map<string, string | null>();

/** FiveM ignores a failed write, so only reading it back tells. */
function isTaken([key, json]: Change): boolean {
  if (json === null) DeleteResourceKvpNoSync(key);
  else SetResourceKvpNoSync(key, json);
  return GetResourceKvpString(key) === json;
}

function store(...change: Change): void {
  if (backlog.length === 0 && isTaken(change)) return;
  backlog.push(change);
  newestInBacklog.set(...change);
}

function retryBacklog(): void {
  const refused = backlog.findIndex((change) => !isTaken(change));
  if (refused > 0) backlog = backlog.slice(refused);
  if (refused !== -1) return;
  backlog = [];
  newestInBacklog.clear();
}

/** JSON in the resource's key-value store. Nothing is durable before `flush`. */
export const kvp = {
  read<Value>(key: string): Value | undefined {
    const waiting = newestInBacklog.get(key);
    const text: string | null = waiting === undefined ? GetResourceKvpString(key) : waiting;
    if (text === null) return undefined;
    try {
      return JSON.parse(text);
    } catch {
      throw new Error(`The stored value "${key}" is damaged. Restore the server's db folder.`);
    }
  },

  write(key: string, value: unknown): void {
    kvp.writeJson(key, JSON.stringify(value));
  },

  writeJson(key: string, json: string): void {
    store(key, json);
  },

  remove(key: string): void {
    store(key, null);
  },

  keys(prefix: string): string[] {
    return [...kvp.scan(prefix)];
  },

  /** Holds one of the server's 64 find handles until it ends. */
  *scan(prefix: string): Generator<string, void> {
    const handle = StartFindKvp(prefix);
    if (handle === -1) throw new Error('Other resources have used up all KVP find handles.');
    const waiting = new Map([...newestInBacklog].filter(([key]) => key.startsWith(prefix)));
    try {
      for (let key = FindKvp(handle); key; key = FindKvp(handle)) {
        if (!waiting.has(key)) yield key;
      }
    } finally {
      EndFindKvp(handle);
    }
    for (const [key, json] of waiting) if (json !== null) yield key;
  },

  get isBehind(): boolean {
    return backlog.length > 0;
  },

  /** False if the disk has not taken everything. The rest can still be read, and is kept. */
  flush(): boolean {
    if (backlog.length > 0) retryBacklog();
    FlushResourceKvp();
    return backlog.length === 0;
  },
};
