import { describe, expect, it } from 'vitest';
import { parseDocument } from '../content';
import { shopSchema } from '../shops';
import {
  actionsFor,
  createUnderstander,
  explainMiss,
  phraseFrom,
  pickReply,
  plainSentence,
  requestOf,
  staffVoiceSchema,
  voiceEntrySchema,
  voiceKind,
} from './index';

const stall = shopSchema.parse({
  label: 'Stall',
  entries: [
    { item: 'water', price: 3 },
    { item: 'pizza_slice', price: 7 },
    { item: 'wire', buyPrice: 5 },
  ],
});
const LABELS = { water: 'Spring water', wire: 'Copper wire' };
const catalogue = { shop: () => stall, itemLabel: (key) => LABELS[key] };

const entry = (fields) => voiceEntrySchema.parse({ label: 'Entry', ...fields });
const order = entry({ label: 'Order', phrases: ['give me {count} {item}'], trade: { shop: 's' } });
const voice = (fields) => ({ label: 'Vendor', entries: [{ label: 'Entry', ...fields }] });

describe('the kind', () => {
  it.each([
    [{ phrases: ['I am {source}'] }, 'filled in by the server'],
    [{ phrases: ['give me {Count} rolls'] }, 'small letters'],
    [{ phrases: ['give me { count } rolls'] }, 'small letters'],
    [{ phrases: ['{anything}'] }, 'every sentence'],
    [{ phrases: ['give me {item}'] }, 'Choose a shop'],
    [{ phrases: ['a drink'], trade: { shop: 's' } }, 'Put {item} in it'],
    [{ phrases: ['give me {amount} {item}'], trade: { shop: 's' } }, 'Use {count}'],
  ])('refuses %j', (fields, message) => {
    expect(parseDocument(voiceKind, voice(fields))).toMatchObject({
      problems: [{ path: 'entries.0.phrases.0', message: expect.stringContaining(message) }],
    });
  });

  it('shows clients only who listens, and nothing once it is turned off', () => {
    const data = staffVoiceSchema.parse({ ...voice({ phrases: ['swordfish'] }), npcs: ['guard'] });
    expect(voiceKind.clientView?.(data)).toEqual({ npcs: ['guard'], zones: [] });
    expect(voiceKind.clientView?.({ ...data, enabled: false })).toBe(null);
  });

  it('counts what can be said as code only where it feeds code', () => {
    const codeOf = (command, fields = {}) => {
      const actions = [{ type: 'command', command }];
      const data = voice({ phrases: ['fetch {count} {car}'], actions, ...fields });
      return voiceKind.codeFields?.(staffVoiceSchema.parse(data));
    };
    const reworded = { phrases: ['bring {count} {car}'] };
    expect(codeOf('heal {source}', reworded)).toEqual(codeOf('heal {source}'));
    expect(codeOf('car {car}', reworded)).not.toEqual(codeOf('car {car}'));
    expect(codeOf('pay {count}', { maxCount: 99 })).not.toEqual(codeOf('pay {count}'));
    expect(codeOf('car {car}', { replies: ['Coming.'] })).toEqual(codeOf('car {car}'));
  });
});

describe('understanding', () => {
  it('knows an item by its label or key, and offers it only to entries that trade it', () => {
    const understand = createUnderstander([order], catalogue);
    const expected = { match: { values: { count: 2, item: 'water' } }, entries: [order] };
    expect(understand('give me two spring waters')).toMatchObject(expected);
    expect(understand('give me two waters')).toMatchObject(expected);
    expect(understand('give me 3 pizza slices')?.match.values.item).toBe('pizza_slice');
    expect(understand('give me two copper wires')).toMatchObject({ entries: [], label: 'Order' });
  });

  it('gives every entry that shares a phrase, in order', () => {
    const entries = [entry({ phrases: ['Open up!'] }), entry({ phrases: ['knock', 'open  up'] })];
    expect(createUnderstander(entries, catalogue)('open up')?.entries).toEqual(entries);
  });

  it.each([
    ['lovely weather', 'It shares no word with any phrase.'],
    ['give him trouble', 'the sentence lacks “me”.'],
    ['give me two helicopters', 'none of its items is named.'],
  ])('explains why "%s" misses', (sentence, why) => {
    expect(createUnderstander([order], catalogue)(sentence)).toBeUndefined();
    expect(explainMiss(sentence, [order], catalogue)).toContain(why);
  });

  it('learns a phrase with placeholders where the entry takes them', () => {
    const said = plainSentence('Chuck me THREE pizza slices, mate! {now}');
    expect(phraseFrom(said, order, catalogue)).toBe('chuck me {count} {item} mate now');
    expect(phraseFrom('three waters for the road', order, catalogue)).toBe(
      '{count} {item} for the road',
    );
    const learnt = { ...order, phrases: [...order.phrases, '{count} {item} for the road'] };
    expect(createUnderstander([learnt], catalogue)('three waters for the road')).toBeDefined();
    expect(phraseFrom(said, entry({ phrases: ['hello'] }), catalogue)).toBe(said);
  });
});

describe('answering', () => {
  const kit = entry({
    phrases: ['{count} {item} for {name}', 'kit'],
    items: ['water'],
    maxCount: 5,
    actions: [
      { type: 'pay', amount: 10 },
      { type: 'notify', text: '{count} {item} for {name}' },
      { type: 'serverEvent', event: 'sold', args: ['{count}', '{item}'] },
    ],
  });
  const actionsOn = (said) => {
    const request = requestOf(kit, said, catalogue.itemLabel);
    return request && actionsFor(kit, request);
  };

  it('multiplies by the count, and gives people labels and scripts keys', () => {
    expect(actionsOn({ count: 5, item: 'water', name: 'Ada' })).toMatchObject([
      { amount: 50 },
      { text: '5 Spring water for Ada' },
      { args: [5, 'water'] },
    ]);
    expect(actionsOn({})).toMatchObject([
      { amount: 10 },
      { text: '1 Spring water for ' },
      { args: [1, 'water'] },
    ]);
  });

  it.each([0, -1, 1.5, 6])('refuses a count of %d', (count) => {
    expect(actionsOn({ count })).toBeUndefined();
  });

  it("picks among the replies that it can fill, and marks a player's own words", () => {
    const replies = ['Hello, {name}.', '{count} it is.'];
    expect(pickReply(replies, { count: 2 }, 0)).toMatchObject({
      text: '2 it is.',
      quotesPlayer: false,
    });
    const picks = [0, 0.99].map((random) =>
      pickReply(replies, { count: 2, name: '{count}' }, random),
    );
    expect(picks).toMatchObject([
      { text: 'Hello, {count}.', quotesPlayer: true },
      { text: '2 it is.' },
    ]);
    expect(pickReply([], {}, 0)).toBeUndefined();
  });
});
