import { type Item, itemSchema } from '../items/schema';
import type { LootTable } from './schema';

/** The item that opens a lootbox, for a catalogue that has none of that key. */
export function caseItem({ label, description, lootbox }: LootTable): Item | undefined {
  if (!lootbox) return undefined;
  const { usable, image, imageHash } = lootbox;
  const item = { label, description, image, imageHash, usable, stack: true, maxStack: 0 };
  return JSON.parse(JSON.stringify(itemSchema.parse(item)));
}
