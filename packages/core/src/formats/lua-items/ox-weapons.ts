import type { LuaFile } from '../lua-data/follow';
import { fieldOf, presentEntries } from '../lua-data/value';
import type { Format } from '../syntax';
import { type Dialect, ItemImporter } from './item-importer';
import { holdsItems, QB_ONLY_FIELDS } from './item-tables';
import { OX_FIELDS, readOxFields } from './ox-fields';

const FORMAT_ID = 'ox-weapons';

const ITEM_TYPES = new Map([
  ['Weapons', 'weapon'],
  ['Components', 'component'],
  ['Ammo', 'ammo'],
  ['Tints', 'tint'],
]);

function dialectOf(group: string): Dialect {
  const weapon = group === 'Weapons';
  return {
    fields: [...OX_FIELDS.filter((field) => field !== 'close'), 'type', 'weapon'],
    foreignFields: QB_ONLY_FIELDS,
    read(entry) {
      const stack = !weapon || (entry.flag('throwable', 'stack') ?? false);
      entry.keep('throwable');
      return {
        ...readOxFields(entry),
        stack,
        // ox ignores what this file says, and closes the inventory for ammunition alone.
        close: group === 'Ammo',
        type: ITEM_TYPES.get(group),
        weapon,
        source: { format: FORMAT_ID, group },
      };
    },
  };
}

export const oxWeapons: Format<LuaFile> = {
  id: FORMAT_ID,
  label: 'ox_inventory weapons.lua',
  detect: ({ returned }) =>
    [...ITEM_TYPES.keys()].some((name) => {
      const group = fieldOf(returned, name);
      // An ordinary item may be called Ammo too, but it has a label of its own.
      return group !== undefined && !fieldOf(group, 'label') && holdsItems(group);
    }),
  read(file, report) {
    const { returned } = file;
    if (!returned) return;
    const importer = new ItemImporter(file, report);
    for (const { key, value, line } of presentEntries(returned)) {
      if (typeof key === 'string' && value.type !== 'constant' && !fieldOf(value, 'label')) {
        importer.reportReplacedTables(returned, key);
        importer.importTable(value, dialectOf(key));
      } else {
        const message = 'It is outside Weapons, Components and Ammo.';
        report.skip(typeof key === 'string' ? { key, message, line } : { message, line });
      }
    }
  },
};
