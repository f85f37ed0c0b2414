import type { OpenedLua } from '../lua-data/open';
import { presentEntries, type Value } from '../lua-data/value';
import type { Format } from '../syntax';
import { type Dialect, ItemImporter } from './item-importer';
import { hasAnyField, holdsItems, OX_ONLY_FIELDS, QB_ONLY_FIELDS } from './item-tables';
import { oxItemDialect } from './ox-items';
import { qbItemDialect } from './qb-items';

/** Without commas between them, entries with bare keys are valid Lua that sets globals. */
function entriesOf({ prose, returned, globals, unfollowed }: OpenedLua): Value | undefined {
  if (prose) return returned;
  const isItem = (value: Value) =>
    hasAnyField(value, ['label']) && hasAnyField(value, ['weight', ...QB_ONLY_FIELDS]);
  const isAllItems = presentEntries(globals).every(({ value }) => isItem(value));
  return !returned && unfollowed.length === 0 && isAllItems ? globals : undefined;
}

/** The surest signs come first, since authors leave `useable` in their ox entries. */
function dialectOf(item: Value): Dialect {
  if (hasAnyField(item, OX_ONLY_FIELDS)) return oxItemDialect;
  if (hasAnyField(item, ['unique', 'shouldClose'])) return qbItemDialect;
  if (hasAnyField(item, ['client', 'server', 'consume', 'buttons'])) return oxItemDialect;
  return hasAnyField(item, ['useable', 'image', 'type']) ? qbItemDialect : oxItemDialect;
}

export const itemSnippet: Format<OpenedLua> = {
  id: 'item-snippet',
  label: "a script's item snippet",
  detect(file) {
    const entries = entriesOf(file);
    return entries !== undefined && holdsItems(entries);
  },
  read(file, report) {
    const entries = entriesOf(file);
    if (entries) new ItemImporter(file, report).importMixed(entries, dialectOf);
  },
};
