import { isJsonObject, type Json, type JsonObject } from '../content/json';
import type { Collection } from './collection';
import type { Engine } from './engine';
import type { StoreHost } from './model';
import type { Request } from './request';

/** What one call works with. */
export type Call = {
  request: Request;
  collection: Collection;
  /** Another collection of the same database. */
  open(name: Json | undefined): Collection;
  engine: Engine;
  host: StoreHost;
};

export type Match = { serial: number; body: JsonObject };

/** The first `most` matches, in the request's order or else in that of insertion. */
export function select({ request, collection, engine }: Call, query: JsonObject, most: number) {
  const { sort } = request;
  const isSorted = Object.keys(sort).length > 0;
  const isMatch = engine.matcher(query);
  const { serials, index } = collection.candidates(query);
  const found = new Map<JsonObject, number>();
  for (const serial of serials) {
    const body = collection.body(serial);
    if (isMatch(body)) found.set(body, serial);
    if (found.size >= most && !isSorted) break;
  }
  const bodies = [...found.keys()];
  const ordered = isSorted ? engine.aggregate(bodies, [{ $sort: sort }]).slice(0, most) : bodies;
  const matches = ordered.map((body): Match => ({ serial: found.get(body) ?? 0, body }));
  return { matches, index };
}

/** The collections that `$lookup`, `$graphLookup` and `$unionWith` name, at any depth. */
function joinedNames(value: Json | undefined): Array<Json | undefined> {
  if (Array.isArray(value)) return value.flatMap(joinedNames);
  if (!isJsonObject(value)) return [];
  const join = value.$lookup ?? value.$graphLookup ?? value.$unionWith;
  const name = isJsonObject(join) ? (join.from ?? join.coll) : join;
  return [
    ...(typeof name === 'string' ? [name] : []),
    ...Object.values(value).flatMap(joinedNames),
  ];
}

/** Runs the request's pipeline, and `finish` on its output under the same deadline. */
export function runPipeline<Result>(
  { request, collection, open, engine, host }: Call,
  finish: (output: JsonObject[], index: string | null) => Result,
): Result {
  const pipeline = request.pipeline('aggregate');
  // Beforehand, since the deadline must not cut off the reading of a collection.
  const joined = new Map(joinedNames(pipeline).map((name) => [name, open(name)]));
  return host.withDeadline(() => {
    const opening = pipeline[0]?.$match;
    const { serials, index } = collection.candidates(isJsonObject(opening) ? opening : {});
    const input = Array.from(serials, (serial) => collection.body(serial));
    const output = engine.aggregate(input, pipeline, (name) => joined.get(name)?.bodies() ?? []);
    return finish(output, index);
  });
}
