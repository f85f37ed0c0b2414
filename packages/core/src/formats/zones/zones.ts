import { EVERY_BUCKET } from '../../world/buckets';
import { zoneKind } from '../../world/zone';
import { keyAt, NumberedKeys } from '../definitions/numbered-keys';
import { addDocument } from '../lua-data/adding';
import { followCalls } from '../lua-data/calls';
import { asText, Field, titled } from '../lua-data/field';
import type { LuaFile } from '../lua-data/follow';
import { hasOnlyFields, holdsMostly, type NamedTable, tablesOf } from '../lua-data/tables';
import { type Call, type Entry, fieldOf, presentEntries, type Value } from '../lua-data/value';
import type { ImportReport } from '../report';
import { anchorOf, DIALECTS, type Dialect, dialectOfTable, HARMLESS_FIELDS } from './dialects';

/** What `openCreatorLog` wraps a creator's bare entry in. */
export const CREATED = 'created_zone';

const MENTIONS_ZONES = /zone|\b(size|radius|length|points)\s*=/i;
const NO_OPTIONS: Value = { type: 'table', entries: new Map(), origin: null };

/** `leading` are PolyZone's arguments. In a table of its config format they are fields. */
type Found = { dialect: Dialect | undefined; entry: Entry; leading?: Value[] };

const knownFields = ({ leading, options }: Dialect) => [...leading, ...options, ...HARMLESS_FIELDS];

function isPlainZone(value: Value): boolean {
  const dialect = dialectOfTable(value);
  return dialect !== undefined && hasOnlyFields(value, knownFields(dialect));
}

/** Many configs have places with a radius, so a list has to be called zones or hold nothing else. */
function isZoneList({ name, table }: NamedTable): boolean {
  if (name === undefined) return holdsMostly(table, isPlainZone);
  return /zone/i.test(name) && holdsMostly(table, (zone) => dialectOfTable(zone) !== undefined);
}

function zoneOfCall({ name = '', args, line }: Call): Found | undefined {
  const [first = NO_OPTIONS] = args;
  // Lua takes a bare table after a call for the argument of a second call, which has no name.
  if (name === CREATED || (name === '' && isPlainZone(first)))
    return { dialect: dialectOfTable(first), entry: { key: 0, value: first, line } };
  const dialect = DIALECTS.find(({ called }) => called.test(name));
  if (!dialect) return undefined;
  const count = dialect.leading.length;
  const entry = { key: 0, value: args[count] ?? NO_OPTIONS, line };
  return { dialect, entry, leading: args.slice(0, count) };
}

function findZones(file: LuaFile, onZone: (zone: Found) => void, onCall?: (call: Call) => void) {
  if (!MENTIONS_ZONES.test(file.source)) return;
  const seen = new Set<Value>();
  const variables = followCalls(file, (call) => {
    const zone = zoneOfCall(call);
    if (!zone) return onCall?.(call);
    seen.add(zone.entry.value);
    return onZone(zone);
  });
  for (const { table } of tablesOf(variables).filter(isZoneList)) {
    for (const entry of presentEntries(table)) {
      const isMade =
        entry.value.type === 'unknown' && entry.value.call && zoneOfCall(entry.value.call);
      if (!isMade && !seen.has(entry.value))
        onZone({ dialect: dialectOfTable(entry.value), entry });
    }
  }
}

const anchorOfZone = ({ entry, leading }: Found) => anchorOf(leading?.[0] ?? entry.value);

export function holdsZones(file: LuaFile): boolean {
  let isFound = false;
  findZones(file, (zone) => {
    isFound ||= zone.dialect !== undefined && anchorOfZone(zone) !== undefined;
  });
  return isFound;
}

export function readZones(file: LuaFile, report: ImportReport): void {
  const keys = new NumberedKeys();
  function onZone(found: Found): void {
    const { key, value, line, replaced } = found.entry;
    const given = fieldOf(value, 'name');
    const name = given?.type === 'constant' ? String(given.value) : key;
    if (replaced && typeof key === 'string') report.duplicate(key, replaced.line, line);
    const subject = typeof name === 'string' ? titled('Zone', name) : 'A zone';
    new Field(found.entry, report, subject).attempt((zone) => importZone(zone, found, keys));
  }
  findZones(file, onZone, ({ name, line }) => {
    if (name === 'ComboZone.Create') {
      report.warn('Hotdrop has no ComboZone, so each of its parts is a zone of its own.', line);
    } else if (name === 'EntityZone.Create') {
      report.skip({ message: "An EntityZone is skipped: Hotdrop's zones do not move.", line });
    }
  });
}

function importZone(zone: Field, found: Found, keys: NumberedKeys): void {
  const { report, subject, line } = zone;
  const dialect = found.dialect ?? zone.refuse('a box, a sphere or a polygon');
  const shape = dialect.read((name) => {
    const value = found.leading?.[dialect.leading.indexOf(name)];
    return value ? new Field({ key: name, value, line }, report, subject, name) : zone.get(name);
  }, zone);
  zone.knows(knownFields(dialect));

  const name =
    zone.optional('name', asText)?.trim() ||
    (typeof zone.key === 'string' ? zone.key : keyAt('zone', anchorOfZone(found) ?? []));
  const { key, firstLine } = keys.claim(name, line);
  addDocument(zone, zoneKind, {
    key,
    data: { label: name, shape, bucket: EVERY_BUCKET },
    fields: ['shape'],
  });
  if (firstLine)
    zone.warn(`line ${firstLine} has a zone of that name too, so this one is "${key}".`);
}
