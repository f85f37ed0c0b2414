import { itemKind } from '../../../items/kind';
import type { ExportFormat } from '../../export/types';
import { guardedTextCell } from '../cell-text';
import { itemCells } from '../item-cells';
import { plainNumber } from '../numbers';
import { BYTE_ORDER_MARK, joinCells } from './lines';

export const csvExport: ExportFormat = {
  id: 'csv',
  label: 'CSV',
  description: 'Items with all their fields, a row each, for any spreadsheet or script.',
  kind: itemKind.name,
  write(documents) {
    const { rows, warnings } = itemCells(documents, guardedTextCell);
    const texts = rows.map((row) =>
      row.map((cell) => (typeof cell === 'number' ? plainNumber(cell) : String(cell))),
    );
    const content = BYTE_ORDER_MARK + joinCells(texts);
    return { files: [{ name: 'items.csv', content }], warnings };
  },
};
