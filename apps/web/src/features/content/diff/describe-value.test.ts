import { actionSchema, conditionSchema } from '@hotdrop/core/actions';
import { zoneSchema } from '@hotdrop/core/world';
import { expect, test } from 'vitest';
import { summariseAction, summariseCondition } from '../../actions/summaries';
import { describeField } from '../../forms/describe-field';
import { compareLines } from './compare-lines';
import { describeValue } from './describe-value';

test('a field that several variants have is described by its own', () => {
  const data = { onEnter: { actions: [{ type: 'pay' }, { type: 'status' }] } };
  const titleAt = (index: string) =>
    describeField(zoneSchema, ['onEnter', 'actions', index, 'amount'], data).title;
  expect([titleAt('0'), titleAt('1')]).toEqual(['Amount', 'By']);
});

test('target options read as one line each, without their defaults', () => {
  const options = zoneSchema.shape.options.parse([
    {
      label: 'Bin',
      conditions: [{ type: 'cooldown', seconds: 300, shared: 'bins' }],
      submenu: [
        { label: 'Search', distance: 1, actions: [{ type: 'give', item: 'coin', count: 2 }] },
      ],
    },
  ]);
  expect(describeValue(zoneSchema, ['options'], options)).toEqual([
    'Bin · Conditions (Once every 5 min for each character · Shared name: bins)',
    'Bin › Search · Distance: 1 · Actions (Give 2 × coin)',
  ]);
});

test('an entry with nothing filled in still has a summary', () => {
  const summaries = [
    ...actionSchema.options.map(({ shape }) => summariseAction({ type: shape.type.value })),
    ...conditionSchema.options.map(({ shape }) => summariseCondition({ type: shape.type.value })),
  ];
  expect(summaries.filter((summary) => /undefined|NaN/.test(summary))).toEqual([]);
});

test('an edit hides neither a duplicated entry nor a new order', () => {
  expect(compareLines(['a', 'b', 'c'], ['a', 'a', 'b', 'C'])).toEqual({
    gone: ['c'],
    come: ['a', 'C'],
    hidesNewOrder: false,
  });
  expect(compareLines(['a', 'b', 'c'], ['b', 'a', 'C']).hidesNewOrder).toBe(true);
});
