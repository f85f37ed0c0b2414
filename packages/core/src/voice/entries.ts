import * as z from 'zod';
import { actionsSchema } from '../actions/actions';
import { conditionsSchema } from '../actions/conditions';
import { MAX_QUANTITY } from '../actions/filling';
import { integer, keyOf, labelField, list, requiredText, shownAs } from '../content/fields';
import { partsOf, phraseProblem, placeholdersOf } from './phrase';

export const MAX_VOICE_ENTRIES = 100;
export const MAX_PHRASES = 50;

// The server fills these in, so no player may say them.
const RESERVED = ['source', 'player', 'price', 'reason'];

/** What is wrong with a phrase by itself, for an entry whose actions its values will feed. */
function staffPhraseProblem(phrase: string): string | undefined {
  const names = placeholdersOf(phrase);
  const reserved = names.find((name) => RESERVED.includes(name));
  if (reserved) return `{${reserved}} is filled in by the server. Use another name.`;
  const isPlain = (name: string) => /^[a-z_\d]+$/.test(name) && phrase.includes(`{${name}}`);
  if (!names.every(isPlain)) return 'Write a placeholder in small letters, such as {count}.';
  return phraseProblem(phrase);
}

/** A trade of "{amount} {item}" would quietly be for one. */
const hasIdleNumber = (phrase: string) =>
  partsOf(phrase).some(
    (part) => typeof part === 'object' && part.takes === 'number' && part.name !== 'count',
  );

export const repliesField = (title: string, description: string) =>
  list(requiredText(250, 'Enter a reply'), 20)
    .default(() => [])
    .meta(shownAs(title, description));

const tradeSchema = z.object({
  shop: keyOf('Shop', 'Choose a shop'),
  way: z.enum(['buy', 'sell']).default('buy').meta(shownAs('The player')),
});

const entryFields = z.object({
  label: labelField,
  phrases: list(z.string('Enter a phrase'), MAX_PHRASES)
    .min(1, 'Add a phrase')
    .meta(
      shownAs(
        'Phrases',
        'One to a line. {count} is a number, {item} an item, and any other {name} words.',
      ),
    ),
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
});

export type VoiceEntry = z.output<typeof entryFields>;
export type VoiceTrade = z.output<typeof tradeSchema>;

export function phraseProblemIn(
  { trade, items }: Pick<VoiceEntry, 'trade' | 'items'>,
  phrase: string,
): string | undefined {
  const own = staffPhraseProblem(phrase);
  if (own) return own;
  const namesItem = phrase.includes('{item}');
  if (!trade) {
    const isOpen = namesItem && items.length === 0;
    return isOpen ? 'Choose a shop, or the items that {item} can be.' : undefined;
  }
  if (hasIdleNumber(phrase)) return 'Use {count} for how many are traded.';
  const isClear = namesItem || items.length === 1;
  return isClear ? undefined : 'Put {item} in it, or list the one item that is traded.';
}

export const voiceEntrySchema = entryFields.check(({ value: entry, issues }) => {
  for (const [index, phrase] of entry.phrases.entries()) {
    const message = phraseProblemIn(entry, phrase);
    if (message) issues.push({ code: 'custom', input: phrase, path: ['phrases', index], message });
  }
});
