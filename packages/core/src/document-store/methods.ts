import { type Json, type JsonObject, jsonEquals } from '../content/json';
import type { Change } from './collection';
import { requireWithin } from './limits';
import type { StoreAnswer, StoredDocument, StoreHost, StoreMethod } from './model';
import { type Call, runPipeline, select } from './reading';
import { Updater } from './updater';
import { listOf, tableOf, toResult, toStored } from './values';

const ALL = Number.POSITIVE_INFINITY;

/** Readies the documents of one write, and stops as soon as they are too much. */
function writeBudget(host: StoreHost): (body: JsonObject) => StoredDocument {
  let count = 0;
  let bytes = 0;
  return ({ _id, ...fields }) => {
    const stored = toStored({ _id: _id ?? host.newId(), ...fields }, host);
    count += 1;
    bytes += stored.bytes;
    requireWithin('writtenDocuments', count, 'documents in one write');
    requireWithin('writtenBytes', bytes, 'bytes in one write');
    return stored;
  };
}

function find(call: Call, limit: number): StoreAnswer {
  const { request, engine, host } = call;
  const query = request.query('optional');
  return host.withDeadline(() => {
    const { matches } = select(call, query, request.skip + limit);
    const bodies = matches.slice(request.skip).map(({ body }) => body);
    return [toResult(engine.project(bodies, request.projection, query), host)];
  });
}

function count(call: Call): StoreAnswer {
  const { skip, limit } = call.request;
  const query = call.request.query('optional');
  const { matches } = call.host.withDeadline(() => select(call, query, skip + limit));
  return [Math.max(0, matches.length - skip)];
}

function insert({ collection, host }: Call, documents: Array<Json | undefined>): StoreAnswer {
  const ready = writeBudget(host);
  const stored = documents.map((document) => ready(tableOf(document, 'document')));
  collection.write(stored.map((after) => ({ after })));
  return [stored.length, stored.map(({ body }) => body._id ?? null)];
}

function planUpdate(call: Call, most: number) {
  const { request, engine, host } = call;
  const query = request.query('required');
  const updater = new Updater(engine, query, request);
  const ready = writeBudget(host);
  const { matches } = select(call, query, most);
  const changes = matches.flatMap(({ serial, body }): Change[] => {
    const after = updater.updated(body);
    return jsonEquals(after, body) ? [] : [{ serial, after: ready(after) }];
  });
  const isInsert = request.flag('upsert') && matches.length === 0;
  const inserted = isInsert ? ready(updater.inserted()) : undefined;
  return { query, matches, inserted, changes: inserted ? [{ after: inserted }] : changes };
}

function update(call: Call, most: number): StoreAnswer {
  const { changes, inserted } = call.host.withDeadline(() => planUpdate(call, most));
  call.collection.write(changes);
  return inserted ? [0, [inserted.body._id ?? null]] : [changes.length];
}

function findOneAndUpdate(call: Call): StoreAnswer {
  const { request, collection, engine, host } = call;
  // The answer is made first, so that a bad projection leaves the document unchanged.
  const { changes, shown } = host.withDeadline(() => {
    const { query, matches, changes } = planUpdate(call, 1);
    const before = matches[0]?.body;
    const body = request.returnsUpdated ? (changes[0]?.after?.body ?? before) : before;
    const projected = engine.project(body ? [body] : [], request.projection, query);
    return { changes, shown: toResult(projected, host) };
  });
  collection.write(changes);
  return [shown[0] ?? null];
}

function remove(call: Call, most: number): StoreAnswer {
  const query = call.request.query('required');
  const { matches } = call.host.withDeadline(() => select(call, query, most));
  call.collection.write(matches.map(({ serial }) => ({ serial })));
  return [matches.length];
}

function createIndex({ request, collection }: Call): StoreAnswer {
  const keys = request.keyOrder(request.params.keys, 'keys');
  requireWithin('indexFields', keys.length, 'fields in an index');
  if (keys.length === 0) throw new Error('"keys" must name a field');
  const name = request.options.name ?? keys.flat().join('_');
  if (typeof name !== 'string' || !name || name.length > 200) {
    throw new Error('An index needs a "name" of up to 200 characters');
  }
  const [unique, sparse] = [request.flag('unique'), request.flag('sparse')];
  collection.createIndex({ name, keys, unique, sparse });
  return [name];
}

function dropIndex({ request, collection }: Call): StoreAnswer {
  const { name } = request.params;
  if (typeof name !== 'string') throw new Error('"name" must be the name of an index');
  collection.dropIndex(name);
  return [name];
}

export const METHODS: Record<StoreMethod, (call: Call) => StoreAnswer> = {
  find: (call) => find(call, call.request.limit),
  findOne: (call) => find(call, 1),
  insert: (call) => insert(call, listOf(call.request.params.documents, 'documents')),
  insertOne: (call) => insert(call, [call.request.params.document]),
  update: (call) => update(call, ALL),
  updateOne: (call) => update(call, 1),
  delete: (call) => remove(call, ALL),
  deleteOne: (call) => remove(call, 1),
  findOneAndUpdate,
  count,
  aggregate: (call) => [runPipeline(call, (output) => toResult(output, call.host))],
  createIndex,
  dropIndex,
  listIndexes: ({ collection }) => [collection.indexes],
};
