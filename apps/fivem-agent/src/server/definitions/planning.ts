import {
  type Dialect,
  type Fields,
  keptLine,
  type Plan,
  type Remembered,
  reconcile,
} from '@hotdrop/core/bridges';
import { canonicalJson } from '@hotdrop/core/content';
import { type Item, itemKind } from '@hotdrop/core/items';
import { lootTableKind } from '@hotdrop/core/loot';
import { holdsLua } from '@hotdrop/core/lua';
import type { ContentStore, LiveDocument } from '../content/content-store';
import type { DefinitionMemory } from './memory';
import type { Definitions, DefinitionTable } from './table';

type Owner = { key: string; document?: LiveDocument<Item> };

type Inputs = Owner & {
  remembered: Remembered | undefined;
  live: Fields | undefined;
  image: Fields;
  /** Players may hold it, yet the inventory does not have it. */
  wasMissing: boolean;
  /** A lootbox's case that the catalogue lacks. It never changes an item of the inventory's own. */
  isStopgap: boolean;
};

export type Planned = Inputs & {
  name: string;
  plan: Plan;
  wanted: Fields | undefined;
  /** The inventory cannot be given this item's definition, and has never had it. */
  isUndefinable: boolean;
  /** Its line in the inventory's own file, if it is Hotdrop's to keep there. */
  keptLine: string | undefined;
  /** Equal for plans that impose the same. */
  signature: string;
};

export type Sources = { content: ContentStore; memory: DefinitionMemory; table: DefinitionTable };

const INTRODUCED: Remembered = { introduced: true, base: {}, overrides: {} };

/** Keys that differ only in case share a name. One in use goes first, then an exact spelling. */
function chooseOwners({ content, memory, table: { dialect } }: Sources) {
  const owners = new Map<string, Owner>();
  const displaced = new Map<string, string>();
  const candidates = content.keysOf(itemKind).map((key) => {
    const [name, document] = [dialect.nameOf(key), content.get(itemKind, key)];
    const isIncumbent = memory.get(dialect.id, name)?.key === key;
    const rank = (document?.retired ? 4 : 0) + (isIncumbent ? 0 : 2) + (key === name ? 0 : 1);
    return { key, name, document, rank };
  });
  for (const { name, key, document } of candidates.sort((a, b) => a.rank - b.rank)) {
    const owner = owners.get(name);
    if (!owner) owners.set(name, { key, document });
    else if (!document?.retired) displaced.set(key, owner.key);
  }
  for (const { name, key, dialect: id } of memory.issued()) {
    if (id === dialect.id && !owners.has(name)) owners.set(name, { key });
  }
  return { owners, displaced };
}

function fieldsOf(dialect: Dialect, { data, layer }: LiveDocument<Item>, image: Fields): Fields {
  const fields = { ...dialect.fieldsOf(data), ...image };
  // A script may pass on what a client sent. Only staff with the permission can add Lua.
  const isAllowed = ([, value]: [string, Fields[string]]) =>
    value !== undefined && !(layer === 'custom' && holdsLua(value));
  return Object.fromEntries(Object.entries(fields).filter(isAllowed));
}

function isBareCase(content: ContentStore, key: string): boolean {
  const isLootbox = content.get(lootTableKind, key)?.data.lootbox !== undefined;
  return isLootbox && !content.layers.underived({ kind: itemKind.name, key });
}

function planOne(table: DefinitionTable, name: string, inputs: Inputs): Planned {
  const { dialect } = table;
  const { document, remembered, live, image, wasMissing, isStopgap } = inputs;
  const fields = document && fieldsOf(dialect, document, image);
  const whole = document && { ...dialect.fieldsForNew(name, document.data), ...fields };
  const isTheirs = isStopgap && live && !remembered?.introduced;
  const wanted = document?.retired || isTheirs ? undefined : fields;
  const isUndefinable = !live && !wasMissing && table.readOnlyBecause !== undefined;
  const plan = reconcile(dialect, {
    wanted,
    whole: isUndefinable ? undefined : whole,
    live,
    remembered: isUndefinable ? undefined : remembered,
    computed: Object.keys(document?.data.extra ?? {}),
  });
  const line = plan.remembered?.introduced ? keptLine(name, plan.imposed) : undefined;
  const signature = canonicalJson(plan.imposed);
  return { ...inputs, name, plan, wanted, isUndefinable, keptLine: line, signature };
}

// Every item is looked at in every pass, so one that is as it was has to cost next to nothing.
function isSame(a: Inputs, b: Inputs): boolean {
  const values = ({ live, image, wasMissing }: Inputs) => JSON.stringify([live, image, wasMissing]);
  return a.document === b.document && a.remembered === b.remembered && values(a) === values(b);
}

/** Works out what each definition should become. A plan that still holds is the same object. */
export function planDefinitions(
  sources: Sources,
  stored: Definitions,
  earlier?: Map<string, Planned>,
) {
  const { memory, table } = sources;
  const { dialect } = table;
  const { owners, displaced } = chooseOwners(sources);
  const kept = table.keepFile?.read();
  const issued = new Set(memory.issued().map(({ key }) => dialect.nameOf(key)));

  const planned = [...owners].map(([name, { key, document }]): Planned => {
    const definition = stored.get(name);
    const live = definition && dialect.readFields(definition);
    const wasMissing = !live && issued.has(name);
    const isOurs = wasMissing || kept?.has(name);
    const remembered = memory.get(dialect.id, name) ?? (isOurs ? INTRODUCED : undefined);
    const image = (document && table.imageFields?.(document.data)) ?? {};
    const isStopgap = document?.layer === 'derived' && isBareCase(sources.content, key);
    const inputs = { key, document, remembered, live, image, wasMissing, isStopgap };
    const before = earlier?.get(name);
    return before && isSame(before, inputs) ? before : planOne(table, name, inputs);
  });
  return { planned, displaced };
}
