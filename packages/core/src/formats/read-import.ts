import { IMPORT_LIMITS } from './limits';
import { ACCEPTED_FORMATS, SYNTAXES } from './registry';
import { ImportFailure, ImportReport } from './report';
import { refuseOldWorkbook } from './tables/xlsx/import';
import { decodeText } from './text/decode';
import type { ImportFile, ImportOptions, ImportResult } from './types';

/** Detects a file's format from its content and reads it. Bad input gives errors, never throws. */
export function readImport(
  file: ImportFile,
  options: ImportOptions = {},
  onEntry?: (count: number) => void,
): ImportResult {
  const report = new ImportReport(onEntry);
  try {
    readInto(report, file, options);
  } catch (error) {
    if (!(error instanceof ImportFailure)) throw error;
    report.error(error.message, error.line);
  }
  return report.finish();
}

function readInto(report: ImportReport, { name, bytes }: ImportFile, options: ImportOptions): void {
  if (bytes.length > IMPORT_LIMITS.fileBytes) {
    const megabytes = IMPORT_LIMITS.fileBytes / 1024 / 1024;
    throw new ImportFailure(`The file is larger than ${megabytes} MB. Split it.`);
  }
  refuseOldWorkbook(bytes);
  const text = decodeText(bytes, options.encoding, report);
  if (text === null) throw refusal(report, 'This is not a text file.');
  if (text.trim() === '') throw refusal(report, 'The file is empty.');
  const file = { name, text: withoutFence(text), options };
  if (!SYNTAXES.some((syntax) => syntax.read(file, report))) {
    throw refusal(report, "The file's format was not recognised.");
  }
}

/** Text that was copied from a chat or a README often is one block of Markdown code. */
function withoutFence(text: string): string {
  const [before, block, after, more] = text.split(/^```\w*[ \t]*$/m, 4);
  const isOneBlock = after?.trim() === '' && before?.trim() === '' && more === undefined;
  return isOneBlock ? `${before}${block}` : text;
}

function refusal(report: ImportReport, reason: string): ImportFailure {
  report.isForeign = true;
  const labels = ACCEPTED_FORMATS.map(({ label }) => label).sort();
  return new ImportFailure(`${reason} Hotdrop imports: ${labels.join(', ')}.`);
}
