import { type Change, type DocumentRef, documentId, type JsonObject } from '@hotdrop/core/content';
import { derivedKeyOf, deriveItem, type FindStored, sourcesOfItem } from '@hotdrop/core/kinds';
import type { DocumentRow, Queries } from '@hotdrop/db';

/** A document, and the others that can bring it about. */
export const originsOf = ({ kind, key }: DocumentRef): DocumentRef[] => [
  { kind, key },
  ...(kind === 'item' ? sourcesOfItem(key) : []),
];

export const existsIn = (find: FindStored, ref: DocumentRef) =>
  Boolean(find(ref) ?? (ref.kind === 'item' && deriveItem(ref.key, find)));

/** The pack or the case that this data brings about by itself. */
export function derivedFrom(
  source: DocumentRef,
  data?: JsonObject | null,
): DocumentRef | undefined {
  const key = derivedKeyOf(source);
  const alone: FindStored = (ref) => (documentId(ref) === documentId(source) ? data : undefined);
  return key !== undefined && deriveItem(key, alone) ? { kind: 'item', key } : undefined;
}

/** The content as it would be after a release. It knows only the documents that were loaded. */
export class Prospect {
  private readonly rows: Map<string, DocumentRow | undefined>;
  private readonly changed: Map<string, JsonObject | null>;

  constructor(
    readonly queries: Queries,
    readonly changes: Change[],
    changedRows: DocumentRow[],
  ) {
    this.rows = new Map(changedRows.map((row) => [documentId(row), row]));
    this.changed = new Map(changes.map((change) => [documentId(change), change.data]));
  }

  async load(refs: DocumentRef[]): Promise<void> {
    const unseen = refs.filter((ref) => !this.rows.has(documentId(ref)));
    for (const ref of unseen) this.rows.set(documentId(ref), undefined);
    for (const row of await this.queries.documents.find(unseen)) {
      this.rows.set(documentId(row), row);
    }
  }

  readonly isChanged = (ref: DocumentRef) => this.changed.has(documentId(ref));

  readonly before = (ref: DocumentRef) => this.rows.get(documentId(ref))?.published ?? undefined;

  readonly after = (ref: DocumentRef) =>
    this.isChanged(ref) ? (this.changed.get(documentId(ref)) ?? undefined) : this.before(ref);

  /** One that is not part of the release. */
  draftOf(ref: DocumentRef): JsonObject | undefined {
    return this.isChanged(ref) ? undefined : (this.rows.get(documentId(ref))?.draft ?? undefined);
  }
}
