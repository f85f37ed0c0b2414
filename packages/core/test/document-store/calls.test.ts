import { expect, test } from 'vitest';
import { memoryStore, storeWith } from './support';

const cargo = (...counts) => ({ cargo: counts.map((n, id) => ({ id, n })) });

test.each([
  [{ meta: [] }, { $set: { 'meta.a.b': 1 }, $unset: [] }, { meta: { a: { b: 1 } } }],
  [{ tags: {} }, { $push: { tags: 'a' } }, { tags: ['a'] }],
  [{}, { $push: { top: { $each: [1, 3, 2], $sort: -1, $slice: 2 } } }, { top: [3, 2] }],
  [{ tags: [1, 1] }, { $addToSet: { tags: { $each: [1, 2, 2] } } }, { tags: [1, 1, 2] }],
  [cargo(1, 5), { $pull: { cargo: { n: { $gt: 2 } }, absent: 1 } }, cargo(1)],
  [
    { a: [1, 2], b: [1, 2] },
    { $pop: { a: 1 }, $pullAll: { b: [1] } },
    { a: [1], b: [2] },
  ],
  [
    { a: 2, b: 2, c: 2 },
    { $mul: { a: 3 }, $min: { b: 1 }, $max: { c: 1 } },
    { a: 6, b: 1, c: 2 },
  ],
  [{ a: 1, b: 1 }, { $rename: { a: 'x.y' }, $unset: { b: '' } }, { x: { y: 1 } }],
  [{}, { $set: { _id: 1, a: 1 }, $setOnInsert: { b: 1 } }, { a: 1 }],
  [{}, { $currentDate: { at: true } }, { at: expect.closeTo(Date.now() / 1000, -4) }],
  [cargo(1, 5), { $inc: { 'cargo.$[].n': 1 } }, cargo(2, 6)],
  [cargo(1, 5), { $inc: { 'cargo.$[big].n': 1 } }, cargo(1, 6)],
  [{ a: 2 }, [{ $set: { b: { $add: ['$a', 1] } } }], { a: 2, b: 3 }],
])('%j updated by %j', (before, update, after) => {
  const { call, all, reopen } = storeWith({ _id: 1, ...before });
  const options = { arrayFilters: [{ 'big.n': { $gt: 2 } }] };
  expect(call('updateOne', { query: [], update, options })).toEqual([1]);
  expect(all()).toEqual([{ _id: 1, ...after }]);
  expect(reopen().all()).toEqual(all());
});

test('$ is the element that the query matched', () => {
  const { call } = storeWith({ _id: 1, ...cargo(5, 5) });
  const [changed] = call('findOneAndUpdate', {
    query: { 'cargo.id': 1, 'cargo.n': 5 },
    update: { $inc: { 'cargo.$.n': -1 }, $set: { 'cargo.$.seen': true } },
    options: { returnDocument: 'after', projection: { _id: 0 } },
  });
  expect(changed.cargo).toEqual([
    { id: 0, n: 5 },
    { id: 1, n: 4, seen: true },
  ]);
});

test('an upsert starts from the query, and an update that changes nothing counts nothing', () => {
  const { call, all } = memoryStore();
  const params = {
    query: { 'owner.id': 7, n: { $gt: 0 } },
    update: { $set: { n: 1 }, $setOnInsert: { isNew: true } },
  };
  expect(call('findOneAndUpdate', params)).toEqual([null]);
  expect(call('updateOne', { ...params, options: { upsert: true } })).toEqual([0, ['id1']]);
  expect(call('updateOne', { ...params, options: { upsert: true } })).toEqual([0]);
  expect(all()).toEqual([{ _id: 'id1', owner: { id: 7 }, n: 1, isNew: true }]);
  const [before] = call('findOneAndUpdate', { query: {}, update: { $inc: { n: 1 } } });
  expect(before.n).toBe(1);
});

test('a list gives the order of a sort, and a table of several keys draws a warning', () => {
  const { call, warnings } = storeWith({ _id: 1, a: 1, b: 2 }, { _id: 2, a: 2, b: 1 });
  const first = (sort) => call('findOne', { options: { sort } })[0][0]._id;
  expect(first([{ a: 1 }, { b: 1 }])).toBe(1);
  expect(first([['b', 1], { a: 1 }])).toBe(2);
  expect(call('aggregate', { aggregate: [{ $sort: [{ b: 1 }, { a: 1 }] }] })[0][0]._id).toBe(2);
  expect(warnings).toEqual([]);
  first({ a: 1, b: 1 });
  expect(warnings).toEqual([expect.stringContaining('Lua keeps no order')]);
});

