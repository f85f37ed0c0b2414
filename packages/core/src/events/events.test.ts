import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { documentId } from '../content';
import { findKind } from '../kinds';
import { lootOdds, rarityChances } from '../loot';
import { DAY_MS } from '../time';
import {
  clashesOf,
  currentRun,
  EventOverlay,
  liveEventSchema,
  occurrencesIn,
  runsOf,
  scheduleSchema,
} from './index';

const YEAR = { start: Date.parse('2026-01-01T00:00Z'), end: Date.parse('2027-01-01T00:00Z') };
const EVENING = { start: '2026-03-01T18:00', end: '2026-03-01T20:00' };
const iso = (time) => new Date(time).toISOString().slice(5, 16);
const runs = (schedule) =>
  occurrencesIn(scheduleSchema.parse(schedule), YEAR).map(
    ({ start, end }) => `${iso(start)} ${iso(end)}`,
  );
const event = (key, changes, more = {}) => ({
  key,
  data: liveEventSchema.parse({ label: key, schedule: EVENING, changes, ...more }),
});

describe('a schedule', () => {
  const nightly = (start, end, until) =>
    runs({ timeZone: 'Europe/Berlin', repeat: 'daily', start, end, until });

  test('keeps to the clock on the wall when summer time starts', () => {
    expect(nightly('2026-03-28T02:30', '2026-03-28T05:00', '2026-03-30')).toEqual([
      '03-28T01:30 03-28T04:00',
      '03-29T01:30 03-29T03:00',
      '03-30T00:30 03-30T03:00',
    ]);
  });

  test('runs once in the hour that comes twice', () => {
    expect(nightly('2026-10-25T02:10', '2026-10-25T02:40', '2026-10-26')).toEqual([
      '10-25T00:10 10-25T00:40',
      '10-26T01:10 10-26T01:40',
    ]);
  });

  test("repeats on its weekdays, and on a short month's last day", () => {
    const weekly = { ...EVENING, repeat: 'weekly', until: '2026-03-08' };
    const days = (schedule) => runs(schedule).map((run) => run.slice(0, 5));
    expect(days(weekly)).toEqual(['03-01', '03-08']);
    expect(days({ ...weekly, days: ['Mon', 'Sat'] })).toEqual(['03-02', '03-07']);
    const monthly = { start: '2026-01-31T10:00', end: '2026-01-31T11:00', repeat: 'monthly' };
    expect(days({ ...monthly, until: '2026-04-30' })).toEqual(['01-31', '02-28', '03-31', '04-30']);
  });

  test.each([
    [{ end: '2026-03-01T18:00' }, 'end'],
    [{ start: '2026-02-30T18:00' }, 'start'],
    [{ end: '2026-03-03T18:00', repeat: 'daily' }, 'end'],
    [{ timeZone: 'Mars/Olympus' }, 'timeZone'],
    [{ until: '2026-02-01' }, 'until'],
  ])('refuses %j', (fields, path) => {
    expect(scheduleSchema.safeParse({ ...EVENING, ...fields }).error.issues[0].path).toEqual([
      path,
    ]);
  });

  test('gives the same answer for a moment as for the year around it', () => {
    const zones = [
      'Pacific/Kiritimati',
      'Pacific/Pago_Pago',
      'Australia/Lord_Howe',
      'America/St_Johns',
    ];
    for (const timeZone of zones) {
      const schedule = { ...EVENING, end: '2026-03-04T02:15', timeZone, repeat: 'weekly' };
      const { data } = event('a', [{ type: 'hide', kind: 'npc', key: 'a' }], { schedule });
      const all = runsOf(data, YEAR);
      const edge = fc.constantFrom(...all.slice(0, -1).flatMap(({ start, end }) => [start, end]));
      fc.assert(
        fc.property(edge, fc.constantFrom(-1, 0, DAY_MS), (time, shift) => {
          const at = time + shift;
          expect(currentRun(data, at)).toEqual(
            all.find(({ start, end }) => start <= at && at < end),
          );
        }),
      );
    }
  });

  test('a stop ends one run, even by a clock that is behind, and spares the next', () => {
    const stoppedAt = Date.parse('2026-03-01T19:00Z');
    const schedule = { ...EVENING, repeat: 'daily' };
    const { data } = event('a', [{ type: 'hide', kind: 'npc', key: 'a' }], { schedule, stoppedAt });
    expect(currentRun(data, stoppedAt - 60_000)).toBeUndefined();
    expect(currentRun(data, stoppedAt + DAY_MS)).toBeDefined();
    expect(runsOf(data, YEAR)[0].end).toBe(stoppedAt);
  });
});

const CONTENT = new Map(
  Object.entries({
    'item/tea': { label: 'Tea', weight: 5, maxStack: 5, events: {} },
    'lootTable/case': {
      label: 'Case',
      entries: [
        { item: 'tea', weight: 99.74 },
        { item: 'tea', weight: 0.26 },
      ],
    },
    'item/lantern': { label: 'Lantern', pack: { enabled: true } },
    'lootTable/gifts': { label: 'Gifts', entries: [{ item: 'pack_lantern' }] },
    'lootTable/mixed': {
      label: 'Mixed',
      entries: [{ item: 'tea' }, { item: 'lantern', groups: ['festive'] }],
    },
    'lootTable/chest': {
      label: 'Chest',
      lootbox: {},
      pity: { rarity: 'legendary' },
      entries: [
        { item: 'tea', weight: 90, bonus: [{ item: 'lantern' }, { item: 'tea' }] },
        { type: 'table', table: 'gifts', weight: 9, rarity: 'legendary' },
        { type: 'table', table: 'mixed', onlyGroups: ['festive'] },
      ],
    },
    'lootTable/blank': {
      label: 'Blank',
      lootbox: {},
      entries: [{ item: 'lantern' }, { type: 'nothing' }],
    },
    'recipe/lantern': {
      label: 'Lantern',
      benches: ['table'],
      ingredients: [{ item: 'tea' }],
      outputs: [{ item: 'lantern' }],
    },
    'shop/cafe': {
      label: 'Cafe',
      entries: [
        { item: 'tea', price: 10, buyPrice: 8 },
        { item: 'cup', price: 1 },
      ],
    },
  }).map(([id, data]) => [id, findKind(id.split('/')[0]).schema.parse(data)]),
);

