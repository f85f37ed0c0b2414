import { DocumentStore } from '../../src/document-store';

/** A store on a map. `reopen` starts another on what the first has written. */
export function memoryStore(disk = new Map()) {
  let ids = disk.size;
  const warnings = [];
  const store = new DocumentStore({
    storage: {
      entries: (prefix) =>
        [...disk.keys()]
          .filter((key) => key.startsWith(prefix))
          .sort()
          .map((key) => [key.slice(prefix.length), JSON.parse(disk.get(key))]),
      commit(writes) {
        for (const [key, value] of writes) {
          if (value) disk.set(key, JSON.stringify(value));
          else disk.delete(key);
        }
      },
    },
    withDeadline: (work) => work(),
    newId: () => `id${++ids}`,
    bytesOf: (text) => Buffer.byteLength(text),
    decodeVector: () => undefined,
  });
  const call = (method, params = {}) =>
    store.call('Game', method, { collection: 'things', ...params }, (text) => warnings.push(text));
  return {
    store,
    disk,
    warnings,
    call,
    all: () => call('find')[0],
    page: (texts) =>
      store.browse({ database: 'Game', collection: 'things', skip: 0, limit: 100, ...texts }),
    reopen: () => memoryStore(new Map(disk)),
  };
}

export function storeWith(...documents) {
  const made = memoryStore();
  made.call('insert', { documents });
  return made;
}
