import * as z from 'zod';
import type { Deal } from '../actions/planning';
import { jsonObjectSchema, jsonSchema } from '../content/free-form';
import type { Grant } from '../inventory/types';
import type { FinalEntry } from './entries';

const name = z.string().max(200);
const count = z.int().positive();
const metadata = jsonObjectSchema.optional();

/** Something that was won. It stands by itself, so a later edit of its table cannot change it. */
export const dropSchema = z.discriminatedUnion('type', [
  z.object({ type: z.literal('item'), item: name, count, metadata }),
  z.object({ type: z.literal('money'), account: name, count }),
  z.object({
    type: z.literal('custom'),
    item: name,
    count,
    metadata,
    rewardType: name,
    /** The reward as its hook is told of it. */
    details: z.record(z.string(), jsonSchema.optional()),
  }),
]);

export type Drop = z.output<typeof dropSchema>;
export type CustomDrop = Extract<Drop, { type: 'custom' }>;

export function bonusDrops(entry: FinalEntry): Drop[] {
  if (entry.type === 'nothing') return [];
  const drops = (entry.bonus ?? []).map((grant): Drop => ({ type: 'item', ...grant }));
  if (entry.bonusCash) drops.push({ type: 'money', account: 'cash', count: entry.bonusCash });
  return drops;
}

export function itemGrants(drops: Drop[]): Grant[] {
  return drops.flatMap((drop) =>
    drop.type === 'item' ? [{ item: drop.item, count: drop.count, metadata: drop.metadata }] : [],
  );
}

export const customDrops = (drops: Drop[]) => drops.filter((drop) => drop.type === 'custom');

/** The deal with these items and this money added. Custom rewards are for their hooks. */
export function withDrops(deal: Deal, drops: Drop[]): Deal {
  const amounts = new Map(deal.rewards.map(({ account, amount }) => [account, amount]));
  for (const { account, count } of drops.filter((drop) => drop.type === 'money')) {
    amounts.set(account, (amounts.get(account) ?? 0) + count);
  }
  const rewards = [...amounts].map(([account, amount]) => ({ account, amount }));
  return { ...deal, grants: [...deal.grants, ...itemGrants(drops)], rewards };
}
