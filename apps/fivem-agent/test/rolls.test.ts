import { dropsOf, lootTableSchema } from '@hotdrop/core/loot';
import { expect, test } from 'vitest';
import { LootTables } from '../src/server/loot/tables';
import { fakeHost } from './fake-host';

const PAID = { ok: true };
const NO_ROOM = { ok: false, code: 'no_room' };

const TABLES = {
  purse: { entries: [{ item: 'coin', min: 1, max: 1_000_000 }], picks: 3 },
  bin: {
    entries: [
      { item: 'junk', weight: 1e9 },
      { item: 'gem', weight: 1e-9 },
    ],
    pity: { rarity: 'legendary', within: 2 },
  },
};

function rolling() {
  const listeners = [];
  const content = {
    get: (_kind, key) =>
      TABLES[key] && { data: lootTableSchema.parse({ label: key, ...TABLES[key] }) },
    onChange: (_kind, listener) => listeners.push(listener),
  };
  const tables = new LootTables(content, fakeHost().openJournal());

  /** Its payment waits until `end` gives the result. */
  function begin(keys, characterId = 'a') {
    const task = tables.rollFor(characterId, keys, function* (rolls) {
      return yield rolls.flatMap(dropsOf);
    });
    return { drops: task.next().value, end: (result) => task.next(result) };
  }
  function roll(result, ...rest) {
    const { drops, end } = begin(...rest);
    end(result);
    return drops;
  }
  return { begin, roll, publish: () => listeners.map((listener) => listener('purse')) };
}

const itemsOf = (drops) => drops.map(({ item }) => item).join();

test('loot stays rolled until it is paid out or its table changes', () => {
  const { roll, publish } = rolling();
  const first = roll(NO_ROOM, ['purse']);
  expect(roll(NO_ROOM, ['purse'], 'b')).not.toEqual(first);
  expect(roll(PAID, ['purse'])).toEqual(first);
  const second = roll(NO_ROOM, ['purse']);
  expect(second).not.toEqual(first);
  publish();
  expect(roll(PAID, ['purse'])).not.toEqual(second);
  expect(roll(PAID, ['purse', 'gone'])).toMatchObject({ code: 'unknown_loot_table' });
});

test('a guarantee is met once, however rolls are combined, refused or overlapped', () => {
  const { begin, roll } = rolling();
  expect(itemsOf(roll(PAID, ['bin', 'bin', 'bin']))).toBe('junk,gem,junk');

  expect(itemsOf(roll(NO_ROOM, ['bin', 'bin']))).toBe('gem,junk');
  expect(itemsOf(roll(PAID, ['bin']))).toBe('gem');
  expect(itemsOf(roll(PAID, ['bin', 'bin']))).toBe('junk,gem');

  const overlapping = [begin(['bin']), begin(['bin']), begin(['bin'])];
  expect(itemsOf(overlapping.flatMap(({ drops }) => drops))).toBe('junk,gem,junk');
  for (const { end } of overlapping) end({ ok: false, code: 'uncertain' });
  expect(itemsOf(roll(PAID, ['bin']))).toBe('gem');
});
