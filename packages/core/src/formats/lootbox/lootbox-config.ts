import { keySchema } from '../../content/key';
import { lootTableKind } from '../../loot/kind';
import {
  type BoxMessage,
  lootTableFromReference,
  pathInBox,
  placeInBox,
} from '../../loot/reference-box';
import { type ReferenceSettings, referenceBoxSchema } from '../../loot/reference-shape';
import type { LuaFile } from '../lua-data/follow';
import { PlainValue } from '../lua-data/plain';
import {
  type Entry,
  fieldOf,
  isNil,
  isTruthy,
  presentEntries,
  type Value,
} from '../lua-data/value';
import { describe } from '../lua-items/entry-reader';
import { hasAnyField, isSameTable } from '../lua-items/item-tables';
import { excerpt, type ImportReport } from '../report';
import type { Format } from '../syntax';
import { readSettings } from './settings';

/** The fields of the loot table that a box speaks for, and where the box has each. */
const FIELDS = {
  label: 'label',
  description: 'description',
  entries: 'items',
  rarities: 'rarityThresholds',
  'lootbox.usable': 'registerItem',
  'lootbox.image': 'image',
};

/** What decides who wins what. A box can do without anything else. */
const ESSENTIAL = /^(items(\.\d+(\.\d)?)?(\.bonusItems(\.\d+)?)?(\.(name|amount|rewardType))?)?$/;

function configOf({ returned, globals, locals }: LuaFile): Value | undefined {
  const named = ['Config', 'config'].flatMap((name) => [fieldOf(globals, name), locals.get(name)]);
  return [returned, ...named].find((candidate) => {
    const boxes = fieldOf(candidate, 'lootboxes');
    // An item may be called lootboxes too.
    return boxes && boxes.type !== 'constant' && !hasAnyField(boxes, ['label', 'weight']);
  });
}

export const lootboxConfig: Format<LuaFile> = {
  id: 'lootbox',
  label: 'lootbox config.lua',
  detect: (file) => configOf(file) !== undefined,
  read(file, report) {
    const config = configOf(file);
    const boxes = fieldOf(config, 'lootboxes');
    if (!config || !boxes || boxes.type === 'constant') return;
    for (const { text, line } of file.unfollowed) {
      report.warn(`This code was not run, so what it adds or changes is missed: ${text}`, line);
    }
    if (boxes.type === 'unknown' && boxes.origin.node.type === 'CallExpression') {
      const { text, node } = boxes.origin;
      report.warn(`Lootboxes from ${excerpt(text)} are missed, as no code is run.`, node.line);
    }
    reportReplaced(config, 'lootboxes', report);
    const settings = readSettings(config, report);
    for (const entry of boxes.entries.values()) {
      reportReplaced(boxes, entry.key, report);
      importEntry(entry, settings, report);
    }
  },
};

function reportReplaced(holder: Value, key: Entry['key'], report: ImportReport): void {
  if (holder.type === 'constant' || typeof key !== 'string') return;
  for (let entry = holder.entries.get(key); entry?.replaced; entry = entry.replaced) {
    const { value, line } = entry.replaced;
    if (presentEntries(value).length === 0 || isSameTable(value, entry.value)) continue;
    report.duplicate(key, line, entry.line);
  }
}

function importEntry(entry: Entry, settings: ReferenceSettings, report: ImportReport): void {
  const { key, value, line } = entry;
  if (typeof key === 'object') {
    const code = excerpt(key.origin?.text ?? 'a table');
    report.skip({ message: `A lootbox's key is worked out by code (${code}).`, line });
  } else if (typeof key !== 'string') {
    if (!isNil(value)) report.error("This lootbox needs a key, as in ['gift'] = { ... }.", line);
  } else if (value.type === 'unknown') {
    const message = `Lootbox "${excerpt(key)}" is built by code (${describe(entry)}).`;
    report.skip({ key, message, line });
  } else if (isTruthy(value)) {
    importBox(key, entry, settings, report);
  } else {
    report.skip({ key, message: `Lootbox "${excerpt(key)}" is set to nil or false.`, line });
  }
}

function importBox(key: string, entry: Entry, settings: ReferenceSettings, report: ImportReport) {
  const subject = `Lootbox "${excerpt(key)}"`;
  const keyProblem = keySchema.safeParse(key).error?.issues[0];
  if (keyProblem) {
    report.error(`${subject}: its key is not valid. ${keyProblem.message}.`, entry.line);
    return;
  }
  const box = PlainValue.of(entry, subject, report);
  if (!box) return;
  const tell = (level: 'warn' | 'error', { path, message }: BoxMessage) =>
    report[level](`${subject}: ${message}`, box.lineAt(path));

  for (const { path, problem } of box.holes) {
    const message = `${placeInBox(box.json, path)}It ${problem}`;
    if (ESSENTIAL.test(path)) tell('error', { path, message: `${message}. Write it out.` });
    else tell('warn', { path, message: `${message}, so it is left out.` });
  }
  if (box.holes.some(({ path }) => ESSENTIAL.test(path))) return;

  const { table, errors, warnings } = lootTableFromReference(box.json, { ...settings, key });
  for (const warning of warnings) tell('warn', warning);
  for (const error of errors) tell('error', error);
  if (!table) return;

  const given = referenceBoxSchema.parse(box.json);
  const isWritten = (source: string) => !box.holes.some(({ path }) => path === source);
  report.add({
    ...{ kind: lootTableKind.name, key, data: table, line: entry.line },
    fields: Object.entries(FIELDS).flatMap(([field, source]) => (isWritten(source) ? field : [])),
    lineAt: (path) => box.lineAt(pathInBox(given, path)),
  });
}
