import { type Change, type DocumentRef, documentId } from '@hotdrop/core/content';
import { type ContentChange, type Tightening, tighteningsOf } from '@hotdrop/core/recovery';
import type { Queries } from '@hotdrop/db';
import { applyFieldEdit, type FieldEdit } from '../content/drafts';
import { workingData } from '../content/rows';

// A lootbox is held as the item of its key.
const HELD_BY = {
  item: 'item',
  lootTable: 'item',
  inventorySize: 'preset',
  slotLayout: 'layout',
} as const;

const isHeld = (kind: string): kind is keyof typeof HELD_BY => Object.hasOwn(HELD_BY, kind);

async function measure({ holders }: Queries, { kind, key }: DocumentRef, tightening: Tightening) {
  const { what, above, concernsCopies: withCopies } = tightening;
  const servers = isHeld(kind)
    ? await holders.count({ by: HELD_BY[kind], key, above, withCopies })
    : [];
  const total = (field: 'holders' | 'inventories') =>
    servers.reduce((sum, each) => sum + each[field], 0);
  return { kind, key, what, holders: total('holders'), inventories: total('inventories') };
}

/** Documents as they are in the editor, after `edits`, and changes that have not been saved. */
type Publishing = { drafts: DocumentRef[]; edits: FieldEdit[]; changes: Change[] };

async function changesOf({ documents }: Queries, { drafts, edits, changes }: Publishing) {
  const rows = await documents.find([...drafts, ...changes].filter(({ kind }) => isHeld(kind)));
  const stored = new Map(rows.map((row) => [documentId(row), row]));
  const drafted = drafts.flatMap((ref) => {
    const row = stored.get(documentId(ref));
    const data = row && workingData(row);
    return row ? { ...ref, data: data ? edits.reduce(applyFieldEdit, data) : null } : [];
  });
  return [...drafted, ...changes].map(({ kind, key, data }): ContentChange => {
    const before = stored.get(documentId({ kind, key }))?.published ?? null;
    return { kind, key, before, after: data };
  });
}

/** Who holds something that this publish would affect, by the mirror. */
export async function publishImpact(queries: Queries, publishing: Publishing) {
  const measured = (await changesOf(queries, publishing)).flatMap((change) =>
    tighteningsOf(change).map((each) => measure(queries, change, each)),
  );
  const impact = await Promise.all(measured);
  return impact.filter(({ holders }) => holders > 0).sort((a, b) => b.holders - a.holders);
}
