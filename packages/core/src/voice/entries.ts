import * as z from 'zod';
import { actionsSchema } from '../actions/actions';
import { conditionsSchema } from '../actions/conditions';
import { MAX_QUANTITY } from '../actions/filling';
import { integer, keyOf, labelField, list, requiredText, shownAs } from '../content/fields';

export const MAX_VOICE_ENTRIES = 100;
export const MAX_PHRASES = 50;
export const MAX_PHRASE_LENGTH = 200;

export const placeholdersIn = (text: string) =>
  Array.from(text.matchAll(/\{(\w+)\}/g), ([, name = '']) => name);

const withoutPlaceholders = (phrase: string) => phrase.replace(/\{\w+\}/g, ' ');

export const phraseSchema = requiredText(MAX_PHRASE_LENGTH, 'Enter a phrase')
  .refine(
    (phrase) => !/[{}]/.test(withoutPlaceholders(phrase)),
    'Write a placeholder as one word in braces, such as {count}',
  )
  .refine((phrase) => {
    const names = placeholdersIn(phrase);
    return new Set(names).size === names.length;
  }, 'Use each placeholder once')
  .refine(
    (phrase) => phrase.includes('{item}') || /[\p{L}\p{N}]/u.test(withoutPlaceholders(phrase)),
    'Add a word, or anything that is said would match',
  );

export const repliesField = (title: string, description: string) =>
  list(requiredText(250, 'Enter a reply'), 20)
    .default(() => [])
    .meta(shownAs(title, description));

const tradeSchema = z.object({
  shop: keyOf('Shop', 'Choose a shop'),
  way: z.enum(['buy', 'sell']).default('buy').meta(shownAs('The player')),
});

export const voiceEntrySchema = z
  .object({
    label: labelField,
    phrases: list(phraseSchema, MAX_PHRASES)
      .min(1, 'Add a phrase')
      .meta(shownAs('Phrases', '{count} is a number, {item} an item, and any other name words.')),
    replies: repliesField('Replies', 'One is picked, once the actions have succeeded.'),
    maxCount: integer(1, MAX_QUANTITY)
      .default(10)
      .meta(shownAs('Most at once', '{count} multiplies items, money and rolls. Unsaid, it is 1.')),
    trade: tradeSchema
      .optional()
      .meta(shownAs('Trade with a shop', "{item} is one of the shop's, on the shop's terms.")),
    items: list(keyOf('Item', 'Choose an item'), 200)
      .default(() => [])
      .meta(shownAs('Items', 'What {item} can be. With a shop, none means all of its items.')),
    conditions: conditionsSchema,
    actions: actionsSchema,
  })
  .check(({ value: { phrases, trade, items }, issues }) => {
    phrases.forEach((phrase, index) => {
      const refuse = (message: string) =>
        issues.push({ code: 'custom', input: phrase, path: ['phrases', index], message });
      const namesItem = phrase.includes('{item}');
      if (namesItem && !trade && items.length === 0) {
        refuse('Choose a shop, or the items that {item} can be');
      }
      if (!namesItem && trade && items.length !== 1) {
        refuse('Put {item} in it, or list the one item that is traded');
      }
    });
  });

export type VoiceEntry = z.output<typeof voiceEntrySchema>;
export type VoiceTrade = z.output<typeof tradeSchema>;
