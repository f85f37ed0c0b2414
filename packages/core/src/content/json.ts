export type Json = null | boolean | number | string | Json[] | JsonObject;
export type JsonObject = { [field: string]: Json | undefined };

export function isJsonObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** JSON with sorted fields, so that equal values give equal text on every machine. */
export function canonicalJson(value: Json | undefined): string {
  if (Array.isArray(value)) return `[${value.map(canonicalJson).join(',')}]`;
  if (!isJsonObject(value)) return JSON.stringify(value ?? null);
  const fields = Object.keys(value)
    .filter((name) => value[name] !== undefined)
    .sort()
    .map((name) => `${JSON.stringify(name)}:${canonicalJson(value[name])}`);
  return `{${fields.join(',')}}`;
}

function listsEqual(a: Json[], b: Json[]): boolean {
  return a.length === b.length && a.every((each, index) => jsonEquals(each, b[index]));
}

export function jsonEquals(a: Json | undefined, b: Json | undefined): boolean {
  if ((a ?? null) === (b ?? null)) return true;
  if (Array.isArray(a) && Array.isArray(b)) return listsEqual(a, b);
  if (!isJsonObject(a) || !isJsonObject(b)) return false;
  for (const name in a) {
    const ours = a[name];
    if (ours === b[name]) continue;
    const theirs = ownField(b, name);
    if ((ours === undefined) !== (theirs === undefined) || !jsonEquals(ours, theirs)) return false;
  }
  for (const name in b) if (b[name] !== undefined && !Object.hasOwn(a, name)) return false;
  return true;
}

/** Reads a field without falling through to `Object.prototype`. */
export function ownField(object: JsonObject, name: string): Json | undefined {
  return Object.hasOwn(object, name) ? object[name] : undefined;
}
