import { expect, test } from 'vitest';
import { servingsIn } from './servings';

test.each([
  [undefined, 6],
  [2, 2],
  [2.9, 2],
  [1e9, 1000],
  [0, undefined],
  [0.5, undefined],
  [-3, undefined],
  [Number.NaN, undefined],
  [Infinity, undefined],
  ['4', undefined],
  [[4], undefined],
])('%j servings in a pack of six count as %j', (servings, expected) => {
  expect(servingsIn({ servings }, 6)).toBe(expected);
});
