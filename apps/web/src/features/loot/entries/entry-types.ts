import type { JsonObject } from '@hotdrop/core/content';
import { type LootEntry, lootEntrySchema } from '@hotdrop/core/loot';
import * as z from 'zod';
import { blankOf } from '../../forms/blank';

type EntryType = LootEntry['type'];

/** The fields that a new entry leaves to be filled in. */
const TO_FILL: Record<EntryType, JsonObject> = {
  item: { item: '' },
  money: {},
  custom: { item: '', rewardType: '' },
  table: { table: '' },
  nothing: {},
};

export const ENTRY_TYPES = lootEntrySchema.options.map((schema) => {
  const { type } = schema.shape;
  const { value } = type instanceof z.ZodDefault ? type.unwrap() : type;
  return { value, label: z.globalRegistry.get(schema)?.title ?? value, schema };
});

/** It keeps those fields of `earlier` that its type has too, but the value of what that dropped. */
export function entryOfType(wanted: string, earlier: JsonObject = {}): JsonObject {
  const found = ENTRY_TYPES.find(({ value }) => value === wanted);
  if (!found) throw new Error(`No entry has the type "${wanted}"`);
  const { value: type, schema } = found;
  const kept = Object.entries(earlier).filter(([name]) => name in schema.shape && name !== 'value');
  return { type, ...blankOf(schema, { ...TO_FILL[type], ...Object.fromEntries(kept), type }) };
}