function overlaid(id, running, all = running) {
  const [kind, key] = id.split('/');
  return new EventOverlay(all, running, (ref) => CONTENT.get(documentId(ref))).apply({ kind, key });
}

const field = (path, operation, value, kind = 'item') => ({
  type: 'field',
  kind,
  path,
  operation,
  value,
});

describe('an event', () => {
  test('doubles exactly the chance of a rarity, which stays that rarity', () => {
    const { data } = overlaid('lootTable/case', [
      event('a', [{ type: 'odds', rarity: 'legendary', factor: 2 }]),
    ]);
    expect(rarityChances(lootOdds('case', () => data))).toEqual(
      [0.9948, 0, 0, 0, 0.0052].map((chance) => expect.closeTo(chance, 9)),
    );
  });

  test('lowers prices without making anything free or worth selling back', () => {
    const { data } = overlaid('shop/cafe', [event('a', [{ type: 'prices', percent: -60 }])]);
    expect(data.entries).toMatchObject([{ price: 4, buyPrice: 4 }, { price: 1 }]);
  });

  test('builds on those of lower priority, and rounds only where it has to', () => {
    const half = event(
      'a',
      [field('weight', 'multiply', 0.5), field('maxStack', 'multiply', 0.5)],
      { priority: 1 },
    );
    const { data } = overlaid('item/tea', [half, event('b', [field('weight', 'add', 2)])]);
    expect(data).toMatchObject({ weight: 3.5, maxStack: 3 });
  });

  test.each([
    ['item/tea', field('weight', 'set', -1), /weight: Use 0 or more/],
    ['item/tea', field('colour', 'set', 'red'), /no such field/],
    ['item/tea', field('events.useServer', 'set', 'bank:rob'), /cannot change code/],
    ['lootTable/case', field('entries.*.item', 'set', 'ruby', 'lootTable'), /no item "ruby"/],
    ['lootTable/chest', field('entries.1.table', 'set', 'chest', 'lootTable'), /in a circle/],
    ['lootTable/chest', { type: 'odds', rarity: 'legendary', factor: 0 }, /nothing that rare/],
  ])('leaves out a change that would break %s: %j', (id, change, reason) => {
    expect(overlaid(id, [event('a', [change])])).toEqual({
      skipped: [expect.objectContaining({ event: 'a', reason: expect.stringMatching(reason) })],
    });
  });

  test('hides what it shows for as long as it does not run', () => {
    const shows = event('a', [{ type: 'show', kind: 'shop', key: 'cafe' }]);
    expect(overlaid('shop/cafe', [], [shows]).data).toBeNull();
    expect(overlaid('shop/cafe', [shows]).data).toBeUndefined();
  });

  test('hides what it shows even where it cannot be read', () => {
    const changes = [{ type: 'weather' }, { type: 'show', kind: 'shop', key: 'cafe' }];
    expect(overlaid('shop/cafe', [], [{ key: 'newer', data: { changes } }]).data).toBeNull();
  });
});

describe('what names a hidden item', () => {
  const festival = event('festival', [{ type: 'show', kind: 'item', key: 'lantern' }]);
  const left = (id) => overlaid(id, [], [festival]).data;

  test('drops everything else, without a guarantee that it cannot keep', () => {
    const chest = left('lootTable/chest');
    expect(chest.entries).toMatchObject([{ item: 'tea', bonus: [{ item: 'tea' }] }]);
    expect(lootOdds('chest', () => chest)).toMatchObject({ ok: true, pity: undefined });
  });

  test.each(['lootTable/gifts', 'lootTable/blank', 'recipe/lantern'])(
    'goes too if it has nothing else to give: %s',
    (id) => {
      expect(left(id)).toBeNull();
      expect(overlaid(id, [festival]).data).toBeUndefined();
    },
  );
});

test('two events clash only on the same field, server and time', () => {
  const sale = event('sale', [{ type: 'prices', items: ['tea'], percent: -10 }], {
    servers: ['one'],
  });
  const dearer = [field('entries.0.price', 'add', 1, 'shop')];
  const schedule = { start: '2026-02-01T19:00', end: '2026-02-01T21:00', repeat: 'weekly' };
  const others = [
    sale,
    event('meets', dearer, { schedule }),
    event('elsewhere', dearer, { servers: ['two'] }),
    event('later', dearer, { schedule: { start: EVENING.end, end: '2026-03-01T21:00' } }),
    event('otherField', [field('label', 'set', 'Sale', 'shop')]),
    event('otherItem', [{ type: 'prices', items: ['cup'], percent: 5 }]),
  ];
  expect(clashesOf(sale, others, YEAR)).toEqual([
    {
      other: 'meets',
      kind: 'shop',
      keys: [],
      path: 'entries.*.price',
      at: Date.parse('2026-03-01T19:00Z'),
    },
  ]);
});
