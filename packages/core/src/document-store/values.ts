import { isJsonObject, type Json, type JsonObject } from '../content/json';
import { requireWithin } from './limits';
import type { StoredDocument, StoreHost } from './model';

const RUNS_CODE = new Set(['$where', '$function', '$accumulator']);

export const isEmptyList = (value: unknown) => Array.isArray(value) && value.length === 0;

/** An empty Lua table arrives as a list. */
export function tableOf(value: Json | undefined, name: string): JsonObject {
  if (isEmptyList(value)) return {};
  if (isJsonObject(value)) return value;
  throw new Error(`"${name}" must be a table with named fields`);
}

export function listOf(value: Json | undefined, name: string): Json[] {
  if (Array.isArray(value)) return value;
  throw new Error(`"${name}" must be a list`);
}

export function checkPath(path: string): void {
  if (RUNS_CODE.has(path)) throw new Error(`${path} is refused, since a query never runs code`);
  const names = path.includes('.') ? path.split('.') : [path];
  const reserved = names.find((name) => name in Object.prototype);
  if (reserved) throw new Error(`A field cannot be named ${reserved}`);
}

function checkStoredName(name: string): void {
  checkPath(name);
  if (name.startsWith('$')) throw new Error(`A stored field's name cannot start with $: "${name}"`);
}

type Rules = { checkName(name: string): void; decodeVector?: StoreHost['decodeVector'] };

/** MessagePack turns a field called `__proto__` into the prototype, which also shows here. */
function isPlain(value: object): boolean {
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

function frozenCopy(value: unknown, name: string, rules: Rules, depth: number): Json {
  if (value === null || value === undefined) return null;
  if (typeof value === 'string' || typeof value === 'boolean') return value;
  if (typeof value === 'number') {
    if (!Number.isFinite(value)) throw new Error(`"${name}" is not a finite number`);
    // JSON has no negative zero.
    return value + 0;
  }
  if (typeof value !== 'object') {
    throw new Error(`"${name}" is a ${typeof value}, and the store neither keeps nor runs code`);
  }
  requireWithin('depth', depth, 'levels of nested tables');
  if (Array.isArray(value)) {
    const list = Array.from(value, (each) => frozenCopy(each, name, rules, depth + 1));
    Object.freeze(list);
    return list;
  }
  const fields = rules.decodeVector?.(value) ?? value;
  if (!isPlain(fields)) {
    throw new Error(`"${name}" is no plain table, or has a field named __proto__`);
  }
  const copy: JsonObject = {};
  for (const [field, child] of Object.entries(fields)) {
    rules.checkName(field);
    if (child !== undefined) copy[field] = frozenCopy(child, field, rules, depth + 1);
  }
  return Object.freeze(copy);
}

/** What a caller handed over, as JSON. The tables around a document do not count as its depth. */
export function readParameters(given: unknown, { decodeVector }: StoreHost): JsonObject {
  return tableOf(frozenCopy(given, 'params', { checkName: checkPath, decodeVector }, -2), 'params');
}

export function toStored(value: object, host: StoreHost): StoredDocument {
  const body = tableOf(
    frozenCopy(value, 'document', { checkName: checkStoredName }, 1),
    'document',
  );
  if (typeof body._id !== 'string' && typeof body._id !== 'number') {
    throw new Error('"_id" must be a string or a number');
  }
  const bytes = host.bytesOf(JSON.stringify(body));
  requireWithin('documentBytes', bytes, 'bytes in a document');
  return { body, bytes };
}

/** Plain JSON copies, in which a date that a pipeline made is text. */
export function toResult(documents: object[], host: StoreHost): JsonObject[] {
  requireWithin('resultDocuments', documents.length, 'documents in a result: use limit and skip');
  let bytes = 0;
  return documents.map((document) => {
    const text = JSON.stringify(document);
    bytes += host.bytesOf(text);
    requireWithin('resultBytes', bytes, 'bytes in a result: use limit or a projection');
    return JSON.parse(text);
  });
}
