import { isJsonObject, type JsonObject } from '../../content/json';
import { Field } from '../lua-data/field';
import type { LuaFile } from '../lua-data/follow';
import { holdsMostly } from '../lua-data/tables';
import { fieldOf, NIL, type Value } from '../lua-data/value';
import { ImportFailure, type ImportReport } from '../report';
import type { Format } from '../syntax';
import type { ImportFormat } from '../types';

const ESSENTIAL = /\b(groups|jobs|grade|license|price|currency|count|ingredients|owner)\b/;

type OxFile = ImportFormat & {
  isDefinition(value: Value): boolean;
  /** What staff have to do about ox_inventory's own copy. */
  notice: string;
  /** Its fields for places to press E at, and for those to aim at. */
  places: [string, string];
  read(definitions: Field[], report: ImportReport): void;
};

/** One of ox_inventory's data files, each of which returns a table of definitions. */
export function oxFormat({
  id,
  label,
  isDefinition,
  notice,
  places,
  read,
}: OxFile): Format<LuaFile> {
  return {
    id,
    label,
    detect: ({ returned }) => holdsMostly(returned, isDefinition),
    read(file, report) {
      const definitions = definitionsOf(file, report);
      report.warn(notice);
      warnOfBothWays(definitions, ...places);
      read(definitions, report);
    },
  };
}

function definitionsOf(file: LuaFile, report: ImportReport): Field[] {
  for (const { text, code, line } of file.unfollowed) {
    if (ESSENTIAL.test(code)) {
      const risk = 'This code is not run, and it may decide what things cost or who can use them';
      throw new ImportFailure(`${risk}. Write its result out: ${text}`, line);
    }
    report.warn(`This code was not run, so what it adds or changes is missed: ${text}`, line);
  }
  const root = new Field({ key: '', value: file.returned ?? NIL, line: 1 }, report, 'The file');
  return root.attempt((table) => table.entries()) ?? [];
}

/** Whether the first entry of a definition's list has this field. */
export const listsWith = (definition: Value, list: string, field: string) =>
  fieldOf(fieldOf(fieldOf(definition, list), 1), field) !== undefined;

/** ox looks items up in lower case, and weapons in upper case. */
export function itemKey(name: string): string {
  return /^weapon_/i.test(name) ? name.toUpperCase() : name.toLowerCase();
}

/** Plain text stands for the item's `type`. */
export function readMetadata(entry: Field): JsonObject | undefined {
  const field = entry.find('metadata');
  if (!field) return undefined;
  const metadata = field.json();
  if (typeof metadata === 'string') return { type: metadata };
  return isJsonObject(metadata) ? metadata : field.refuse('a table of named fields');
}

/** Said once for a file, at the first definition that has both kinds of place. */
function warnOfBothWays(definitions: Field[], points: string, targets: string): void {
  const has = ({ value }: Field, name: string) => {
    const places = fieldOf(value, name);
    return places?.type === 'table' ? places.entries.size > 0 : places?.type === 'unknown';
  };
  const first = definitions.find((each) => has(each, points) && has(each, targets));
  first?.report.warn(
    `ox_inventory uses either "${points}" or "${targets}", by its inventory:target setting. ` +
      'Both are imported, as points to press E at and as things to aim at. Discard those that ' +
      'you do not want.',
    first.line,
  );
}
