/** JSON in the resource's key-value store. Nothing is durable before `flush`. */
export const kvp = {
  read<Value>(key: string): Value | undefined {
    const text: string | null = GetResourceKvpString(key);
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
    SetResourceKvpNoSync(key, json);
  },

  remove(key: string): void {
    DeleteResourceKvpNoSync(key);
  },

  keys(prefix: string): string[] {
    return [...kvp.scan(prefix)];
  },

  /** Holds one of the server's 64 find handles until it ends. */
  *scan(prefix: string): Generator<string, void> {
    const handle = StartFindKvp(prefix);
    if (handle === -1) throw new Error('Other resources have used up all KVP find handles.');
    try {
      for (let key = FindKvp(handle); key; key = FindKvp(handle)) yield key;
    } finally {
      EndFindKvp(handle);
    }
  },

  flush(): void {
    FlushResourceKvp();
  },
};
