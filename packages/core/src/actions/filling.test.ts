import fc from 'fast-check';
import { expect, test } from 'vitest';
import { actionsSchema } from './actions';
import { fillActions } from './filling';

const fill = (action, values, times = 1) =>
  fillActions(actionsSchema.parse([action]), values, times);
const command = (text, value) => fill({ type: 'command', command: text }, { value })[0].command;

test('a lone placeholder keeps its type, and a value is not filled in again', () => {
  const args = ['{age}', { line: '{name} is {age}, {other}' }];
  const [filled] = fill({ type: 'serverEvent', event: '{name}', args }, { age: 7, name: '{age}' });
  expect(filled).toMatchObject({ event: '{name}', args: [7, { line: '{age} is 7, {other}' }] });
});

test('whatever is typed stays one argument of the same command', () => {
  const typed = fc.string({ unit: fc.constantFrom(...'a ";\\\n\r#/{}[]%') });
  fc.assert(
    fc.property(typed, (value) => {
      expect(command('say {value} end', value)).toMatch(/^say (a+|"[^";\\\n\r{]*") end$/);
      expect(command('say "Hi {value}"', value)).toMatch(/^say "Hi [^";\\\n\r{]*"$/);
    }),
  );
  expect(command('{value} {source}', 'quit')).toBe('{value} {source}');
});

test('a quantity multiplies costs and rewards alike', () => {
  expect(fill({ type: 'pay', amount: 5 }, {}, 3)).toMatchObject([{ amount: 15 }]);
  expect(fill({ type: 'take', item: 'a', count: 2 }, {}, 3)).toMatchObject([{ count: 6 }]);
  expect(fill({ type: 'give', item: 'a' }, {}, 3)).toMatchObject([{ count: 3 }]);
  expect(fill({ type: 'rollLoot', table: 'a' }, {}, 3)).toHaveLength(3);
  for (const times of [0, -1, 1.5, 1001, Number.NaN]) {
    expect(() => fill({ type: 'pay', amount: 5 }, {}, times)).toThrow('A quantity');
  }
});
