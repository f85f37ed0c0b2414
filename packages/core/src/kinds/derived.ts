import type { DocumentRef } from '../content/document';
import type { JsonObject } from '../content/json';
import type { Kind } from '../content/kind';
import { parseKnownFields } from '../content/validate';
import { itemKind } from '../items/kind';
import type { Item } from '../items/schema';
import { caseItem } from '../loot/case-item';
import { lootTableKind } from '../loot/kind';
import { packedKey, packItem, packKey } from '../packs/pack-item';

// Items that exist because of another document: an item's pack, and a lootbox's case.

/** Gives stored documents only, never derived ones. */
export type FindStored = (ref: DocumentRef) => JsonObject | null | undefined;

/** The key of the item that this document can bring about or alter. */
export function derivedKeyOf({ kind, key }: DocumentRef): string | undefined {
  if (kind === lootTableKind.name) return key;
  return kind === itemKind.name ? packKey(key) : undefined;
}

/** The other documents that `deriveItem` reads for this key. */
export function sourcesOfItem(key: string): DocumentRef[] {
  const packed = packedKey(key);
  const table = { kind: lootTableKind.name, key };
  return packed === undefined ? [table] : [{ kind: itemKind.name, key: packed }, table];
}

/** Undefined where the stored item stands as it is, or there is none. */
export function deriveItem(key: string, find: FindStored): Item | undefined {
  function read<Data extends JsonObject>(kind: Kind<Data>, name: string, needs?: string) {
    const stored = find({ kind: kind.name, key: name });
    // Most documents derive nothing, and are not worth parsing.
    if (!stored || (needs && !stored[needs])) return undefined;
    const parsed = parseKnownFields(kind, stored);
    return parsed.ok ? parsed.data : undefined;
  }
  const packed = packedKey(key);
  const content = packed === undefined ? undefined : read(itemKind, packed, 'pack');
  const pack = content && packItem(content, read(itemKind, key));
  if (pack) return pack;
  const table = read(lootTableKind, key, 'lootbox');
  if (!find({ kind: itemKind.name, key })) return table && caseItem(table);
  // Inventories offer a use only for an item that says it has one.
  const own = table?.lootbox?.usable ? read(itemKind, key) : undefined;
  return own && !own.usable ? { ...own, usable: true } : undefined;
}
