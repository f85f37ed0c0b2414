import { withField } from '../content/diff';
import type { Json, JsonObject } from '../content/json';
import { keyFromLabel, keySchema } from '../content/key';
import { type Parsed, parseDocument } from '../content/validate';
import { itemKind } from './kind';
import { readPackField } from './pack-field';
import { type Item, itemSchema } from './schema';

const MODELLED_FIELDS = new Set(Object.keys(itemSchema.shape));
const TABLE_FIELDS = new Set(['server', 'client', 'metadata', 'extra']);

// Scripts are written for inventories in which items stack, without a limit, unless told otherwise.
const SCRIPT_DEFAULTS = { stack: true, maxStack: 0 };

/** The key that a script's table names, or one made from its label. */
export function customItemKey({ name, label }: JsonObject): string | null {
  const unnamed = name === undefined || name === null || name === '';
  const key = unnamed && typeof label === 'string' ? keyFromLabel(label) : name;
  return keySchema.safeParse(key).data ?? null;
}

/** Turns the table of `AddCustomItem` into an item, or lays that of `EditCustomItem` over one. */
export function customItemFrom(
  fields: JsonObject,
  existing?: JsonObject,
  warn?: (message: string) => void,
): Parsed<Item> {
  let item: JsonObject = { ...(existing ?? { ...SCRIPT_DEFAULTS, label: fields.name }) };
  for (const [name, given] of Object.entries(fields)) {
    if (name === 'name' || given === null || given === undefined) continue;
    // An empty Lua table arrives as a list.
    const isEmptyTable = Array.isArray(given) && given.length === 0 && TABLE_FIELDS.has(name);
    const value = isEmptyTable ? {} : given;
    if (name === 'pack') item = withPack(item, value, warn);
    else item = withField(item, MODELLED_FIELDS.has(name) ? [name] : ['extra', name], value);
  }
  return parseDocument(itemKind, { ...item, origin: 'custom' });
}

function withPack(item: JsonObject, given: Json, warn?: (message: string) => void): JsonObject {
  const { settings, warning } = readPackField(given);
  if (warning) warn?.(warning);
  if (!settings && warning) return withField(item, ['extra', 'pack'], given);
  return withField(withField(item, ['extra', 'pack'], undefined), ['pack'], settings);
}
