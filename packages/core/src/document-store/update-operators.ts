import * as mingo from 'mingo/operators/update';
import { resolve, setValue, unique } from 'mingo/util';
import { isJsonObject, type Json, type JsonObject, jsonEquals } from '../content/json';
import { requireWithin } from './limits';
import { checkPath, isEmptyList, listOf } from './values';

// mingo passes over a field of the wrong type in silence, which a script would take for a write.
// So each operator first makes its field ready, or refuses.

type Operator = (document: JsonObject, path: string, operand: Json) => void;
type MingoOperator = (fields: never) => (document: JsonObject) => unknown;

const isPosition = (name: string) => /^\d+$/.test(name);

/** Makes the tables on the way to a field, and returns what the field holds now. */
function reach(document: JsonObject, path: string): unknown {
  const names = path.split('.');
  let value: unknown = document;
  for (const [place, name] of names.entries()) {
    const parent = names.slice(0, place).join('.');
    if (value === undefined || value === null || (isEmptyList(value) && !isPosition(name))) {
      value = {};
      setValue(document, parent, value);
    }
    if (Array.isArray(value) && isPosition(name)) {
      requireWithin('listPosition', Number(name), 'for a position in a list');
      value = value[Number(name)];
    } else if (isJsonObject(value)) value = value[name];
    else throw new Error(`"${path}" cannot be set, since "${parent}" has no named fields`);
  }
  return value;
}

function plain(operator: MingoOperator): Operator {
  return (document, path, operand) => operator({ [path]: operand } as never)(document);
}

function onAnything(operator: MingoOperator): Operator {
  return (document, path, operand) => {
    reach(document, path);
    plain(operator)(document, path, operand);
  };
}

function onNumber(operator: MingoOperator): Operator {
  return (document, path, operand) => {
    const value = reach(document, path);
    if (value !== undefined && typeof value !== 'number') {
      throw new Error(`"${path}" does not hold a number`);
    }
    plain(operator)(document, path, operand);
  };
}

function listAt(document: JsonObject, path: string): Json[] {
  const value = reach(document, path);
  if (Array.isArray(value)) return value;
  const isEmpty = value === undefined || (isJsonObject(value) && jsonEquals(value, {}));
  if (!isEmpty) throw new Error(`"${path}" does not hold a list`);
  const list: Json[] = [];
  setValue(document, path, list);
  return list;
}

function onList(operator: MingoOperator): Operator {
  return (document, path, operand) => {
    listAt(document, path);
    plain(operator)(document, path, operand);
  };
}

function ifPresent(operator: Operator): Operator {
  return (document, path, operand) => {
    if (resolve(document, path) !== undefined) operator(document, path, operand);
  };
}

const set = onAnything(mingo.$set);
const unset = plain(mingo.$unset);

export const UPDATE_OPERATORS: Record<string, Operator> = {
  $set: set,
  $setOnInsert: set,
  $unset: unset,
  $min: onAnything(mingo.$min),
  $max: onAnything(mingo.$max),
  $inc: onNumber(mingo.$inc),
  $mul: onNumber(mingo.$mul),
  $bit: onNumber(mingo.$bit),
  $push: onList(mingo.$push),
  $pop: ifPresent(onList(mingo.$pop)),
  $pull: ifPresent(onList(mingo.$pull)),
  $pullAll: ifPresent(onList(mingo.$pullAll)),

  // As `os.time()` gives it, since no date can travel to Lua.
  $currentDate: (document, path) => set(document, path, Math.floor(Date.now() / 1000)),

  // mingo's own drops the new value when the list already repeats another.
  $addToSet(document, path, operand) {
    const list = listAt(document, path);
    const isMany = isJsonObject(operand) && '$each' in operand;
    for (const value of unique(isMany ? listOf(operand.$each, '$each') : [operand])) {
      if (!list.some((held) => jsonEquals(held, value))) list.push(value);
    }
  },

  $rename: ifPresent((document, path, target) => {
    if (typeof target !== 'string') throw new Error(`$rename needs a new name for "${path}"`);
    checkPath(target);
    const value = reach(document, path) as Json;
    unset(document, path, '');
    set(document, target, value);
  }),
};
