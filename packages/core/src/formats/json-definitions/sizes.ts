import type { ValueNode } from '@humanwhocodes/momoa';
import { inventorySizeKind } from '../../inventory/sizes';
import { lineOf, memberOf, membersOf, nameOf, RecordReader } from '../json-data/record';
import { excerpt } from '../report';
import type { Format } from '../syntax';
import { addRecord, GRID_FIELDS, gridOf, gridSchema } from './parts';

export const sizesJson: Format<ValueNode> = {
  id: 'inventory-sizes',
  label: 'inventories.json',
  detect: (root) =>
    membersOf(root).some(({ value }) =>
      ['Width', 'Height', 'Weight'].every((name) => memberOf(value, name)),
    ),
  read(root, report) {
    for (const member of membersOf(root)) {
      const key = nameOf(member);
      const reader = new RecordReader(member.value, `Size "${excerpt(key)}"`, report);
      const grid = reader.read(gridSchema);
      if (!grid) continue;
      const data = { label: key, ...gridOf(grid, reader) };
      addRecord(reader, inventorySizeKind, {
        key,
        data,
        line: lineOf(member),
        fields: GRID_FIELDS,
      });
    }
  },
};
