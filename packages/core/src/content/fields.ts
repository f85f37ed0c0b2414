import * as z from 'zod';
import { keySchema } from './key';

// Building blocks for kinds' schemas, with messages that read well beside a form field.

export function text(maxLength: number) {
  return z.string('Enter text').max(maxLength, `Use at most ${maxLength} characters`);
}

export function requiredText(maxLength: number, whenMissing: string) {
  return z
    .string(whenMissing)
    .max(maxLength, `Use at most ${maxLength} characters`)
    .refine((value) => value.trim() !== '', whenMissing);
}

export function number(min: number, max: number) {
  return z
    .number('Enter a number')
    .min(min, `Use ${min.toLocaleString('en')} or more`)
    .max(max, `Use ${max.toLocaleString('en')} or less`);
}

export function integer(min: number, max: number) {
  return number(min, max).int('Enter a whole number');
}

export function flag() {
  return z.boolean('Choose true or false');
}

export function list<Item extends z.ZodType>(item: Item, maxLength: number) {
  return z.array(item, 'Enter a list').max(maxLength, `Use at most ${maxLength} entries`);
}

/** The label and help that forms and diffs show for a field. */
export function shownAs(title: string, description?: string) {
  return { title, description };
}

export const labelField = requiredText(200, 'Enter a label').meta(shownAs('Label'));

export const descriptionField = text(4000).default('').meta(shownAs('Description'));

/** The key of another document. */
export function keyOf(title: string, whenMissing: string) {
  return z.string(whenMissing).min(1, whenMissing).pipe(keySchema).meta(shownAs(title));
}

export function names(maxLength: number) {
  return list(requiredText(200, 'Enter a name'), maxLength);
}

export function colorField(title: string, description?: string) {
  return z
    .string('Enter a colour')
    .regex(/^#[0-9a-f]{6}$/i, 'Enter a colour such as #ffc500')
    .meta(shownAs(title, description));
}

/** The game's pages load nothing over plain HTTP. A client has no `URL` to check it with. */
export function httpsField(title: string, description?: string) {
  return text(2000)
    .regex(
      /^https:\/\/[^\s/"'<>\\]+(\/[^\s"<>\\]*)?$/,
      'Enter an address that starts with https://',
    )
    .meta(shownAs(title, description));
}

export const iconField = text(100)
  .optional()
  .meta(shownAs('Icon', 'A Font Awesome class, such as fas fa-car.'));
