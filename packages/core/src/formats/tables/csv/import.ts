import type { ImportReport } from '../../report';
import { defineSyntax, type Format, type Syntax, type TextFile } from '../../syntax';
import { findHeader, HEADER_SEARCH_ROWS, type Header, namesItems } from '../header';
import { readTables } from '../read-tables';
import { type CsvRow, splitRows } from './rows';

const DELIMITERS = [',', ';', '\t', '|'];
const SAMPLE_LENGTH = 50_000;
const TABLE_FILE_NAME = /\.[ct]sv$/i;
const SEPARATOR_LINE = /^"?sep=([^\w\n"\\\]^-])"?[,;\t]*$/im;
const FENCE = /^\s*```\w* *$/;
const PLAIN_HEADER = /^[^={}<>"]{1,40}$/;

type Candidate = { text: string; delimiter: string; header: Header; sample: CsvRow[] };

/** Blanks the lines around a table, so that the others keep their numbers. */
function unwrap(text: string): { text: string; delimiters: string[] } {
  const firstEnd = text.indexOf('\n');
  const firstLine = text.slice(0, Math.max(firstEnd, 0));
  const delimiter = SEPARATOR_LINE.exec(firstLine)?.[1];
  if (delimiter) return { text: text.slice(firstEnd), delimiters: [delimiter] };
  if (!FENCE.test(firstLine)) return { text, delimiters: DELIMITERS };
  return { text: text.slice(firstEnd).trimEnd().replace(/```$/, ''), delimiters: DELIMITERS };
}

/** Splits the file's start by each delimiter, and takes the one that gives the best header. */
function openTable(file: TextFile): Candidate | null {
  const { text, delimiters } = unwrap(file.text);
  const candidates = delimiters.flatMap((delimiter) => {
    const sample = splitRows(text.slice(0, SAMPLE_LENGTH), delimiter, HEADER_SEARCH_ROWS).rows;
    const header = findHeader(sample, file.options);
    return header ? [{ text, delimiter, header, sample }] : [];
  });
  const score = ({ header }: Candidate) => 1000 * header.fields.size + header.row.cells.size;
  return candidates.toSorted((a, b) => score(b) - score(a))[0] ?? null;
}

/** Whether a file whose header means nothing to us still has rows and columns. */
function isRegular({ header, sample }: Candidate): boolean {
  const titles = [...header.row.cells.values()];
  const [first, ...below] = sample;
  const alike = below.filter(({ width }) => width === first?.width);
  const isTitled = titles.length > 1 || header.fields.size > 0;
  const isPlain = titles.every(({ text }) => PLAIN_HEADER.test(text));
  return header.index === 0 && isTitled && isPlain && alike.length > 0.8 * below.length;
}

/** Such a row has a delimiter inside a cell, which moves the cells after it to other fields. */
function reportLongRows(rows: CsvRow[], { header, delimiter }: Candidate, report: ImportReport) {
  const width = rows[header.index]?.width ?? 0;
  const body = rows.slice(header.index + 1);
  const titled = Math.max(...header.row.cells.keys()) + 1;
  const allAreLong = body.every((row) => row.width > width);
  for (const { line, cells, width: ownWidth } of body) {
    const overflows = Math.max(...cells.keys()) >= titled;
    if (ownWidth <= width || (allAreLong && !overflows)) continue;
    const shown = delimiter === '\t' ? 'a tab' : `"${delimiter}"`;
    const fix = `Put quotes around any cell that holds ${shown}.`;
    report.error(`This row has ${ownWidth} cells, but the header has ${width}. ${fix}`, line);
  }
}

function tableSyntax(isTable: (candidate: Candidate, file: TextFile) => boolean): Syntax {
  const format: Format<Candidate> = {
    id: 'csv',
    label: 'CSV or TSV table of items',
    detect: () => true,
    read(candidate, report, { options }) {
      const { rows, failure } = splitRows(candidate.text, candidate.delimiter);
      if (failure && rows.length === 0) throw failure;
      if (failure) report.error(failure.message, failure.line);
      reportLongRows(rows, candidate, report);
      readTables([{ rows }], options, report);
    },
  };
  return defineSyntax(
    (file) => {
      const candidate = openTable(file);
      return candidate && isTable(candidate, file) ? candidate : null;
    },
    [format],
  );
}

/** Goes before other syntaxes, which could take a description for broken code of their own. */
export const evidentTable: Syntax = {
  ...tableSyntax(
    ({ header }, { name }) =>
      namesItems(header) && (header.index === 0 || TABLE_FILE_NAME.test(name)),
  ),
  formats: [],
};

/** Goes last, since almost any text can be split into cells. */
export const anyTable: Syntax = tableSyntax(
  (candidate, { name }) =>
    namesItems(candidate.header) || isRegular(candidate) || TABLE_FILE_NAME.test(name),
);
