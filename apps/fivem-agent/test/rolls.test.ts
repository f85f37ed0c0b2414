import { dropsOf, lootTableSchema } from '@hotdrop/core/loot';
import { expect, test } from 'vitest';
import { UnpaidRolls } from '../src/server/actions/rolls';
import { LootTables } from '../src/server/loot/tables';

test('loot stays rolled until it is paid out or its table changes', () => {
  const entries = [{ item: 'coin', min: 1, max: 1_000_000 }];
  const data = lootTableSchema.parse({ label: 'Purse', entries, picks: 3 });
  const listeners = [];
  const content = {
    get: (_kind, key) => (key === 'purse' ? { data } : undefined),
    onChange: (_kind, listener) => listeners.push(listener),
  };
  const journal = { read() {}, commit() {} };
  const rolls = new UnpaidRolls({ content, loot: new LootTables(content, journal) });
  const roll = (characterId = 'a') => rolls.of(characterId, ['purse']).flatMap(dropsOf);

  const first = roll();
  expect(roll()).toEqual(first);
  expect(roll('b')).not.toEqual(first);
  rolls.paid('a', ['purse']);
  const second = roll();
  expect(second).not.toEqual(first);
  for (const listener of listeners) listener('purse');
  expect(roll()).not.toEqual(second);
  expect(rolls.of('a', ['gone'])).toBeUndefined();
});
