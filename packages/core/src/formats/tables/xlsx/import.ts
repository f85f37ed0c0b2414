import { excerpt, ImportFailure, ImportReport } from '../../report';
import type { ImportFile, ImportFormat, ImportOptions, ImportResult } from '../../types';
import { readTables } from '../read-tables';
import { RowBudget, type Table } from '../table';
import { WorkbookArchive } from './archive';
import { readParts } from './parts';
import { readSheet } from './sheet';

export const WORKBOOK_FORMAT: ImportFormat = { id: 'xlsx', label: 'Excel workbook of items' };

/** Office's older container, which also holds a workbook that has a password. */
const COMPOUND_FILE_MARK = [0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1, 0x1a, 0xe1];

export function refuseOldWorkbook(bytes: Uint8Array): void {
  if (!COMPOUND_FILE_MARK.every((byte, index) => bytes[index] === byte)) return;
  throw new ImportFailure(
    'This is an old Office file (.xls), or one with a password. ' +
      'Save it as .xlsx without a password, or as CSV.',
  );
}

/** Reads the items of an xlsx file. Bad input gives errors, and never rejects. */
export async function readWorkbook(
  { bytes }: ImportFile,
  options: ImportOptions = {},
): Promise<ImportResult> {
  const report = new ImportReport();
  report.format = WORKBOOK_FORMAT;
  try {
    refuseOldWorkbook(bytes);
    readTables(visibleTables(new WorkbookArchive(bytes), report), options, report);
  } catch (error) {
    if (!(error instanceof ImportFailure)) throw error;
    report.error(error.message, error.line);
  }
  return report.finish();
}

function visibleTables(archive: WorkbookArchive, report: ImportReport): Table[] {
  const parts = readParts(archive);
  const budget = new RowBudget();
  const tables: Table[] = [];
  for (const { name, path, hidden } of parts.sheets) {
    if (hidden) report.skip({ message: `The sheet "${excerpt(name)}" is hidden.` });
    const rows = hidden ? [] : readSheet(archive, path, parts, budget);
    if (rows.length > 0) tables.push({ sheet: name, rows });
  }
  return tables.length === 1 ? tables.map(({ rows }) => ({ rows })) : tables;
}
