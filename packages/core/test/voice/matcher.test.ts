import { describe, expect, test } from 'vitest';
import { createMatcher, MAX_SENTENCE_LENGTH, phraseProblem, placeholdersOf } from '../../src/voice';
import { readLabelled, score } from './score';

const named = (...names) => names.map((name) => ({ key: name.toLowerCase(), names: [name] }));
const items = named('Water', 'Burger');

/** Each phrase is a command of its own, and its id. */
const matcherOf = (phrases, vocabulary = { items }) =>
  createMatcher(
    phrases.map((phrase) => ({ id: phrase, phrases: [phrase] })),
    vocabulary,
  );

describe('model-labelled sentences', () => {
  test('none of the tuning set matches wrongly, and nearly all that should match do', () => {
    const { wrong, recall } = score(readLabelled(new URL('tuning.json', import.meta.url)));
    expect(wrong).toEqual([]);
    expect(recall).toBeGreaterThan(0.94);
  });

  // Never tune on these: the manual gives their figures as those of unseen sentences.
  test('the held-out set has a precision of at least 98 %', () => {
    const { precision, recall } = score(readLabelled(new URL('held-out.json', import.meta.url)));
    expect(precision).toBeGreaterThanOrEqual(0.98);
    expect(recall).toBeGreaterThan(0.85);
  });

  test('the scorer counts a wrong command, a wrong value and an unwanted match', () => {
    const buy = (values) => ({ id: 'buy', values });
    const labels = [
      buy({ count: 2, item: 'water' }),
      buy({ count: 3, item: 'water' }),
      buy({ item: 'water' }),
      { id: 'sell', values: { count: 2, item: 'water' } },
      null,
    ];
    const result = score({
      scenes: { shop: { items, commands: [{ id: 'buy', phrases: ['buy {count} {item}'] }] } },
      sentences: [
        ...labels.map((expected) => ({ scene: 'shop', text: 'buy two waters', expected })),
        ...Array(4).fill({ scene: 'shop', text: 'the usual', expected: labels[0] }),
      ],
    });
    expect(result).toMatchObject({ precision: 1 / 5, recall: 1 / 8 });
  });
});

test('the score falls from tier to tier', () => {
  const match = matcherOf(['open the shop', 'give me {count} {item}']);
  const matches = [
    'Open the shop!',
    'give me two waters please',
    'can I get two waters',
    'give me two wadders',
  ].map(match);
  expect(matches.map(({ tier }) => tier)).toEqual([1, 2, 3, 4]);
  expect(matches.map(({ score }) => score)).toEqual([1, 0.93, 0.81, 0.78]);
});

describe('a choice between commands', () => {
  test('goes to the phrase that spells out more', () => {
    const match = matcherOf(['buy {thing}', 'buy {item}', 'buy water']);
    expect(match('buy water, please').id).toBe('buy water');
    expect(match('buy a burger').id).toBe('buy {item}');
    expect(match('buy a house').id).toBe('buy {thing}');
  });

  test('is not made when two are as close', () => {
    const match = matcherOf(['give me {item}', 'buy {item}']);
    expect(match('I want water')).toBeUndefined();
    expect(match('can you give me water').id).toBe('give me {item}');
  });

  test('goes to the first that has the very same phrase', () => {
    expect(matcherOf(['Hello!', 'hello'])('hello').id).toBe('Hello!');
  });
});

