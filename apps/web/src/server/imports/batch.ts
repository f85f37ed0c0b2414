import { type DocumentRef, documentId } from '@hotdrop/core/content';
import type { ImportedDocument, ImportResult } from '@hotdrop/core/formats';
import { IMPORT_LIMITS } from '@hotdrop/core/formats';
import { describeDocument, findKind } from '@hotdrop/core/kinds';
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

  /** By id in lower case, for kinds that ignore case: the key as it was first spelled. */
  private readonly spellings = new Map<string, string>();

  constructor(stored: DocumentRef[] = []) {
    for (const ref of stored) this.spelled(ref);
  }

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
    for (const given of documents) {
      const document = { ...given, key: this.spelled(given) };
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

  private spelled(ref: DocumentRef): string {
    if (!findKind(ref.kind)?.ignoresKeyCase) return ref.key;
    const id = documentId(ref).toLowerCase();
    if (!this.spellings.has(id)) this.spellings.set(id, ref.key);
    return this.spellings.get(id) ?? ref.key;
  }
}
