import fc from 'fast-check';
import { keySchema, parseDocument } from '../../src/content';
import { EXPORT_FORMATS, type ImportResult } from '../../src/formats';
import { itemKind } from '../../src/items';

const TROUBLE = [
  ...['"', "'", `'"`, '\\', ',', ';', '|', '\t', '\n', '\r', '\0', '\x1a', ' ', '\u00a0', ']]>'],
  ...['=', '+', '-', '@', '{', '[', '<b>&amp;', '_x000D_', '#N/A', '--', '/*', '*/', '`'],
  ...['007', '1.234', 'TRUE', 'Total', 'name', 'constructor', '\nlocal x = {', 'tea'],
  ...['Чай', '茶', '🍵', 'e\u0301', '\ufeff', '\ufffd', '\uffff'],
];

/** Made of what a spreadsheet, a database or a reader could take for something else. */
export const troublesomeText = fc
  .array(fc.constantFrom(...TROUBLE), { maxLength: 4 })
  .map((parts) => parts.join(''));

const text = fc.oneof(troublesomeText, fc.string({ unit: 'binary', maxLength: 8 }));
export const anyLabel = text.filter((label) => label.trim() !== '');
export const anyKey = text.filter((key) => keySchema.safeParse(key).success);

const amount = fc.oneof(
  fc.nat(999_999).map((thousandths) => thousandths / 1000),
  fc.double({ min: 0, max: 1e6, noNaN: true }),
);
const count = fc.integer({ min: 1, max: 50 });
const object = fc.dictionary(
  text,
  fc.oneof(text, amount, fc.constant(null), fc.array(text, { maxLength: 2 })),
  { maxKeys: 2 },
);

/** A value for every field of an item. */
export const ITEM_FIELDS = {
  label: anyLabel,
  description: text,
  origin: fc.constantFrom('catalogue', 'custom'),
  image: text,
  imageHash: fc.constantFrom('0'.repeat(32), '12e45'.padEnd(32, '7'), 'ab'.repeat(16)),
  type: text,
  rarity: text,
  value: amount,
  categories: fc.array(anyLabel, { maxLength: 2 }),
  tags: fc.array(anyLabel, { maxLength: 2 }),
  weight: amount,
  size: fc.record({ width: count, height: count }),
  stack: fc.boolean(),
  maxStack: fc.nat(5000),
  usable: fc.boolean(),
  removeOnUse: fc.boolean(),
  close: fc.boolean(),
  consume: amount,
  uses: count,
  onUse: fc.constant({ conditions: [], actions: [] }),
  weapon: fc.boolean(),
  repairable: fc.boolean(),
  decay: amount,
  durability: fc.record({ max: amount }),
  temperature: fc.record({ initial: fc.integer({ min: -40, max: 40 }) }),
  pack: fc.record({ amount: count, prop: text }),
  container: fc.record({ maxWeight: amount }),
  slotLayout: text,
  fillType: text,
  prop: fc.record({ model: anyLabel }),
  specialDisplay: text,
  descriptionFields: object,
  metadata: object,
  events: fc.record({ create: text }),
  server: fc.oneof(text, object),
  client: fc.oneof(text, object),
  buttons: fc.array(object, { maxLength: 2 }),
  extra: object,
  source: fc.record({ format: text }),
};

export function item(key: string, input: object) {
  const parsed = parseDocument(itemKind, input);
  if (!parsed.ok) throw new Error(JSON.stringify(parsed.problems));
  return { kind: 'item', key, data: parsed.data };
}

export const anyItems = fc
  .uniqueArray(fc.tuple(anyKey, fc.record(ITEM_FIELDS, { requiredKeys: ['label'] })), {
    minLength: 1,
    maxLength: 4,
    selector: ([key]) => key,
  })
  .map((entries) => entries.map(([key, input]) => item(key, input)));

export async function exportItems(id: string, documents, options = {}) {
  const format = EXPORT_FORMATS.find((each) => each.id === id);
  const { files, warnings } = await format.write(documents, options);
  const [{ name, content }] = files;
  return { name, bytes: Buffer.from(content), warnings };
}

export function itemsOf({ documents }: ImportResult) {
  return documents.map(({ kind, key, data }) => ({ kind, key, data }));
}

export function dataByKey({ documents }: ImportResult) {
  return Object.fromEntries(documents.map(({ key, data }) => [key, data]));
}
