import type { ImportReport } from './report';
import type { ImportFormat, ImportOptions } from './types';

/** A decoded file, whose line breaks are all `\n`. */
export type TextFile = { name: string; text: string; options: ImportOptions };

export interface Format<Parsed> extends ImportFormat {
  detect(parsed: Parsed): boolean;
  read(parsed: Parsed, report: ImportReport, file: TextFile): void;
}

/** Formats that are written in one language, so that a file is parsed once for all of them. */
export interface Syntax {
  formats: readonly ImportFormat[];
  /** Answers false, having reported nothing, if the file is in none of its formats. */
  read(file: TextFile, report: ImportReport): boolean;
}

/**
 * `parse` answers null for a file in another language, and throws an `ImportFailure` for a broken
 * one in its own. The first format that detects the file reads it.
 */
export function defineSyntax<Parsed>(
  parse: (file: TextFile) => Parsed | null,
  formats: ReadonlyArray<Format<Parsed>>,
  afterwards?: (parsed: Parsed, report: ImportReport) => void,
): Syntax {
  return {
    formats: formats.map(({ id, label }) => ({ id, label })),
    read(file, report) {
      const parsed = parse(file);
      if (parsed === null) return false;
      const format = formats.find((candidate) => candidate.detect(parsed));
      if (!format) return false;
      report.format = { id: format.id, label: format.label };
      format.read(parsed, report, file);
      afterwards?.(parsed, report);
      return true;
    },
  };
}
