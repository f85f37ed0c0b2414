import * as z from 'zod';

export const STORE_DATABASES = ['Game', 'Auth'] as const;
export type StoreDatabase = (typeof STORE_DATABASES)[number];

export const MAX_STORE_PAGE = 100;
export const MAX_STORE_QUERY_CHARACTERS = 20_000;

const count = z.int().nonnegative();

export const storeIndexSchema = z.object({
  name: z.string(),
  keys: z.array(z.tuple([z.string(), z.literal([1, -1])])),
  unique: z.boolean(),
  /** Leaves out the documents that have none of its fields. */
  sparse: z.boolean(),
});
export type StoreIndex = z.output<typeof storeIndexSchema>;

export const storeCollectionSchema = z.object({
  database: z.enum(STORE_DATABASES),
  name: z.string(),
  count,
  /** Of its documents, as JSON. */
  bytes: count,
  /** The first is always that of `_id`. */
  indexes: z.array(storeIndexSchema),
});
export type StoreCollection = z.output<typeof storeCollectionSchema>;

/** JSON as it was typed. The agent reads it, and answers a mistake with a refusal. */
const jsonText = z.string().max(MAX_STORE_QUERY_CHARACTERS);

/** A find; with a `pipeline`, an aggregation, which ignores the other three texts. */
export const storeQuerySchema = z.object({
  database: z.enum(STORE_DATABASES),
  collection: z.string().max(100),
  query: jsonText.optional(),
  sort: jsonText.optional(),
  projection: jsonText.optional(),
  pipeline: jsonText.optional(),
  skip: count,
  limit: z.int().min(1).max(MAX_STORE_PAGE),
});
export type StoreQuery = z.output<typeof storeQuerySchema>;

export const storePageSchema = z.discriminatedUnion('ok', [
  z.object({
    ok: z.literal(true),
    documents: z.array(z.record(z.string(), z.unknown())),
    /** On all pages together. */
    total: count,
    /** The index that narrowed the search, or null if every document was read. */
    index: z.string().nullable(),
  }),
  z.object({ ok: z.literal(false), refusal: z.string() }),
]);
export type StorePage = z.output<typeof storePageSchema>;
