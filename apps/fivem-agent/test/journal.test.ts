import fc from 'fast-check';
import { expect, test } from 'vitest';
import { serialise } from '../src/server/storage/record';
import { fakeHost } from './fake-host';

const ALL = { records: 1e6, characters: 1e9 };
const TOTAL = 1_000_000;

const coins = (journal, key, initial) => journal.read(key)?.coins ?? initial;

function moveOneCoin(journal) {
  const moved = coins(journal, 'to', 0) + 1;
  const from = coins(journal, 'from', TOTAL) - 1;
  journal.commit(
    [
      ['from', { coins: from }],
      ['to', { coins: moved }],
    ],
    { ledger: [{ delta: moved }] },
  );
}

test('a crash at any write keeps both sides of each move, all flushed ones, and their reports', () => {
  const life = fc.record({
    ticks: fc.array(fc.tuple(fc.nat(150), fc.boolean()), { maxLength: 4 }),
    crashAfter: fc.nat(700),
    keepUnflushed: fc.nat(500),
  });
  fc.assert(
    fc.property(fc.array(life, { minLength: 1, maxLength: 3 }), (lives) => {
      const host = fakeHost();
      const reported = new Set();
      const report = (journal) => {
        const { entries, upTo } = journal.readOutbox(ALL);
        for (const { ledger } of entries) reported.add(ledger[0].delta);
        journal.acknowledge(upTo);
      };

      for (const { ticks, crashAfter, keepUnflushed } of lives) {
        const journal = host.openJournal();
        let flushed = coins(journal, 'to', 0);
        host.crashAfter(crashAfter);
        try {
          for (const [moves, dashboardIsUp] of ticks) {
            for (let move = 0; move < moves; move++) moveOneCoin(journal);
            host.endTick();
            flushed = coins(journal, 'to', 0);
            if (dashboardIsUp) report(journal);
          }
        } catch (error) {
          expect(error.message).toBe('Crashed');
        }
        host.store.loseUnflushed(keepUnflushed);
        host.crashAfter(Number.POSITIVE_INFINITY);

        const recovered = host.openJournal();
        expect(coins(recovered, 'from', TOTAL) + coins(recovered, 'to', 0)).toBe(TOTAL);
        expect(coins(recovered, 'to', 0)).toBeGreaterThanOrEqual(flushed);
      }

      const last = host.openJournal();
      report(last);
      expect(reported.size).toBe(coins(last, 'to', 0));
      expect(host.store.keys('hotdrop', 'journal:').length).toBeLessThan(400);
    }),
  );
});

test('a deleted key stays deleted, before and after compaction', () => {
  const host = fakeHost();
  const journal = host.openJournal();
  const compact = () => {
    for (let move = 0; move < 200; move++) moveOneCoin(journal);
    host.endTick();
  };
  journal.commit([
    ['bag:a', {}],
    ['bag:b', {}],
  ]);
  compact();
  journal.commit([
    ['bag:a', null],
    ['bag:c', {}],
  ]);
  expect(host.openJournal().keys('bag:')).toEqual(['bag:b', 'bag:c']);
  expect(journal.read('bag:a')).toBeUndefined();
});

test('a record that is put together from its parts is the JSON of the whole', () => {
  const object = fc.dictionary(fc.string({ unit: 'binary' }), fc.jsonValue({ maxDepth: 1 }));
  const record = fc.record({
    run: fc.string(),
    at: fc.nat(),
    writes: fc.array(fc.tuple(fc.string({ unit: 'binary' }), fc.option(object)), { maxLength: 4 }),
    report: fc.option(object, { nil: undefined }),
  });
  fc.assert(
    fc.property(record, (each) => {
      expect(serialise(each).json).toBe(JSON.stringify(each));
    }),
  );
});

test('compaction stores the last value of a key, however the writes were grouped', () => {
  const host = fakeHost();
  const journal = host.openJournal();
  journal.commit([['purse', { coins: 1 }]]);
  journal.asOne(() => {
    journal.commit([['purse', { coins: 2 }]]);
    journal.commit([['purse', { coins: 3 }]]);
  });
  for (let move = 0; move < 200; move++) moveOneCoin(journal);
  host.endTick();
  expect(host.store.get('hotdrop', 'state:purse')).toBe('{"coins":3}');
});

test('a batch joins the reports of its commits, and leaves them as they were', () => {
  const journal = fakeHost().openJournal();
  const report = { ledger: [{ delta: 1 }] };
  journal.asOne(() => {
    for (let commit = 0; commit < 400; commit++) journal.commit([], report);
  });
  expect(journal.readOutbox(ALL).entries.map(({ ledger }) => ledger.length)).toEqual([400]);
  expect(report.ledger).toHaveLength(1);
});

test("a newer agent's storage, or a damaged record, stops the agent instead of being overwritten", () => {
  const host = fakeHost();
  host.store.write('hotdrop', 'journal:1', '{"run":');
  expect(host.openJournal).toThrow(/"journal:1" is damaged/);
  host.store.write('hotdrop', 'marks', '{"format":99}');
  expect(host.openJournal).toThrow(/written by a newer Hotdrop/);
});

test('a task that commits after every flush does not keep the others waiting', () => {
  const host = fakeHost();
  const journal = host.openJournal();
  function commitAgain() {
    moveOneCoin(journal);
    journal.afterFlush(commitAgain);
  }
  let hasRun = false;
  journal.afterFlush(commitAgain);
  journal.afterFlush(() => {
    hasRun = true;
  });
  host.endTick();
  expect(hasRun).toBe(false);
  host.endTick();
  expect(hasRun).toBe(true);
});
