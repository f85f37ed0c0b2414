import type { Action } from '../actions/actions';
import { fillActions, fillText } from '../actions/filling';
import type { VoiceEntry } from './entries';
import type { VoiceMatch } from './model';
import { placeholdersOf } from './phrase';

type Values = VoiceMatch['values'];

/** What a player asked of an entry. `values` hold an item's key, and `shown` its label. */
export type VoiceRequest = { count: number; item?: string; values: Values; shown: Values };

export type Reply = { text: string; quotesPlayer: boolean; givesReason: boolean };

// Staff decide what these can be. Any other placeholder holds something that a player chose.
const STAFFS_OWN = ['count', 'item', 'price', 'reason'];

/** Undefined if the count is not from 1 to the entry's most. */
export function requestOf(
  entry: VoiceEntry,
  said: Values,
  itemLabel: (key: string) => string | undefined,
): VoiceRequest | undefined {
  const count = Number(said.count ?? 1);
  if (!Number.isInteger(count) || count < 1 || count > entry.maxCount) return undefined;
  const onlyItem = entry.items.length === 1 ? entry.items[0] : undefined;
  const item = said.item === undefined ? onlyItem : String(said.item);
  const values = { ...said, count };
  if (item === undefined) return { count, values, shown: values };
  return {
    count,
    item,
    values: { ...values, item },
    shown: { ...values, item: itemLabel(item) ?? item },
  };
}

/** The names that an entry's actions can use. Its replies also have `{player}`. */
export function valueNames({ phrases, items, trade }: VoiceEntry): string[] {
  const implied = ['count', ...(items.length === 1 ? ['item'] : []), ...(trade ? ['price'] : [])];
  return [...new Set([...phrases.flatMap(placeholdersOf), ...implied])];
}

const blanksFor = (names: string[]) => Object.fromEntries(names.map((name) => [name, '']));

/** What only another of the entry's phrases would have said is left empty. */
export function actionsFor(entry: VoiceEntry, request: VoiceRequest, price = ''): Action[] {
  const blanks = { ...blanksFor(valueNames(entry)), ...(entry.trade && { price }) };
  return entry.actions.flatMap((action) => {
    const isRead = ['notify', 'say', 'progress'].includes(action.type);
    const values = isRead ? request.shown : request.values;
    return fillActions([action], { ...blanks, ...values }, request.count);
  });
}

/** One of those that these values fill completely, if there is any. `random` is from 0 to 1. */
export function pickReply(replies: string[], values: Values, random: number): Reply | undefined {
  const whole = replies.filter((reply) =>
    placeholdersOf(reply).every((name) => Object.hasOwn(values, name)),
  );
  const among = whole.length > 0 ? whole : replies;
  const reply = among[Math.floor(random * among.length)];
  if (reply === undefined) return undefined;
  const names = placeholdersOf(reply);
  return {
    text: fillText(reply, { ...blanksFor(names), ...values }),
    quotesPlayer: names.some((name) => !STAFFS_OWN.includes(name)),
    givesReason: names.includes('reason'),
  };
}
