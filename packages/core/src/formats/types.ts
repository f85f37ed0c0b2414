import type { JsonObject } from '../content/json';
import type { FindStored } from '../kinds/derived';

export type ImportFile = { name: string; bytes: Uint8Array };

export type ImportOptions = {
  /** The code page of a file that is not Unicode, such as `windows-1250`. */
  encoding?: string;
  /** What one of ESX's weight units is. */
  gramsPerUnit?: number;
  /** By a table's header, the field that its column holds. An empty name leaves it out. */
  columns?: Record<string, string>;
  /** For a table whose numbers could be read either way. */
  decimal?: '.' | ',';
};

/** How a table's column was read, so that staff can choose otherwise. */
export type ImportColumn = { header: string; field: string | null; samples: string[] };

/** The options that bear on a file. Also known when it has errors, which they may mend. */
export type ImportChoices = { columns?: ImportColumn[]; gramsPerUnit?: number; decimal?: true };

export type ImportFormat = { id: string; label: string };
export type ImportMessage = { message: string; line?: number };
export type SkippedEntry = ImportMessage & { key?: string };

export type ImportedDocument = {
  kind: string;
  key: string;
  /** Complete and valid: what to store when the document is new. */
  data: JsonObject;
  line: number;
  /** The fields that the file speaks for, by dotted path, whether or not `data` has them. */
  fields: readonly string[] | 'all';
  /** The line of a dotted path of `data`, for a document that is long enough to need it. */
  lineAt?(path: string): number | undefined;
  /** A better `data`, for a document that depends on others. */
  dataAmong?(neighbours: Neighbours): JsonObject;
};

/** The other documents of the same import, and those that the catalogue has. */
export type Neighbours = { imported: FindStored; stored: FindStored };

export type ImportResult = {
  format: ImportFormat | null;
  /** Not text, empty, or in no known format, as against a broken file. */
  isForeign: boolean;
  choices: ImportChoices;
  /** Empty whenever there is an error. */
  documents: ImportedDocument[];
  skipped: SkippedEntry[];
  warnings: ImportMessage[];
  errors: ImportMessage[];
};
