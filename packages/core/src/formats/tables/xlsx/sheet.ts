import { excerpt } from '../../report';
import { type Cell, checkLimit, type Row, type RowBudget, TABLE_LIMITS } from '../table';
import { withoutNoise } from '../units';
import { damaged, type WorkbookArchive } from './archive';
import { cellString, RichText, type WorkbookParts } from './parts';

/** LibreOffice saves a typed TRUE as a formula. */
const TRUTH_VALUE = /^(?:TRUE|FALSE)\(\)$/;

const DATE: Cell = {
  text: 'a date',
  problem: 'was turned into a date by the spreadsheet. Change its format, and type it again.',
};

const UNCALCULATED: Cell = {
  text: 'a formula',
  problem: 'is a formula without a saved result. Open the workbook in a spreadsheet and save it.',
};

type StoredCell = {
  column: number;
  type: string;
  style: number;
  value?: string;
  computed?: boolean;
};

function columnOfAddress(address: string): number {
  const letters = /^[A-Z]{1,3}(?=\d)/.exec(address)?.[0];
  if (!letters) throw damaged(`${address} is not a cell`);
  return [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

function numberCell({ value, style, computed }: StoredCell, { styles }: WorkbookParts): Cell {
  const number = Number(value);
  if (!Number.isFinite(number)) throw damaged(`${value} is not a number`);
  const { isDate, unit } = styles[style] ?? {};
  const shown = withoutNoise(number);
  return isDate ? DATE : { text: String(shown), number: computed ? shown : number, unit, computed };
}

function cellOf(stored: StoredCell, parts: WorkbookParts): Cell | undefined {
  const { type, value = '', computed } = stored;
  const textCell = (text: string) => (text ? { text, computed } : undefined);
  // A formula may give an empty text, which is a result too.
  if (value === '') return computed && type !== 'str' ? UNCALCULATED : undefined;
  switch (type) {
    case 'n':
      return numberCell(stored, parts);
    case 's': {
      const text = parts.strings[Number(value)];
      if (text === undefined) throw damaged('a text is missing');
      return textCell(text);
    }
    case 'inlineStr':
      return textCell(value);
    case 'b':
      return textCell(value === '1' || value === 'true' ? 'TRUE' : 'FALSE');
    case 'd':
      return DATE;
    case 'e':
      return { text: value, problem: `holds the spreadsheet error ${excerpt(value)}.` };
    default:
      return textCell(cellString(value));
  }
}

export function readSheet(
  archive: WorkbookArchive,
  path: string,
  parts: WorkbookParts,
  budget: RowBudget,
): Row[] {
  const rows: Row[] = [];
  const inline = new RichText();
  let row: Row = { line: 0, cells: new Map() };
  let stored: StoredCell = { column: -1, type: 'n', style: 0 };

  archive.visit(path, {
    open(name, { r: address, t: type = 'n', s: style = '0' }) {
      inline.open(name);
      if (name === 'row') {
        const line = address && /^\d{1,9}$/.test(address) ? Number(address) : row.line + 1;
        row = { line, cells: new Map() };
        stored.column = -1;
      } else if (name === 'c') {
        const column = address ? columnOfAddress(address) : stored.column + 1;
        stored = { column, type, style: Number(style) };
      }
    },
    close(name, text) {
      inline.close(name, text);
      if (name === 'f') stored.computed = !TRUTH_VALUE.test(text);
      else if (name === 'v') stored.value = text;
      else if (name === 'is') stored.value = inline.take();
      else if (name === 'row') budget.keep(row, rows);
      else if (name === 'c') {
        const cell = cellOf(stored, parts);
        if (cell) row.cells.set(stored.column, cell);
        checkLimit(row.cells.size, TABLE_LIMITS.cellsInRow, 'cells in one row', row.line);
      }
    },
  });
  return rows;
}
