import type { Json, JsonObject } from '../content/json';

export const DOCUMENT_METHODS = [
  'find',
  'findOne',
  'insert',
  'insertOne',
  'update',
  'updateOne',
  'delete',
  'deleteOne',
  'findOneAndUpdate',
  'count',
  'aggregate',
] as const;
export const INDEX_METHODS = ['createIndex', 'dropIndex', 'listIndexes'] as const;
export type StoreMethod = (typeof DOCUMENT_METHODS)[number] | (typeof INDEX_METHODS)[number];

/** What a callback gets after `true`. */
export type StoreAnswer = [result: Json, insertedIds?: Json[]];

/** Frozen all the way down, so that nothing can change it behind its indexes. */
export type StoredDocument = { body: JsonObject; bytes: number };

export type StoreWrite = [key: string, value: object | null];

export type StoreHost = {
  storage: {
    /** The values under a prefix, each with the rest of its key. */
    entries<Value extends object>(prefix: string): Array<[name: string, value: Value]>;
    /** All of the writes or none. */
    commit(writes: StoreWrite[]): void;
  };
  /** Throws if `work` takes too long. It may be cut off anywhere, so it must change nothing. */
  withDeadline<Result>(work: () => Result): Result;
  newId(): string;
  bytesOf(text: string): number;
  /** The fields of a value that is a Lua vector. */
  decodeVector(value: unknown): object | undefined;
};
