import * as z from 'zod';

const count = z.int().min(1).max(1_000_000_000);
const name = z.string().max(300);

/** What a client may ask of the screen that the server has opened for it. */
export const screenRequestSchema = z.discriminatedUnion('type', [
  z.object({ type: z.literal('close') }),
  z.object({ type: z.enum(['buy', 'sell']), index: z.int().nonnegative(), count }),
  z.object({ type: z.literal('craft'), recipe: name, count }),
  z.object({ type: z.enum(['deposit', 'withdraw']), stackId: name, count }),
  z.object({
    type: z.literal('choose'),
    path: z.array(name).min(1).max(10),
    value: z.union([z.boolean(), z.number(), z.string().max(1000)]).nullish(),
  }),
  // `checkAnswers` takes anything, and says what is wrong where a schema would stay silent.
  z.object({ type: z.literal('submit'), button: z.int().nonnegative(), answers: z.unknown() }),
  z.object({ type: z.literal('placeLocation'), locationType: name }),
  z.object({ type: z.literal('removeLocation'), id: name }),
  z.object({ type: z.literal('setPermission'), grade: z.int(), permission: name, on: z.boolean() }),
]);

export type ScreenRequest = z.output<typeof screenRequestSchema>;
