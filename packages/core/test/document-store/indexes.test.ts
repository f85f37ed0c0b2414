import fc from 'fast-check';
import { expect, test } from 'vitest';
import { memoryStore, storeWith } from './support';

const scalar = fc.constantFrom(0, 1, 2, 2.5, '1', 'x', '', true, false, null);
const flat = fc.oneof(scalar, scalar, fc.array(scalar, { maxLength: 3 }));
const nested = fc.record({ c: flat }, { noNullPrototype: true });
const value = fc.oneof(flat, flat, nested, fc.array(fc.oneof(nested, flat), { maxLength: 2 }));
const document = fc.record({ a: value, b: value }, { requiredKeys: [] });
const path = fc.constantFrom('a', 'a', 'b', 'a.c', 'a.0');
const comparison = fc.oneof(
  flat,
  fc.record({ $gte: fc.constantFrom(0, 1, ''), $lte: fc.constantFrom(1, 2, 'x') }),
  fc.record({ $in: fc.array(scalar, { maxLength: 3 }) }),
  fc.dictionary(fc.constantFrom('$gt', '$gte', '$lt', '$lte', '$ne'), scalar, { maxKeys: 2 }),
);
const clauses = fc.dictionary(path, comparison, { minKeys: 1, maxKeys: 2 });
const query = fc.oneof(clauses, fc.record({ $and: fc.tuple(clauses, clauses) }));
const index = fc.record({
  keys: fc
    .uniqueArray(path, { minLength: 1, maxLength: 2 })
    .map((paths) => paths.map((each) => [each, 1])),
  options: fc.record({ sparse: fc.boolean() }),
});
const step = fc.oneof(
  fc.tuple(fc.constant('insertOne'), fc.record({ document })),
  fc.tuple(
    fc.constantFrom('update', 'updateOne'),
    fc.record({ query, update: fc.record({ $set: document }) }),
  ),
  fc.tuple(fc.constantFrom('deleteOne', 'find', 'findOne', 'count'), fc.record({ query })),
  fc.tuple(
    fc.constant('aggregate'),
    fc.record({ aggregate: fc.tuple(fc.record({ $match: query })) }),
  ),
);

test('every answer is the same with and without an index, also after a restart', () => {
  let narrowed = 0;
  const scenario = fc.record({
    documents: fc.array(document, { minLength: 12, maxLength: 20 }),
    indexes: fc.uniqueArray(index, {
      minLength: 3,
      maxLength: 3,
      selector: ({ keys }) => `${keys}`,
    }),
    steps: fc.array(step, { minLength: 6, maxLength: 10 }),
    queries: fc.array(query, { minLength: 8, maxLength: 8 }),
  });
  fc.assert(
    fc.property(scenario, ({ documents, indexes, steps, queries }) => {
      const [plain, indexed] = [storeWith(...documents), storeWith(...documents)];
      for (const each of indexes) indexed.call('createIndex', each);
      for (const each of steps) expect(indexed.call(...each)).toEqual(plain.call(...each));

      const restarted = indexed.reopen();
      for (const each of queries) {
        const texts = { query: JSON.stringify(each) };
        const page = indexed.page(texts);
        expect(page.documents).toEqual(plain.page(texts).documents);
        expect(restarted.page(texts)).toEqual(page);
        if (page.index && page.total > 0) narrowed += 1;
      }
    }),
    { seed: 10, numRuns: 60 },
  );
  expect(narrowed).toBeGreaterThan(40);
});

test('a lookup takes the index that leaves the fewest documents', () => {
  const { call, page } = storeWith(...[1, 2, 3, 4].map((n) => ({ _id: n, a: 1, b: n, c: [0, 9] })));
  for (const keys of [{ a: 1 }, [{ a: 1 }, { b: -1 }], { c: 1 }]) call('createIndex', { keys });
  const used = (query) => page({ query: JSON.stringify(query) });
  expect(used({ _id: 2, a: 1 })).toMatchObject({ index: '_id_', total: 1 });
  expect(used({ a: 1, b: { $gt: 2 } })).toMatchObject({ index: 'a_1_b_-1', total: 2 });
  expect(used({ c: { $gt: 3, $lt: 5 } })).toMatchObject({ index: 'c_1', total: 4 });
  expect(used({ b: 2 })).toMatchObject({ index: null, total: 1 });
});

test('a unique index judges a write as a whole, and outlives a restart', () => {
  const first = storeWith({ seat: 1 }, { seat: 2 });
  const unique = { keys: { seat: 1 }, options: { unique: true } };
  first.call('createIndex', unique);
  const { call, all } = first.reopen();
  expect(call('createIndex', unique)).toEqual(['seat_1']);
  expect(() => call('createIndex', { keys: { seat: 1 } })).toThrow('Drop it first');

  expect(call('update', { query: {}, update: { $inc: { seat: 1 } } })).toEqual([2]);
  expect(() => call('update', { query: {}, update: { $set: { seat: 7 } } })).toThrow('duplicate');
  expect(() => call('insert', { documents: [{ seat: 8 }, { seat: [9, 3] }] })).toThrow('[3]');
  expect(() => call('insert', { documents: [{}, {}] })).toThrow('[null]');
  expect(all().map(({ seat }) => seat)).toEqual([2, 3]);

  call('dropIndex', { name: 'seat_1' });
  call('insert', { documents: [{}, {}] });
  expect(() => call('createIndex', unique)).toThrow('duplicate');
  call('createIndex', { ...unique, options: { unique: true, sparse: true } });
  expect(() => call('dropIndex', { name: '_id_' })).toThrow('cannot be dropped');
});

test('a collection without documents or indexes leaves nothing behind', () => {
  const { call, disk, store } = memoryStore();
  call('insertOne', { document: { _id: 'é' } });
  expect(store.collections()).toMatchObject([{ name: 'things', count: 1, bytes: 12 }]);
  call('delete', { query: [] });
  expect(disk.size).toBe(0);
});
