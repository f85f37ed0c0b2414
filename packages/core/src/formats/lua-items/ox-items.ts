import type { LuaFile } from '../lua-data/follow';
import type { Format } from '../syntax';
import { type Dialect, ItemImporter } from './item-importer';
import { itemTables, QB_ONLY_FIELDS } from './item-tables';
import { OX_FIELDS, readOxFields } from './ox-fields';

const FORMAT_ID = 'ox-items';
const CLIENT_EFFECTS = ['status', 'usetime', 'export', 'event'];

export const oxItemDialect: Dialect = {
  fields: OX_FIELDS,
  foreignFields: QB_ONLY_FIELDS,
  read(entry) {
    const shared = readOxFields(entry);
    const { client, server, consume } = shared;
    return {
      ...shared,
      stack: entry.flag('stack', 'stack') ?? true,
      close: entry.flag('close', 'close'),
      // ox has no such flag, so this is a first guess for staff to overrule.
      usable: Boolean(consume || server?.export || CLIENT_EFFECTS.some((name) => client?.[name])),
      source: { format: FORMAT_ID },
    };
  },
};

export const oxItems: Format<LuaFile> = {
  id: FORMAT_ID,
  label: 'ox_inventory items.lua',
  detect: (file) => itemTables(file).length > 0,
  read(file, report) {
    const importer = new ItemImporter(file, report);
    importer.reportReplacedTables(file.globals, 'Items');
    for (const table of itemTables(file)) importer.importTable(table, oxItemDialect);
  },
};
