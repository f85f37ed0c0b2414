import { keyAt, NumberedKeys } from '../definitions/numbered-keys';
import { followCalls } from '../lua-data/calls';
import { Field, titled } from '../lua-data/field';
import type { LuaFile } from '../lua-data/follow';
import { hasOnlyFields, holdsMostly, type NamedTable, tablesOf } from '../lua-data/tables';
import { type Entry, fieldOf, NIL, presentEntries, type Value } from '../lua-data/value';
import { vectorOf } from '../lua-data/vectors';
import type { ImportReport } from '../report';
import { importNpc, NPC_FIELDS } from './definition';

const ADD = /^exports\.(questgiver\.Add|hotdrop\.AddNpc)$/;
const TELLING_FIELDS = ['scenario', 'greeting', 'interact', 'skin'];
const TELLING_NAME = /npc|peds?\b|quest/i;

type Found = { entry: Entry; isCertain: boolean };

const locationOf = (npc: Value) => vectorOf(fieldOf(npc, 'location'));
const isPlainNpc = (npc: Value) => hasOnlyFields(npc, NPC_FIELDS) && locationOf(npc)?.length === 4;

/** A list of vehicles has models and locations too, so something more has to speak for NPCs. */
function isNpcList({ name, table }: NamedTable): boolean {
  if (!holdsMostly(table, isPlainNpc)) return false;
  const tells = ({ value }: Entry) => TELLING_FIELDS.some((field) => fieldOf(value, field));
  return name === undefined || TELLING_NAME.test(name) || presentEntries(table).some(tells);
}

/** Answers the lines of the calls whose definition only running the script would tell. */
function findNpcs(file: LuaFile, onNpc: (npc: Found) => void): number[] {
  if (!file.source.includes('location')) return [];
  const seen = new Set<Value>();
  const looped = new Map<Value, boolean>();
  const byCode: number[] = [];
  let loop: { table: Value; doubts: number } | undefined;
  const variables = followCalls(file, ({ name = '', args: [value = NIL], line, doubts }) => {
    if (name === 'ipairs' || name === 'pairs') loop = { table: value, doubts };
    if (!ADD.test(name)) return;
    if (value.type === 'unknown') {
      byCode.push(line);
      // The loop itself is one doubt.
      if (loop) looped.set(loop.table, loop.doubts === 0 && doubts <= 1);
      return;
    }
    seen.add(value);
    onNpc({ entry: { key: 0, value, line }, isCertain: doubts === 0 });
  });

  const lists = new Set([
    ...[...looped.keys()].filter((table) => holdsMostly(table, (npc) => !!locationOf(npc))),
    ...tablesOf(variables).flatMap((list) => (isNpcList(list) ? list.table : [])),
  ]);
  for (const list of lists) {
    for (const entry of presentEntries(list)) {
      // A field of the script's own, such as `job`, may decide who gets the NPC.
      const isCertain = (looped.get(list) ?? true) && hasOnlyFields(entry.value, NPC_FIELDS);
      if (!seen.has(entry.value)) onNpc({ entry, isCertain });
      seen.add(entry.value);
    }
  }
  return byCode;
}

export function holdsNpcs(file: LuaFile): boolean {
  let isFound = false;
  findNpcs(file, ({ entry }) => {
    isFound ||= locationOf(entry.value) !== undefined;
  });
  return isFound;
}

export function readNpcs(file: LuaFile, report: ImportReport): void {
  const keys = new NumberedKeys();
  const byCode = findNpcs(file, ({ entry, isCertain }) => {
    const location = locationOf(entry.value)?.slice(0, 3);
    const name = typeof entry.key === 'string' ? entry.key : location && keyAt('npc', location);
    if (name && entry.replaced) report.duplicate(name, entry.replaced.line, entry.line);
    const { key, firstLine } = keys.claim(name ?? 'npc', entry.line);
    const npc = new Field(entry, report, name ? titled('NPC', key) : 'An NPC');
    if (name && firstLine) npc.warn(`line ${firstLine} has an NPC there too. Both are imported.`);
    npc.attempt(() => importNpc(npc, key, isCertain));
  });
  for (const line of byCode) {
    report.warn(
      'Code works out what this call adds. Only NPCs that are written out are imported.',
      line,
    );
  }
}
