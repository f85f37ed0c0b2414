import * as z from 'zod';
import { stackIdSchema } from '../inventory/types';

const name = z.string().max(200);
const count = z.int().positive();

/** With a serial or a stack's id, only that very item counts as the one that was given. */
const givenItemsSchema = z.object({
  item: name,
  count,
  serial: name.optional(),
  stackId: stackIdSchema.optional(),
});

export const moneyAmountsSchema = z.array(z.object({ account: name, count }));

const goodsSchema = z.object({ items: z.array(givenItemsSchema), money: moneyAmountsSchema });

/** Takes as much of what the command `grantId` gave as the character still carries. */
export const takeBackActionSchema = goodsSchema.extend({
  type: z.literal('takeBack'),
  grantId: z.string().max(100),
});

export type GivenItems = z.output<typeof givenItemsSchema>;
export type Goods = z.output<typeof goodsSchema>;
export type TakeBackAction = z.output<typeof takeBackActionSchema>;
