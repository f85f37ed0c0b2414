import type { LuaFile } from '../lua-data/follow';
import { presentEntries } from '../lua-data/value';
import type { Format } from '../syntax';
import { type Dialect, ItemImporter } from './item-importer';
import {
  hasAnyField,
  itemTables,
  OX_ONLY_FIELDS,
  QB_ONLY_FIELDS,
  qbItemTables,
  qbSharedTables,
} from './item-tables';

const FORMAT_ID = 'qb-items';

export const qbItemDialect: Dialect = {
  fields: ['stack', 'close', 'image', 'usable', 'type', 'weapon'],
  foreignFields: OX_ONLY_FIELDS,
  read(entry) {
    const type = entry.text('type', 'type');
    if (entry.undetermined.has('type')) entry.undetermined.add('weapon');
    return {
      type,
      weapon: type === 'weapon',
      image: entry.text('image', 'image'),
      stack: !entry.flag('unique', 'stack'),
      usable: entry.flag('useable', 'usable'),
      // QBCore leaves the inventory open unless told otherwise.
      close: entry.flag('shouldClose', 'close') ?? false,
      source: { format: FORMAT_ID },
    };
  },
};

/** A few entries prove nothing, since owners paste QBCore entries into ox files. */
function isMostlyQb(file: LuaFile): boolean {
  const entries = itemTables(file).flatMap(presentEntries);
  const inQbStyle = entries.filter(
    ({ value }) => hasAnyField(value, QB_ONLY_FIELDS) && !hasAnyField(value, OX_ONLY_FIELDS),
  );
  return inQbStyle.length > entries.length / 2;
}

export const qbItems: Format<LuaFile> = {
  id: FORMAT_ID,
  label: 'QBCore items.lua',
  detect: (file) => qbItemTables(file).length > 0 || isMostlyQb(file),
  read(file, report) {
    const importer = new ItemImporter(file, report);
    for (const holder of [...qbSharedTables(file), file.globals]) {
      importer.reportReplacedTables(holder, 'Items');
    }
    for (const table of itemTables(file)) importer.importTable(table, qbItemDialect);
  },
};
