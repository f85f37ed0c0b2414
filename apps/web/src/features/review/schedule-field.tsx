import * as z from 'zod';
import { TextField } from '../forms/fields';

/** The text of a date and time input, which is in the browser's time zone. */
export const timeSchema = z
  .string('Choose a date and a time')
  .transform((text) => new Date(text).getTime())
  .refine(Number.isFinite, 'Choose a date and a time');

export function ScheduleField() {
  const { timeZone } = new Intl.DateTimeFormat().resolvedOptions();
  return (
    <TextField
      name="at"
      type="datetime-local"
      label="Goes out at"
      help={`In your time zone, ${timeZone.replaceAll('_', ' ')}. An edit before then cancels it.`}
      autoFocus
    />
  );
}
