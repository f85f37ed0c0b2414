import type { JsonObject } from '../../content/json';
import { keySchema } from '../../content/key';
import { describeProblems, parseDocument } from '../../content/validate';
import {
  type Handling,
  handlingKind,
  isSectionName,
  MAIN_CLASS,
  NAME_ELEMENT,
  SUB_HANDLING_ELEMENT,
} from '../../handling';
import { excerpt, type ImportReport } from '../report';
import type { Format, TextFile } from '../syntax';
import type { ImportedDocument } from '../types';
import { dlcNameOf } from './dlc-name';
import { readNote } from './note';
import { ValueReader } from './read-values';
import { visitXml, type XmlElement } from './xml';

const HANDLING_MARKUP = /<CHandlingDataMgr[\s/>]|<Item\s+type\s*=\s*["']CHandlingData["']/;

/** Null for any other file, the game's other .meta files included. */
export function openHandlingFile({ name, text }: TextFile): string | null {
  const isXml = text.trimStart().startsWith('<') || /\.(meta|xml)$/i.test(name);
  return isXml && HANDLING_MARKUP.test(text) ? text : null;
}

function readSubHandling(items: XmlElement[], values: ValueReader): Handling['subHandling'] {
  const sections = new Map<string, JsonObject>();
  for (const item of items) {
    const { type = '' } = item.attributes;
    const isPlaceholder = item.name === 'Item' && (type === '' || type === 'NULL');
    if (isPlaceholder && item.children.length === 0) continue;
    let section = type;
    for (let copy = 2; sections.has(section); copy++) section = `${type}#${copy}`;
    if (item.name === 'Item' && type !== MAIN_CLASS && isSectionName(section)) {
      values.noteStrayText(item);
      sections.set(section, values.properties(item.children));
    } else {
      values.skip(`This <${excerpt(item.name)}> names no class of sub-handling.`, item.line);
    }
  }
  return Object.fromEntries(sections);
}

function readVehicle(item: XmlElement, dlc: string | undefined, report: ImportReport) {
  const { line, children } = item;
  const named = (name: string) => children.filter((child) => child.name === name);
  const [name, secondName] = named(NAME_ELEMENT);
  const key = name?.text.trim() ?? '';
  const keyProblem = keySchema.safeParse(key).error?.issues[0]?.message;
  if (keyProblem) {
    const message = key ? `Its name cannot be used. ${keyProblem}.` : 'It has no handlingName.';
    return report.skip({ message: `A vehicle was left out. ${message}`, line });
  }

  const values = new ValueReader(key, report);
  if (secondName)
    values.skip('A vehicle has one handlingName. The first is used.', secondName.line);
  const lists = named(SUB_HANDLING_ELEMENT);
  for (const holder of [item, ...lists]) values.noteStrayText(holder);
  const own = children.filter(
    (child) => ![NAME_ELEMENT, SUB_HANDLING_ELEMENT].includes(child.name),
  );
  const items = lists.flatMap((list) => list.children);
  const note = readNote(item.comments);
  const parsed = parseDocument(handlingKind, {
    ...(note ?? { label: key, dlc }),
    properties: values.properties(own),
    subHandling: readSubHandling(items, values),
  });
  if (!parsed.ok) return values.skip(excerpt(describeProblems(parsed.problems)), line);

  const fields = ['properties', 'subHandling'];
  if (note) fields.push('label');
  if (note || dlc) fields.push('dlc');
  return { kind: handlingKind.name, key, data: parsed.data, line, fields };
}

export const handlingMeta: Format<string> = {
  id: 'handling',
  label: 'handling.meta',
  detect: () => true,
  read(text, report, file) {
    const dlc = dlcNameOf(file.name);
    // The game does not tell ADDER from adder.
    const vehicles = new Map<string, ImportedDocument>();

    function onEntry(entry: XmlElement) {
      const { type = MAIN_CLASS } = entry.attributes;
      if (entry.name !== 'Item' || type !== MAIN_CLASS) {
        const message = `This <${excerpt(entry.name)}> is not a vehicle's handling.`;
        return report.skip({ message, line: entry.line });
      }
      const vehicle = readVehicle(entry, dlc, report);
      if (!vehicle) return;
      const earlier = vehicles.get(vehicle.key.toLowerCase());
      if (earlier) report.duplicate(vehicle.key, earlier.line, vehicle.line);
      vehicles.set(vehicle.key.toLowerCase(), vehicle);
    }

    visitXml(text, {
      wrappers: ['CHandlingDataMgr', 'HandlingData'],
      onEntry,
      onStrayText(stray, line) {
        report.skip({ message: `The text "${excerpt(stray.trim())}" is in no vehicle.`, line });
      },
    });
    for (const vehicle of vehicles.values()) report.add(vehicle);
  },
};