test('a pipeline joins collections, and changes no stored document', () => {
  const stored = { _id: 1, deep: { list: [1, 2], secret: 1 } };
  const { call, all, page } = storeWith(stored);
  call('insertOne', { collection: 'names', document: { _id: 2, name: 'two' } });
  const aggregate = [
    { $set: { 'deep.added': 1 } },
    { $unwind: '$deep.list' },
    { $lookup: { from: 'names', localField: 'deep.list', foreignField: '_id', as: 'names' } },
    { $unset: 'names._id' },
    { $group: { rows: { $count: [] }, names: { $last: '$names' } } },
  ];
  const output = [{ _id: null, rows: 2, names: [{ name: 'two' }] }];
  expect(call('aggregate', { aggregate })).toEqual([output]);
  expect(page({ pipeline: JSON.stringify(aggregate) }).documents).toEqual(output);
  expect(page({ projection: '{"deep.secret":0}' }).documents[0].deep).toEqual({ list: [1, 2] });
  expect(all()).toEqual([stored]);
});

const updating = (update) => ['update', { query: {}, update }];
const computing = (value) => ['aggregate', { aggregate: [{ $project: { value } }] }];
const inserting = (...documents) => ['insert', { documents }];
const many = (length, each) => Array.from({ length }, () => each);

test.each([
  ['$where is refused', 'find', { query: { $or: [{ $where: 'true' }] } }],
  ['$function is refused', ...computing({ $function: { body: '', args: [] } })],
  ['$accumulator is refused', ...computing({ $accumulator: {} })],
  ['"n" is a function', 'delete', { query: { n: () => true } }],
  ['$out is refused', 'aggregate', { aggregate: [{ $out: 'things' }] }],
  ['named __proto__', ...updating({ $set: { '__proto__.a': 1 } })],
  ['named __proto__', 'delete', { query: Object.create({ n: 5 }) }],
  ['named constructor', ...updating({ $rename: { n: 'constructor.prototype.a' } })],
  ['"query" must be', 'delete', { qeury: { n: 5 } }],
  ['unknown query operator $near', 'find', { query: { n: { $near: 1 } } }],
  ['"collation" is not supported', 'find', { options: { collation: {} } }],
  ['"collection" must be', 'find', { collection: 'a/b' }],
  ['"limit" must be', 'find', { limit: -1 }],
  ['1 or -1', 'find', { options: { sort: { n: 'up' } } }],
  ['cannot hold "n"', ...updating({ n: 5 })],
  ['"n" does not hold a number', ...updating({ $inc: { n: 1 } })],
  ['"n" does not hold a list', ...updating({ $push: { n: 1 } })],
  ['"n" has no named fields', ...updating({ $set: { 'n.a': 1 } })],
  ['changes "m" twice', ...updating({ $set: { m: {} }, $inc: { 'm.a': 1 } })],
  ['"_id" cannot be changed', ...updating({ $set: { _id: 9 } })],
  [
    'exclusion and inclusion',
    'findOneAndUpdate',
    { query: {}, update: { $set: { a: 1 } }, options: { projection: { a: 1, b: 0 } } },
  ],
  ['duplicate key', ...inserting({ _id: 3 }, { _id: 1 })],
  ['not a finite number', ...inserting({ n: Number.NaN })],
  ['cannot start with $', ...inserting({ $set: 1 })],
  ['levels of nested', ...inserting(many(40).reduce((inner) => ({ inner }), {}))],
  ['1,000,000 bytes in a document', ...inserting({ text: 'é'.repeat(500_000) })],
  ['bytes in one write', ...inserting(...many(9, { text: 'x'.repeat(900_000) }))],
  ['10,000 documents in one write', 'insert', { documents: many(10_001, {}) }],
  ['steps of work', ...computing({ $range: [0, 2e9] })],
  ['documents in a result', 'aggregate', { aggregate: [{ $sample: { size: 10_001 } }] }],
  ['bytes in a result', ...computing(many(5, 'x'.repeat(900_000)))],
  ['50 stages', 'aggregate', { aggregate: many(51, { $skip: 0 }) }],
])('refuses, and changes nothing: %s', (reason, method, params) => {
  const { call, all, reopen } = storeWith({ _id: 1, n: 1 }, { _id: 2, n: 'two' });
  const before = all();
  expect(() => call(method, params)).toThrow(reason);
  expect([all(), reopen().all()]).toEqual([before, before]);
});

test('a full store takes no more, and can still be emptied', () => {
  const { disk, reopen } = storeWith({ _id: 1 });
  disk.set('collection:Auth/big', JSON.stringify({ count: 1, bytes: 199_999_990, indexes: [] }));
  const { call } = reopen();
  expect(() => call('insertOne', { document: {} })).toThrow('in all collections together');
  expect(call('delete', { query: {} })).toEqual([1]);
});
