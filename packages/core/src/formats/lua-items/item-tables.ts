import type { LuaFile } from '../lua-data/follow';
import { type Entry, fieldOf, presentEntries, type Value } from '../lua-data/value';

const ITEM_FIELDS = ['label', 'weight', 'stack', 'description', 'client', 'server', 'consume'];
/** Jobs, gangs, shops, stashes and vehicles have labels too. */
const OTHER_FIELDS = ['grades', 'inventory', 'coords', 'locations', 'brand'];

export const QB_ONLY_FIELDS = ['unique', 'useable', 'shouldClose'];
export const OX_ONLY_FIELDS = ['stack', 'close', 'degrade'];

export function hasAnyField(value: Value, names: string[]): boolean {
  return names.some((name) => fieldOf(value, name) !== undefined);
}

function isItem({ key, value }: Entry): boolean {
  if (typeof key !== 'string' || hasAnyField(value, OTHER_FIELDS)) return false;
  return hasAnyField(value, ITEM_FIELDS) || hasAnyField(value, QB_ONLY_FIELDS);
}

/** Whether most of the tables within look like items. */
export function holdsItems(table: Value): boolean {
  const tables = presentEntries(table).filter(({ value }) => presentEntries(value).length > 0);
  const items = tables.filter(isItem);
  return items.length > 0 && items.length >= tables.length / 2;
}

/** The table in which QBCore's `Items` is a field, under each name that it has had. */
export function qbSharedTables({ globals, locals }: LuaFile): Value[] {
  const variable = (name: string) => locals.get(name) ?? fieldOf(globals, name);
  const tables = [variable('QBShared'), fieldOf(variable('QBCore'), 'Shared')];
  return tables.filter((table) => table !== undefined);
}

export function qbItemTables(file: LuaFile): Value[] {
  return qbSharedTables(file).flatMap((shared) => fieldOf(shared, 'Items') ?? []);
}

/** Every table that the file hands to an inventory, each once. */
export function itemTables(file: LuaFile): Value[] {
  const { returned, globals, locals } = file;
  const inner = fieldOf(returned, 'Items');
  // An item may be called Items too, but it has a label of its own.
  const isWrapped = inner !== undefined && !fieldOf(inner, 'label');
  const handedOver = [isWrapped ? inner : returned, fieldOf(globals, 'Items')];
  const tables = [...qbItemTables(file), ...withItems(handedOver)];
  if (tables.length === 0) return withItems([locals.get('Items'), locals.get('items')]);
  return tables.filter(
    (table, index) => tables.findIndex((other) => isSameTable(table, other)) === index,
  );
}

function withItems(candidates: Array<Value | undefined>): Value[] {
  return candidates.filter((value) => value !== undefined).filter(holdsItems);
}

export function isSameTable(a: Value, b: Value): boolean {
  return a.type === 'constant' || b.type === 'constant' ? a === b : a.entries === b.entries;
}