describe('values', () => {
  test.each([
    ['nine hundred ninety-nine thousand and one', 999_001],
    ['two million three hundred thousand', 2_300_000],
    ['1.1k', 1100],
    ['$20.00', 20],
    ['０７', 7],
    ['४२', 42],
    ['zero', 0],
    ['one two', undefined],
    ['a thousand thousand', undefined],
    ['two thousand three thousand', undefined],
    ['1,00', undefined],
    ['-$5', undefined],
    ['minus five', undefined],
    ['.5', undefined],
    ['1e3', undefined],
    ['2-3', undefined],
    ['9'.repeat(20), undefined],
  ])('"%s" is the number %s', (words, amount) => {
    expect(matcherOf(['bet {amount}'])(`bet ${words}`)?.values.amount).toBe(amount);
  });

  test('a name that two items have names neither', () => {
    const twins = ['a', 'b'].map((key) => ({ key, names: ['Key', `${key} ring`] }));
    const match = matcherOf(['buy {item}'], { items: twins, isOpen: true });
    expect(match('buy key')).toBeUndefined();
    expect(match('buy b ring').values).toEqual({ item: 'b' });
  });

  test('words that could be divided in two ways are not', () => {
    const match = matcherOf(['send {thing} to {name}']);
    expect(match("Send flowers to O'Neil.").values).toEqual({ thing: 'flowers', name: "o'neil" });
    expect(match('send letter to mum to dad')).toBeUndefined();
  });

  test('an open vocabulary prefers its items, and takes other names but not other clauses', () => {
    const match = matcherOf(['buy {item}'], { items, isOpen: true });
    const itemOf = (sentence) => match(sentence)?.values.item;
    expect(itemOf('buy watter')).toBe('water');
    expect(itemOf('Can I buy a Fishing Rod, please?')).toBe('fishing rod');
    for (const sentence of [
      'buy two rods',
      'buy twenty one rods',
      'buy it',
      'buy water tomorrow',
      'I need help',
    ])
      expect(itemOf(sentence), sentence).toBeUndefined();
  });

  test('one item is found among thousands', () => {
    const parts = named(...Array.from({ length: 2000 }, (_, index) => `Spare Part ${index}`));
    const match = matcherOf(['buy {count} {item}'], { items: parts });
    expect(match('buy 2 sparre part 1999').values).toEqual({ count: 2, item: 'spare part 1999' });
  });
});

describe('any phrase', () => {
  test.each([
    'I want to go',
    'thank you, doctor',
    'never mind',
    'um momento',
    'the',
    'constructor',
    'İyi akşamlar',
    'Καλώς ήρθες',
    'ขอน้ำหน่อย',
    'שלום לך',
  ])('matches itself, in capitals and with manners too: %s', (phrase) => {
    const match = matcherOf([phrase]);
    expect(match(phrase.normalize('NFD'))).toMatchObject({ tier: 1, score: 1 });
    expect(match(`Hey, ${phrase.toUpperCase()}, please.`)).toMatchObject({ tier: 1 });
  });

  test.each([
    [' ?! ', 'needs a word'],
    ['buy {item', 'Braces'],
    ['buy {two words}', 'Braces'],
    ['{anything}', 'every sentence'],
    ['call {first} {last}', 'between {first} and {last}'],
    ['swap {item} for {item}', 'twice'],
    ['say {__proto__}', 'cannot be'],
    ['{a} 1 {b} 2 {c} 3 {d} 4 {e}', 'at most 4'],
    ['a'.repeat(121), 'at most 120'],
  ])('is left out if it has a problem: %s', (phrase, problem) => {
    expect(phraseProblem(phrase)).toContain(problem);
    expect(matcherOf([phrase])(phrase)).toBeUndefined();
  });

  test('lists its placeholders', () => {
    expect(placeholdersOf('send { count } {item} to {näme}')).toEqual(['count', 'item', 'näme']);
  });
});

test('hostile sentences match nothing, even against phrases that could divide them endlessly', () => {
  const match = matcherOf(['{a} x {b} x {c} x {d}', 'buy {count} {item}']);
  for (const piece of ['x ', 'um ', 'buy a ', '1,', '水', '\ud800', '\u0301', '__proto__ ', ' '])
    expect(match(piece.repeat(MAX_SENTENCE_LENGTH / piece.length)), piece).toBeUndefined();
  expect(match(`${'buy 2 waters'.padEnd(MAX_SENTENCE_LENGTH)} not`)).toBeUndefined();
});
