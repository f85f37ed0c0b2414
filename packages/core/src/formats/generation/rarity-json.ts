import type { ValueNode } from '@humanwhocodes/momoa';
import * as z from 'zod';
import { integer, number } from '../../content/fields';
import { keySchema } from '../../content/key';
import { parseDocument } from '../../content/validate';
import { lootTableKind } from '../../loot/kind';
import type { LootTableInput } from '../../loot/schema';
import { elementsOf, memberOf, numeric, RecordReader } from '../json-data/record';
import { excerpt, type ImportReport } from '../report';
import type { Format } from '../syntax';
import { groupNames, POOL } from './pool';

type EntryInput = LootTableInput['entries'][number];

const amount = numeric(integer(0, 1_000_000));

const itemSchema = z.object(
  {
    ItemId: keySchema,
    Weight: numeric(number(0, 1e9)),
    Gradient: z
      .tuple([amount, amount], 'Write it as [least, most]')
      .refine(([least, most]) => least <= most, 'Write the least amount first')
      .optional(),
    Groups: groupNames,
  },
  'Write it as { "ItemId": "water", "Weight": 100 }',
);

function entriesOf(reader: RecordReader): EntryInput[] {
  const record = reader.read(itemSchema);
  if (!record) return [];
  const { ItemId: item, Weight: weight, Gradient: [min, max] = [1, 1], Groups: groups } = record;
  if (!groups?.length) reader.warn('It is in no group, so no generation type drops it.', 'Groups');
  if (min > 0) return [{ type: 'item', item, weight, groups, min, max }];

  reader.warn('Its Gradient starts at 0, so that share of its weight drops nothing.', 'Gradient');
  const share = weight / (max + 1);
  const nothing: EntryInput = { type: 'nothing', weight: share, groups };
  if (max === 0) return [nothing];
  return [{ type: 'item', item, weight: weight - share, groups, min: 1, max }, nothing];
}

function readerOf(node: ValueNode, index: number, report: ImportReport): RecordReader {
  const id = memberOf(node, 'ItemId');
  const called = id?.type === 'String' ? ` ("${excerpt(id.value)}")` : '';
  return new RecordReader(node, `Entry ${index + 1}${called}`, report);
}

export const rarityJson: Format<ValueNode> = {
  id: 'rarity',
  label: 'loot rarity.json',
  detect: (root) =>
    elementsOf(root).some(
      (node) =>
        memberOf(node, 'ItemId') &&
        ['Weight', 'Gradient', 'Groups'].some((name) => memberOf(node, name)),
    ),
  read(root, report) {
    const rows = elementsOf(root).flatMap((node, index) => {
      const reader = readerOf(node, index, report);
      return entriesOf(reader).map((entry) => ({ entry, line: reader.lineAt('ItemId') }));
    });
    if (report.hasErrors) return;

    const parsed = parseDocument(lootTableKind, {
      label: 'Item rarity',
      description: 'The items that the types of generation.json draw from, by group.',
      entries: rows.map(({ entry }) => entry),
    });
    if (!parsed.ok) {
      const subject = `The file's ${rows.length.toLocaleString('en')} entries make one loot table`;
      for (const { message } of parsed.problems) report.error(`${subject}. ${message}.`);
      return;
    }
    report.add({
      ...{ ...POOL, data: parsed.data, line: root.loc.start.line, fields: ['entries'] },
      lineAt: (path) => rows[Number(path.split('.')[1])]?.line,
    });
  },
};
