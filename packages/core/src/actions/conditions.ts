import * as z from 'zod';
import { balanceSchema } from '../characters/money';
import { flag, integer, keyOf, list, names, requiredText, shownAs, text } from '../content/fields';
import { itemAmountSchema } from '../items/amounts';
import { isTimeZone, WEEKDAYS } from './time-window';

const A_YEAR_IN_SECONDS = 366 * 24 * 60 * 60;

export const accountField = requiredText(50, 'Enter an account')
  .default('cash')
  .meta(shownAs('Account', 'cash, bank, or another that the framework has.'));

const not = flag().optional().meta(shownAs('The opposite', 'Passes when this is not so.'));
const someNames = (title: string) => names(100).min(1, 'Enter a name').meta(shownAs(title));
const grade = integer(0, 1_000_000);
const minGrade = grade.default(0).meta(shownAs('Lowest grade'));

const clockTime = (title: string) =>
  z
    .string('Enter a time')
    .regex(/^([01]\d|2[0-3]):[0-5]\d$/, 'Enter a time such as 21:30')
    .meta(shownAs(title));

function condition<Type extends string, Shape extends z.ZodRawShape>(
  type: Type,
  [title, help]: [string, string?],
  shape: Shape,
) {
  return z.object({ type: z.literal(type), ...shape }).meta(shownAs(title, help));
}

export const conditionSchema = z.discriminatedUnion(
  'type',
  [
    condition('job', ['Has a job'], { names: someNames('Jobs'), minGrade, not }),
    condition('gang', ['Is in a gang'], { names: someNames('Gangs'), minGrade, not }),
    condition('character', ['Is a certain character'], { ids: someNames('Character ids'), not }),
    condition('group', ['Is in any of these groups', 'Jobs, gangs or character ids.'], {
      names: someNames('Groups'),
      minGrade: grade.optional().meta(shownAs('Lowest grade', 'In the job or gang.')),
      not,
    }),
    condition('rankPermission', ['Has a gang rank permission'], {
      permission: requiredText(100, 'Enter a permission').meta(shownAs('Permission')),
      not,
    }),
    condition('ace', ['Has an ACE'], {
      ace: requiredText(200, 'Enter an ACE').meta(shownAs('ACE', 'Such as vip.gold.')),
      not,
    }),
    condition('items', ['Holds items', 'They are not taken.'], {
      items: list(itemAmountSchema, 50).min(1, 'Add an item').meta(shownAs('Items')),
      any: flag().default(false).meta(shownAs('Any one is enough')),
      not,
    }),
    condition('money', ['Has money', 'It is not taken.'], {
      account: accountField,
      amount: balanceSchema.meta(shownAs('At least')),
      not,
    }),
    condition('cooldown', ['Cooldown', 'Starts when the actions succeed, and outlasts restarts.'], {
      seconds: integer(1, A_YEAR_IN_SECONDS).meta(shownAs('Seconds')),
      per: z.enum(['character', 'server']).default('character').meta(shownAs('For each')),
      shared: text(100).optional().meta(shownAs('Shared name', 'Cooldowns of one name are one.')),
    }),
    condition('timeWindow', ['Time window', "By the real clock, not the game's."], {
      from: clockTime('From'),
      to: clockTime('Until'),
      days: list(z.enum(WEEKDAYS), 7)
        .default(() => [])
        .meta(shownAs('Days', 'None means every day.')),
      timeZone: text(100)
        .refine(isTimeZone, 'Enter a time zone such as Europe/Berlin')
        .optional()
        .meta(shownAs('Time zone', "Empty uses the game server's.")),
      not,
    }),
    condition('trait', ['The NPC has a trait', 'Fails where no NPC is involved.'], {
      trait: keyOf('Trait', 'Choose a trait'),
      not,
    }),
  ],
  'Choose a condition',
);

export const conditionsSchema = list(conditionSchema, 30)
  .default(() => [])
  .meta(shownAs('Conditions', 'All have to hold.'));

export type Condition = z.output<typeof conditionSchema>;
export type Cooldown = Extract<Condition, { type: 'cooldown' }>;
