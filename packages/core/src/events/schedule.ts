import * as z from 'zod';
import { isTimeZone, WEEKDAYS } from '../actions/time-window';
import { list, shownAs } from '../content/fields';
import { DAY_MS } from '../time';

export const REPEATS = ['never', 'daily', 'weekly', 'monthly'] as const;

const MOST_DAYS = { never: Infinity, daily: 1, weekly: 7, monthly: 28 };

/** What a clock on the wall shows, counted as if it were UTC. */
export const wallTime = (text: string) => Date.parse(`${text.padEnd(16, 'T00:00')}Z`);

function isReal(text: string): boolean {
  const time = wallTime(text);
  return Number.isFinite(time) && new Date(time).toISOString().startsWith(text);
}

const moment = (title: string) =>
  z
    .string('Enter a date and time')
    .refine(
      (text) => /^2\d{3}-\d\d-\d\dT\d\d:\d\d$/.test(text) && isReal(text),
      'Enter a date and time',
    )
    .meta(shownAs(title));

export const scheduleSchema = z
  .object({
    timeZone: z
      .string('Choose a time zone')
      .max(100)
      .refine(isTimeZone, 'Choose a time zone, such as Europe/Berlin')
      .default('UTC')
      .meta(shownAs('Time zone')),
    start: moment('Starts'),
    end: moment('Ends'),
    repeat: z.enum(REPEATS).default('never').meta(shownAs('Repeats')),
    days: list(z.enum(WEEKDAYS), 7)
      .default(() => [])
      .meta(shownAs('On', 'None means the day on which it first starts.')),
    until: z
      .string()
      .refine((text) => /^2\d{3}-\d\d-\d\d$/.test(text) && isReal(text), 'Enter a date')
      .optional()
      .meta(shownAs('Until', 'The last day on which it may start. Empty never ends.')),
  })
  .superRefine(({ start, end, repeat, until }, context) => {
    const refuse = (field: string, message: string) =>
      context.addIssue({ code: 'custom', path: [field], message });
    const days = (wallTime(end) - wallTime(start)) / DAY_MS;
    if (days <= 0) refuse('end', 'Must be after the start');
    if (days > MOST_DAYS[repeat]) refuse('end', 'The first time must end before it repeats');
    if (until && until < start.slice(0, until.length)) refuse('until', 'Is before the start');
  });

export type Schedule = z.output<typeof scheduleSchema>;
