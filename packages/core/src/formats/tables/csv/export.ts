import Papa from 'papaparse';
import { itemKind } from '../../../items/kind';
import type { ExportFormat } from '../../export/types';
import { guardedTextCell } from '../cell-text';
import { itemCells } from '../item-cells';
import { plainNumber } from '../numbers';

/** Without it, Excel reads the file in a Windows code page. */
const BYTE_ORDER_MARK = '\ufeff';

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
    const content = `${BYTE_ORDER_MARK}${Papa.unparse(texts, { newline: '\r\n' })}\r\n`;
    return { files: [{ name: 'items.csv', content }], warnings };
  },
};
