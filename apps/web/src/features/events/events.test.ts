import { eventChangeSchema } from '@hotdrop/core/events';
import { KINDS } from '@hotdrop/core/kinds';
import { describe, expect, test } from 'vitest';
import { exposedBy } from './exposure';
import { fieldLabel, fieldPathsOf, findFieldPath } from './field-paths';
import { summariseChange } from './wording';

describe('the fields that are offered', () => {
  test.each(KINDS)('for $name can all be named by a change', ({ name }) => {
    const changes = fieldPathsOf(name).map(({ path }) => ({
      type: 'field',
      kind: 'item',
      path,
      value: 1,
    }));
    expect(changes).not.toEqual([]);
    expect(changes.filter((change) => !eventChangeSchema.safeParse(change).success)).toEqual([]);
  });

  test('reach into lists and their variants', () => {
    expect(findFieldPath('lootTable', 'entries.3.max')).toMatchObject({ type: 'number' });
    expect(findFieldPath('item', 'stack')).toMatchObject({ type: 'flag' });
    expect(fieldLabel('lootTable', 'entries.3.max')).toBe('Entries › No. 4 › Most');
  });
});

test.each([
  [{ type: 'odds', rarity: 'epic', factor: 2 }, 'Odds of epic × 2 in all loot tables'],
  [
    { type: 'prices', keys: ['cafe'], items: ['tea'], percent: -25 },
    'Prices -25 % for item “tea” in shop “cafe”',
  ],
  [{ type: 'show', kind: 'npc', key: 'trader' }, 'Show NPC “trader”'],
  [
    { type: 'field', kind: 'item', path: 'weight', operation: 'add', value: 5 },
    'Weight +5 in all items',
  ],
])('%j reads as one line', (change, line) => {
  expect(summariseChange(eventChangeSchema.parse(change))).toBe(line);
});

describe('what only an event should show', () => {
  const trader = { kind: 'npc', key: 'trader' };
  const showing = { changes: [{ type: 'show', ...trader }] };
  const market = { key: 'market', published: showing, working: showing };
  const deletion = { kind: 'liveEvent', key: 'market', before: showing, after: null };

  test('is let out when its last event goes, or stops showing it', () => {
    expect(exposedBy([deletion], [market])).toEqual([trader]);
    expect(exposedBy([{ ...deletion, after: { changes: [] } }], [market])).toEqual([trader]);
    expect(exposedBy([deletion], [market, { ...market, key: 'fair' }])).toEqual([]);
    expect(exposedBy([deletion, { ...trader, before: {}, after: null }], [market])).toEqual([]);
  });

  test('is let out when it is published ahead of its event', () => {
    const drafted = [{ ...market, published: null }];
    const added = { ...trader, before: null, after: {} };
    expect(exposedBy([added], drafted)).toEqual([trader]);
    expect(exposedBy([added, { ...deletion, before: null, after: showing }], drafted)).toEqual([]);
  });
});
