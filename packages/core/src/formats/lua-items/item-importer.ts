import { keySchema } from '../../content/key';
import { parseDocument } from '../../content/validate';
import { itemKind } from '../../items/kind';
import type { ItemInput } from '../../items/schema';
import type { LuaFile } from '../lua-data/follow';
import { ValueTooLarge } from '../lua-data/to-json';
import {
  type Entry,
  isNil,
  isTruthy,
  presentEntries,
  type UnknownValue,
  type Value,
} from '../lua-data/value';
import { excerpt, type ImportReport } from '../report';
import { describe, EntryReader, type ItemField } from './entry-reader';
import { hasAnyField, isSameTable } from './item-tables';

/** How one inventory writes an item. */
export interface Dialect {
  /** The item fields that it speaks for, besides those that every dialect does. */
  fields: readonly ItemField[];
  /** Another inventory's fields, which turn up in entries pasted from a script's instructions. */
  foreignFields: string[];
  read(entry: EntryReader): Omit<ItemInput, 'label'>;
}

const COMMON_FIELDS: ItemField[] = ['label', 'description', 'weight', 'extra', 'source'];

/** Turns the item tables of one Lua file into documents. */
export class ItemImporter {
  constructor(
    private readonly file: LuaFile,
    private readonly report: ImportReport,
  ) {
    for (const { text, line } of file.unfollowed) {
      report.warn(`This code was not run, so items it adds or changes are missed: ${text}`, line);
    }
  }

  importTable(table: Value, dialect: Dialect): void {
    if (table.type === 'constant') return;
    if (table.type === 'unknown') this.reportUnknownTable(table);
    this.reportForeignFields(table, dialect.foreignFields);
    for (const entry of table.entries.values()) this.importEntry(entry, dialect);
  }

  /** For entries that were written for different inventories. */
  importMixed(table: Value, dialectOf: (item: Value) => Dialect): void {
    for (const entry of presentEntries(table)) this.importEntry(entry, dialectOf(entry.value));
  }

  /** Warns where a whole table of items was assigned over another, whose items Lua would lose. */
  reportReplacedTables(holder: Value, name: Entry['key']): void {
    if (holder.type === 'constant') return;
    for (let entry = holder.entries.get(name); entry?.replaced; entry = entry.replaced) {
      const { value, line } = entry.replaced;
      if (isSameTable(value, entry.value) || presentEntries(value).length === 0) continue;
      const message = `This replaces the table on line ${line}, whose items are not imported.`;
      this.report.warn(message, entry.line);
    }
  }

  private reportUnknownTable({ presumed, origin }: UnknownValue): void {
    for (const [name, value] of presumed) {
      const [change] = presentEntries(value);
      if (!change) continue;
      const message = 'The file changes this item without defining it.';
      this.report.skip({ key: String(name), message, line: change.line });
    }
    // Adding to a table by name is ordinary; one that code builds may hold items of its own.
    if (origin.node.type !== 'CallExpression') return;
    const message = `Items that come from ${excerpt(origin.text)} are missed, as no code is run.`;
    this.report.warn(message, origin.node.line);
  }

  private reportForeignFields(table: Value, names: string[]): void {
    const pasted = presentEntries(table).filter(({ value }) => hasAnyField(value, names));
    const [first] = pasted;
    if (!first) return;
    const subject = pasted.length === 1 ? '1 item has' : `${pasted.length} items have`;
    const fields = `another inventory's fields (${names.join(', ')})`;
    const outcome = 'They have no effect in this format, and are kept under Other fields.';
    this.report.warn(`${subject} ${fields}. ${outcome}`, first.line);
  }

  private importEntry(entry: Entry, dialect: Dialect): void {
    const { report } = this;
    const { key, value, line } = entry;
    if (typeof key === 'object') {
      const code = excerpt(key.origin?.text ?? 'a table');
      report.skip({ message: `Its key is worked out by code (${code}).`, line });
    } else if (typeof key !== 'string') {
      if (!isNil(value)) report.error("This entry needs a key, as in ['water'] = { ... }.", line);
    } else if (value.type === 'table') {
      this.reportDuplicates(key, entry);
      this.importItem(new EntryReader(key, line, value, report), dialect);
    } else if (value.type === 'unknown') {
      report.skip({ key, message: `It is built by code (${describe(entry)}).`, line });
    } else if (isTruthy(value)) {
      const hint = "Look for a misplaced '}' above it.";
      report.error(`Item "${excerpt(key)}" is ${describe(entry)}, not a table. ${hint}`, line);
    } else {
      report.skip({ key, message: `The file sets it to ${value.value ?? 'nil'}.`, line });
    }
  }

  private reportDuplicates(key: string, last: Entry): void {
    for (let entry = last; entry.replaced; entry = entry.replaced) {
      const { value, line } = entry.replaced;
      if (isNil(value) || isSameTable(value, entry.value)) continue;
      this.report.duplicate(key, line, entry.line);
    }
  }

  private importItem(entry: EntryReader, dialect: Dialect): void {
    const { key, line } = entry;
    const keyProblem = keySchema.safeParse(key).error?.issues[0];
    if (keyProblem) {
      entry.error(`its key is not valid. ${keyProblem.message}.`);
      return;
    }

    const input = readItem(entry, dialect);
    const parsed = input && parseDocument(itemKind, input);
    this.report.expanded(entry.writer.characters + (input?.description?.length ?? 0), line);
    if (parsed?.ok) {
      this.reportLostLocals(entry);
      const spokenFor = [...COMMON_FIELDS, ...dialect.fields];
      // Most packs are set up in the dashboard, and a file that is silent must not undo that.
      if (parsed.data.pack) spokenFor.push('pack');
      const fields = spokenFor.filter((field) => !entry.undetermined.has(field));
      this.report.add({ kind: itemKind.name, key, data: parsed.data, line, fields });
      return;
    }
    for (const { path, message } of parsed?.problems ?? []) {
      const place = entry.locate(path);
      entry.error(`${place.name || 'it'} is not valid. ${message}.`, place.line);
    }
  }

  private reportLostLocals(entry: EntryReader): void {
    const names = new Set(
      entry.writer.sources.flatMap((source) => this.file.locals.usedBy(source)),
    );
    if (names.size === 0) return;
    const list = excerpt([...names].join(', '));
    entry.warn(`its code uses locals from elsewhere in the file (${list}), which are not kept.`);
  }
}

function readItem(entry: EntryReader, dialect: Dialect): ItemInput | null {
  try {
    entry.checkName();
    const label = entry.text('label', 'label');
    const description = entry.text('description', 'description');
    const weight = entry.number('weight', 'weight');
    const item = dialect.read(entry);
    const pack = entry.pack();
    return {
      ...item,
      label: label?.trim() ? label : entry.key,
      description,
      weight,
      pack,
      // These inventories put no limit on a stack.
      maxStack: item.stack ? 0 : undefined,
      extra: entry.leftOver(),
    };
  } catch (error) {
    if (!(error instanceof ValueTooLarge)) throw error;
    entry.error(error.message);
    return null;
  }
}
