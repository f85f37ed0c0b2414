import type { DocumentRef } from '../../content/document';
import { list, requiredText } from '../../content/fields';
import { lootTableKind } from '../../loot/kind';

/**
 * The table of all items, which every generation type draws from. It is named after its file, so
 * that a message about its absence says what to import.
 */
export const POOL: DocumentRef = { kind: lootTableKind.name, key: 'rarity.json' };

export const groupNames = list(requiredText(100, 'Enter names in quotes'), 50)
  .transform((names) => [...new Set(names)])
  .optional();
