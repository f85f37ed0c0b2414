import { expect, test } from 'vitest';
import { itemSchema } from '../items/schema';
import { lootTableSchema } from '../loot/schema';
import { Appraisal } from './appraisal';

function appraisalOf(items, tables = {}) {
  return new Appraisal({
    item: (key) => items[key] && itemSchema.parse({ label: key, ...items[key] }),
    table: (key) => tables[key] && lootTableSchema.parse({ label: key, ...tables[key] }),
    defaultValue: 7,
  });
}

test('a cheap pack is worth its servings, and a dear one its own value', () => {
  const gem = { value: 100, pack: { amount: 6 } };
  expect(appraisalOf({ gem, pack_gem: { value: 1 } }).item('pack_gem')).toBe(600);
  expect(appraisalOf({ gem, pack_gem: { value: 900 } }).item('pack_gem')).toBe(900);
  expect(appraisalOf({ gem }).item('pack_gem', { servings: 50 })).toBe(5000);
});

test('only what has no value counts as the default', () => {
  const appraisal = appraisalOf({ free: { value: 0 }, rock: {}, money: {} });
  expect(['free', 'rock', 'money'].map((key) => appraisal.item(key))).toEqual([0, 7, 1]);
  expect([...appraisal.unvalued]).toEqual(['rock']);
});

test('a case that can drop itself has a finite value', () => {
  const entries = [{ item: 'gem' }, { item: 'crate' }];
  const appraisal = appraisalOf({ gem: { value: 100 } }, { crate: { entries, lootbox: {} } });
  expect(appraisal.item('crate')).toBe(50);
});
