import type { JsonObject } from '@hotdrop/core/content';
import { type LootTable, lootTableKind, lootTableSchema } from '@hotdrop/core/loot';
import type { Stage } from '../../server/api';
import { type Outputs, trpc } from '../api/client';

export type Tables = ReadonlyMap<string, LootTable | undefined>;

const parsed = new WeakMap<JsonObject, LootTable | undefined>();

/** Undefined if it is deleted or not valid. */
export function tableOf(data: JsonObject | null): LootTable | undefined {
  if (!data) return undefined;
  if (!parsed.has(data)) parsed.set(data, lootTableSchema.safeParse(data).data);
  return parsed.get(data);
}

export function nestedKeys(table: LootTable | undefined): string[] {
  return (table?.entries ?? []).flatMap((entry) => (entry.type === 'table' ? entry.table : []));
}

/** Asks for these tables and all that they nest. With `heldKey`, also for those that nest it. */
export function tablesQuery(stage: Stage, keys: string[], heldKey?: string) {
  const request = { kind: lootTableKind.name, stage, keys: [...new Set(keys)].sort(), heldKey };
  const enabled = keys.length > 0 || heldKey !== undefined;
  return trpc.content.relatives.queryOptions(request, { enabled });
}

export function tablesIn(answer: Outputs['content']['relatives'] | undefined): Tables {
  return new Map(answer?.documents.map(({ key, data }) => [key, tableOf(data)]));
}
