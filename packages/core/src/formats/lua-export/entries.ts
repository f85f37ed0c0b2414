import { type Dialect, isWrittenFor } from '../../bridges/dialect';
import { type JsonObject, jsonEquals } from '../../content/json';
import type { Item } from '../../items/schema';
import { holdsLua, luaKey, luaLiteral, luaString } from '../../lua';
import { isPortableName } from '../export/file-names';
import type { ExportedImage } from '../export/types';
import { ExportWarnings } from '../export/warnings';
import { fieldsIn, parseTable, sourceOf } from './source';

/** What only Hotdrop does with an item, and no inventory's file can say. */
const OWN_BEHAVIOUR = [
  'onUse',
  'events',
  'container',
  'slotLayout',
  'fillType',
  'durability',
  'temperature',
  'uses',
  'metadata',
  'prop',
] as const;

/** `standIns` are what an import puts in place of a field that code works out. */
export type Written = { fields: JsonObject; standIns: JsonObject };

/** Writes items as entries of one inventory's table, and gathers what goes with them. */
export class EntryWriter {
  readonly warnings = new ExportWarnings();
  private readonly imagesByName = new Map<string, ExportedImage>();

  constructor(private readonly dialect: Dialect) {}

  get images(): ExportedImage[] {
    return [...this.imagesByName.values()];
  }

  entry(key: string, item: Item, written: Written, indent: string): string {
    if (this.dialect.nameOf(key) !== key) {
      this.warnings.add('The inventory looks for these keys in another letter case', key);
    }
    if (OWN_BEHAVIOUR.some((field) => item[field] !== undefined)) {
      this.warnings.add('Actions, containers, props and the like work only in Hotdrop', key);
    }
    const { named, unnamed } = fieldsIn(item.extra);
    const all = this.withExtra(key, { ...item, extra: named }, written);
    const fields = Object.entries({ ...all, pack: item.pack ?? all.pack })
      .filter(([, value]) => value !== undefined && value !== null)
      .map(([name, value]) => ({
        text: `${luaKey(name)} = ${luaLiteral(value)}`,
        isCode: holdsLua(value),
      }));
    fields.push(...unnamed.map((text) => ({ text, isCode: true })));

    const lines = fields.flatMap(({ text, isCode }) => {
      if (!isCode || parseTable(`{ ${text}, }`)) return `${indent}\t${text},\n`;
      this.warnings.add('A field whose Lua has a syntax error is left out', key);
      return [];
    });
    return `${indent}[${luaString(key)}] = {\n${lines.join('')}${indent}},\n`;
  }

  /** Exports the uploaded image under the name that the inventory will ask for, and gives that. */
  upload(key: string, { image = `${key}.png`, imageHash }: Item): string | undefined {
    if (!imageHash) return undefined;
    const rival = this.imagesByName.get(image.toLowerCase());
    const isStorable = isPortableName(image) && /\.(png|webp|jpe?g|gif)$/i.test(image);
    if (!isStorable || (rival && rival.hash !== imageHash)) {
      this.warnings.add('The uploaded image is left out, as it has no file name of its own', key);
      return undefined;
    }
    if (!rival) {
      this.imagesByName.set(image.toLowerCase(), { name: `images/${image}`, hash: imageHash });
    }
    return image;
  }

  private withExtra(key: string, item: Item, { fields, standIns }: Written): JsonObject {
    const isAtHome = isWrittenFor(item, this.dialect.id);
    const all = new Map(Object.entries(fields));
    for (const [name, value] of Object.entries(item.extra ?? {})) {
      if (!isAtHome && holdsLua(value)) {
        this.warnings.add('Lua that was written for another inventory is left out', key);
        continue;
      }
      const own = all.get(name);
      const isStandIn = Object.hasOwn(standIns, name) && jsonEquals(own, standIns[name]);
      const isComputed = sourceOf(value) !== undefined;
      if (own === undefined || (isStandIn && (isComputed || name === 'name'))) all.set(name, value);
    }
    return Object.fromEntries(all);
  }
}
