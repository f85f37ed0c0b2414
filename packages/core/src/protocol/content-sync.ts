import * as z from 'zod';
import { jsonObjectSchema } from '../content/free-form';

export const MAX_RECEIPT_PROBLEMS = 500;

export const contentHeadSchema = z.object({
  release: z.int().nonnegative(),
  hash: z.string().regex(/^[0-9a-f]{32}$/),
});

// Kinds and fields stay open here: an agent stores and hashes those that it does not know.
const changeSchema = z.object({
  kind: z.string().regex(/^\w{1,50}$/),
  key: z.string().min(1).max(200),
  data: jsonObjectSchema.nullable(),
});

const transferSchema = z.discriminatedUnion('type', [
  z.object({ type: z.literal('changes'), from: contentHeadSchema, to: contentHeadSchema }),
  z.object({ type: z.literal('snapshot'), to: contentHeadSchema }),
  z.object({ type: z.literal('preview') }),
  // Last definitions of items that players may hold, for an agent that has lost its storage.
  z.object({ type: z.literal('retired') }),
]);

/** One part of a transfer. Nothing takes effect before the last part has arrived. */
export const contentPartSchema = z.object({
  transfer: transferSchema,
  index: z.int().nonnegative(),
  last: z.boolean(),
  changes: z.array(changeSchema),
});

export const receiptProblemSchema = z.object({
  kind: z.string().max(50),
  key: z.string().max(200),
  code: z.string().max(50),
  message: z.string().max(500),
});

/** What a server has stored and runs, and every document that it cannot run in full. */
export const receiptSchema = contentHeadSchema.extend({
  problems: z.array(receiptProblemSchema).max(MAX_RECEIPT_PROBLEMS),
  problemCount: z.int().nonnegative(),
  /** The keys of the live events that are running. */
  events: z.array(z.string().max(200)).optional(),
});

export const contentReplySchema = z.discriminatedUnion('status', [
  z.object({ status: z.literal('continue') }),
  z.object({ status: z.literal('applied'), receipt: receiptSchema }),
  z.object({ status: z.literal('mismatch'), message: z.string().max(500) }),
]);

export type ContentHead = z.output<typeof contentHeadSchema>;
export type Transfer = z.output<typeof transferSchema>;
export type ContentPart = z.output<typeof contentPartSchema>;
export type ContentReply = z.output<typeof contentReplySchema>;
export type Receipt = z.output<typeof receiptSchema>;
export type ReceiptProblem = z.output<typeof receiptProblemSchema>;
