import type { JsonObject } from '../../content/json';
import {
  classOf,
  type Handling,
  handlingKind,
  handlingSchema,
  MAIN_CLASS,
  MAIN_PROPERTIES,
  NAME_ELEMENT,
  RARE_PROPERTIES,
  SUB_HANDLING_ELEMENT,
  sectionsOf,
} from '../../handling';
import type { ExportFormat } from '../export/types';
import { writeNote } from './note';
import { element, valueLines } from './write-values';

/** The game's own files fill their list of sub-handling up to this with placeholders. */
const USUAL_SECTIONS = 3;

const REQUIRED = MAIN_PROPERTIES.filter((name) => !RARE_PROPERTIES.includes(name));

type Vehicle = Handling & { key: string };

function propertyLines(properties: JsonObject): string[] {
  const names = new Set([...MAIN_PROPERTIES, ...Object.keys(properties).sort()]);
  return [...names].flatMap((name) => valueLines(name, properties[name]));
}

function vehicleLines(vehicle: Vehicle): string[] {
  const sections = sectionsOf(vehicle).map(([section, properties]) =>
    element('Item', { type: classOf(section) }, propertyLines(properties)),
  );
  while (sections.length < USUAL_SECTIONS) sections.push(element('Item', { type: 'NULL' }));
  return element('Item', { type: MAIN_CLASS }, [
    writeNote(vehicle),
    ...valueLines(NAME_ELEMENT, vehicle.key),
    ...propertyLines(vehicle.properties),
    ...element(SUB_HANDLING_ELEMENT, {}, sections.flat()),
  ]);
}

function warningsOf(vehicles: Vehicle[]): string[] {
  const warnings: string[] = [];
  const spellings = new Map<string, string>();
  for (const { key, properties } of vehicles) {
    const twin = spellings.get(key.toLowerCase());
    if (twin) warnings.push(`"${twin}" and "${key}" are one vehicle to the game. Delete one.`);
    spellings.set(key.toLowerCase(), key);

    const [first, ...others] = REQUIRED.filter((name) => properties[name] === undefined);
    if (!first) continue;
    const missing = others.length > 0 ? `${first} and ${others.length} more` : first;
    warnings.push(`"${key}" lacks ${missing}. A file replaces all of a vehicle's handling.`);
  }
  return warnings;
}

export const handlingExport: ExportFormat = {
  id: 'handling',
  label: 'handling.meta',
  description: 'Vehicle handling, as one file that the game loads.',
  kind: handlingKind.name,
  write(documents) {
    const vehicles = documents.map(({ key, data }) => ({ ...handlingSchema.parse(data), key }));
    const list = element('HandlingData', {}, vehicles.flatMap(vehicleLines));
    const lines = [
      '<?xml version="1.0" encoding="UTF-8"?>',
      ...element('CHandlingDataMgr', {}, list),
    ];
    const file = { name: 'handling.meta', content: `${lines.join('\n')}\n` };
    return { files: [file], warnings: warningsOf(vehicles) };
  },
};
