import Papa from 'papaparse';
import { ImportFailure } from '../../report';
import { type Cell, checkLimit, type Row, RowBudget } from '../table';

const MAX_LINE_LENGTH = 500_000;
const QUOTE_PROBLEM =
  'A quote opens a cell on this line and does not close at its end. ' +
  'Put the whole cell in quotes, and write each quote inside it twice.';

/** `width` also counts the empty cells. */
export type CsvRow = Row & { width: number };

/** A quote only opens a cell if it is the first character, but people type a space before it. */
function withoutSpaceBeforeQuotes(text: string, delimiter: string): string {
  const quoted = `(?:"[^"]*"){1,${MAX_LINE_LENGTH}}`;
  return text.replace(new RegExp(`(?<=^|[\n${delimiter}]) *(${quoted})`, 'g'), '$1');
}

function checkLineLengths(text: string): void {
  for (let start = 0, line = 1; start < text.length; line++) {
    const found = text.indexOf('\n', start);
    const end = found < 0 ? text.length : found;
    checkLimit(end - start, MAX_LINE_LENGTH, 'characters on one line', line);
    start = end + 1;
  }
}

function filledCells(texts: string[]): Map<number, Cell> {
  const cells = new Map<number, Cell>();
  for (const [index, raw] of texts.entries()) {
    const text = raw.trim();
    if (text) cells.set(index, { text });
  }
  return cells;
}

/** The filled rows, up to the first that cannot be read. */
export function splitRows(
  text: string,
  delimiter: string,
  most = Number.POSITIVE_INFINITY,
): { rows: CsvRow[]; failure?: ImportFailure } {
  const rows: CsvRow[] = [];
  const budget = new RowBudget();
  let line = 1;
  try {
    checkLineLengths(text);
    Papa.parse<string[]>(withoutSpaceBeforeQuotes(text, delimiter), {
      delimiter,
      newline: '\n',
      // The fast mode splits every line before it reports the first.
      fastMode: false,
      step({ data, errors }, parser) {
        if (errors.length > 0) throw new ImportFailure(QUOTE_PROBLEM, line);
        const row = { line, cells: filledCells(data), width: data.length };
        budget.keep(row, rows);
        line += data.join('').split('\n').length;
        if (rows.length >= most) parser.abort();
      },
    });
    return { rows };
  } catch (error) {
    if (!(error instanceof ImportFailure)) throw error;
    return { rows, failure: error };
  }
}
