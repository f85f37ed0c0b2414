import { keySchema } from '@hotdrop/core/content';
import { itemCountSchema, moneyAmountSchema, spawnCountSchema } from '@hotdrop/core/protocol';
import { COMMAND_STATES } from '@hotdrop/db';
import * as z from 'zod';
import { commandFields, idInput } from '../../routers/inputs';
import { cancelGrant, grant, readGrant } from '../grants';
import { operation } from '../operation';
import { characterRef, time } from './schemas';

// Strict, so that a misspelt `count` is refused instead of giving one.
const gift = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('item'), key: keySchema, count: itemCountSchema.default(1) }),
  z.strictObject({
    type: z.enum(['pack', 'case']),
    key: keySchema.describe("The item that is in the pack, or the case's loot table."),
    count: spawnCountSchema.default(1),
  }),
  z.strictObject({
    type: z.literal('money'),
    account: z.string().min(1).max(50).describe('Such as `cash` or `bank`.'),
    amount: moneyAmountSchema,
  }),
]);

const idempotencyKey = z
  .string('Send this header, with a value that is unique to this grant')
  .regex(/^[ -~]{1,255}$/, 'Use 1 to 255 ASCII characters')
  .describe('Unique to this grant, such as an order and its line.');

const result = z.object({
  id: z.string(),
  state: z.enum(['awaiting_approval', 'rejected', ...COMMAND_STATES]),
  serverId: z.string(),
  characterId: z.string().nullable(),
  action: z.object({
    type: z.string().describe('`give` with an item and a count, or `giveMoney`.'),
    item: z.string().optional(),
    count: z.int().optional(),
    account: z.string().optional(),
    amount: z.int().optional(),
  }),
  reason: z.string(),
  problem: z.object({ code: z.string(), message: z.string() }).nullable(),
  createdAt: time,
  settledAt: time.nullable(),
});

const path = z.object({ id: idInput });

export const GRANT_OPERATIONS = [
  operation({
    id: 'createGrant',
    method: 'POST',
    path: '/grants',
    summary: 'Give an item, a pack, a case or money',
    description:
      'The same request with the same Idempotency-Key gives the same grant, however often and ' +
      'however late it is sent. Money takes `players.edit`, and the rest `players.give`.',
    needs: ['players.give', 'players.edit'],
    input: {
      header: z.object({ 'idempotency-key': idempotencyKey }),
      body: z.strictObject({ ...characterRef.shape, gift, reason: commandFields.reason }),
    },
    result,
    run: (app, actor, { header, body }) => grant(app, actor, header['idempotency-key'], body),
    pollAt: ({ id, state }) => (state === 'awaiting_approval' ? `/grants/${id}` : undefined),
  }),

  operation({
    id: 'getGrant',
    method: 'GET',
    path: '/grants/{id}',
    summary: 'Follow a grant',
    needs: ['players.give', 'players.edit'],
    input: { path },
    result,
    run: ({ db }, actor, input) => readGrant(db, actor, input.path.id),
  }),

  operation({
    id: 'cancelGrant',
    method: 'POST',
    path: '/grants/{id}/cancel',
    summary: 'Cancel a grant that still waits',
    needs: ['players.give', 'players.edit'],
    input: { path },
    result,
    run: (app, actor, input) => cancelGrant(app, actor, input.path.id),
  }),
];
