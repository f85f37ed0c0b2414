const MB = 1_000_000;

export const STORE_LIMITS = {
  depth: 32,
  documentBytes: MB,
  collectionDocuments: 100_000,
  collectionBytes: 50 * MB,
  collections: 200,
  storeBytes: 200 * MB,
  writtenDocuments: 10_000,
  writtenBytes: 8 * MB,
  resultDocuments: 10_000,
  resultBytes: 4 * MB,
  indexes: 16,
  indexFields: 8,
  indexEntries: 500_000,
  indexEntriesOfDocument: 1000,
  listPosition: 100_000,
  stages: 50,
  steps: 5_000_000,
  milliseconds: 1000,
};

const grouped = (count: number) => String(count).replace(/\B(?=(\d{3})+$)/g, ',');

/** `what` reads on from the number, as in "documents in one write". */
export function requireWithin(limit: keyof typeof STORE_LIMITS, count: number, what: string): void {
  if (count <= STORE_LIMITS[limit]) return;
  throw new Error(`The limit is ${grouped(STORE_LIMITS[limit])} ${what}`);
}
