import { documentId } from '@hotdrop/core/content';
import type { ImportedDocument, ImportResult } from '@hotdrop/core/formats';
import { IMPORT_LIMITS } from '@hotdrop/core/formats';
import { describeDocument } from '@hotdrop/core/kinds';
import type { StoredImage } from '../content/images';
import { UserError } from '../errors';

export type FileReport = Omit<ImportResult, 'documents' | 'isForeign'> & {
  name: string;
  /** How many documents of each kind the file gives. */
  counts: Record<string, number>;
};

export type BatchDocument = ImportedDocument & { report: FileReport };

/** What the files of one import hold. Of two that define one key, the later wins. */
export class Batch {
  readonly reports: FileReport[] = [];
  readonly images = new Map<string, StoredImage>();
  /** Files of a folder or a zip that hold nothing to import. */
  readonly passedOver: string[] = [];
  private readonly byId = new Map<string, BatchDocument>();

  get failed(): boolean {
    return this.reports.some(({ errors }) => errors.length > 0);
  }

  get documents(): BatchDocument[] {
    return [...this.byId.values()];
  }

  report(name: string, found: Partial<FileReport> = {}): FileReport {
    const nothing = { format: null, choices: {}, skipped: [], warnings: [], errors: [] };
    const report = { ...nothing, name, counts: {}, ...found };
    this.reports.push(report);
    return report;
  }

  add(name: string, { documents, isForeign: _isForeign, ...result }: ImportResult): void {
    const report = this.report(name, result);
    for (const document of documents) {
      const earlier = this.byId.get(documentId(document))?.report.name;
      if (earlier !== undefined && report.warnings.length < 2 * IMPORT_LIMITS.messages) {
        const message = `${describeDocument(document)} is also in ${earlier}; this one is used.`;
        report.warnings.push({ message, line: document.line });
      }
      report.counts[document.kind] = (report.counts[document.kind] ?? 0) + 1;
      this.set({ ...document, report });
    }
  }

  set(document: BatchDocument): void {
    this.byId.set(documentId(document), document);
    if (this.byId.size <= IMPORT_LIMITS.documents) return;
    const limit = IMPORT_LIMITS.documents.toLocaleString('en');
    throw new UserError('invalid', `The files hold more than ${limit} entries. Import fewer.`);
  }
}
