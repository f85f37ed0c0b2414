import { cloneDeep, setValue } from 'mingo/util';
import type { JsonObject } from '../content/json';
import { conditionsOf } from './conditions';
import type { Engine } from './engine';
import { Positions } from './positions';
import type { Request } from './request';
import { UPDATE_OPERATORS } from './update-operators';
import { tableOf } from './values';

const UPDATE_STAGES = ['$set', '$addFields', '$unset', '$project', '$replaceRoot', '$replaceWith'];

function checkNames(names: string[], allowed: string[]): void {
  const unknown = names.find((name) => !allowed.includes(name));
  if (unknown === undefined) return;
  throw new Error(`"update" cannot hold "${unknown}". It takes ${allowed.join(', ')}`);
}

/** Lua gives operators in no fixed order, so two of them must not reach the same field. */
function checkApart(paths: string[]): void {
  const sorted = paths.map((path) => `${path}.`).sort();
  const clash = sorted.find((path, place) => sorted[place + 1]?.startsWith(path));
  if (clash) throw new Error(`"update" changes "${clash.slice(0, -1)}" twice`);
}

/** Works out what an update makes of documents, and leaves them as they are. */
export class Updater {
  private readonly update: JsonObject | JsonObject[];
  private readonly positions: Positions;

  constructor(
    private readonly engine: Engine,
    private readonly query: JsonObject,
    request: Request,
  ) {
    const update = request.update();
    if (Array.isArray(update)) checkNames(update.flatMap(Object.keys), UPDATE_STAGES);
    else checkNames(Object.keys(update), Object.keys(UPDATE_OPERATORS));
    this.update = update;
    this.positions = new Positions(engine, query, request.arrayFilters);
  }

  updated(body: JsonObject): JsonObject {
    const after = this.apply(body, false);
    if (after._id !== body._id) throw new Error('"_id" cannot be changed');
    return after;
  }

  /** What an upsert inserts: the fields that the query fixes, updated. */
  inserted(): JsonObject {
    const seed = {};
    for (const { path, operator, operand } of conditionsOf(this.query)) {
      if (operator === '$eq') setValue(seed, path, cloneDeep(operand));
    }
    return this.apply(seed, true);
  }

  private apply({ _id, ...fields }: JsonObject, isInsert: boolean): JsonObject {
    const before = { _id, ...fields };
    if (Array.isArray(this.update)) {
      return { _id, ...this.engine.aggregate([before], this.update)[0] };
    }
    const steps = Object.entries(this.update)
      .filter(([name]) => isInsert || name !== '$setOnInsert')
      .flatMap(([name, operands]) =>
        Object.entries(tableOf(operands, name)).flatMap(([pattern, operand = null]) =>
          this.positions.expand(before, pattern).map((path) => ({ name, path, operand })),
        ),
      );
    const renamed = steps.flatMap(({ name, operand }) => (name === '$rename' ? `${operand}` : []));
    checkApart([...steps.map(({ path }) => path), ...renamed]);

    const after = cloneDeep(before);
    for (const { name, path, operand } of steps) {
      // Scripts often set a whole document that they have read, with its unchanged id.
      if (path === '_id' && name.startsWith('$set')) after._id = operand;
      else UPDATE_OPERATORS[name]?.(after, path, cloneDeep(operand));
    }
    return after;
  }
}
