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
  isFromScript: boolean;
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

function fieldsOf(dialect: Dialect, item: Item, { image, isFromScript }: Inputs): Fields {
  const fields = { ...dialect.fieldsOf(item), ...image };
  // A script may pass on what a client sent. Only staff with the permission can add Lua.
  const isAllowed = ([, value]: [string, Fields[string]]) =>
    value !== undefined && !(isFromScript && holdsLua(value));
  return Object.fromEntries(Object.entries(fields).filter(isAllowed));
}

/** Also under a derived item, which keeps its fields. */
function comesFromScript({ layers }: ContentStore, key: string): boolean {
  const ref = { kind: itemKind.name, key };
  return layers.underived(ref) === (layers.inLayer('custom', ref) ?? null);
}

function planOne(table: DefinitionTable, name: string, inputs: Inputs): Planned {
  const { dialect } = table;
  const { document, remembered, live, wasMissing, isStopgap } = inputs;
  const fields = document && fieldsOf(dialect, document.data, inputs);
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
  const { content, memory, table } = sources;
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
    const isDerived = document?.layer === 'derived';
    const origin = {
      isStopgap: isDerived && content.isBareCase(key),
      isFromScript: isDerived ? comesFromScript(content, key) : document?.layer === 'custom',
    };
    const inputs = { key, document, remembered, live, image, wasMissing, ...origin };
    const before = earlier?.get(name);
    return before && isSame(before, inputs) ? before : planOne(table, name, inputs);
  });
  return { planned, displaced };
}
