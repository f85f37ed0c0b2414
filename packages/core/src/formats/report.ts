import { documentId } from '../content/document';
import { IMPORT_LIMITS } from './limits';
import type {
  ImportChoices,
  ImportedDocument,
  ImportFormat,
  ImportMessage,
  ImportResult,
  SkippedEntry,
} from './types';

const MAX_QUOTED_LENGTH = 60;

/** A problem after which reading on is pointless. `readImport` turns it into an error. */
export class ImportFailure extends Error {
  constructor(
    message: string,
    readonly line?: number,
  ) {
    super(message);
  }
}

/** Shortens text from the file to one line that fits in a message. */
export function excerpt(text: string): string {
  const shortened = text.length > MAX_QUOTED_LENGTH ? `${text.slice(0, MAX_QUOTED_LENGTH)}…` : text;
  return shortened.replace(/[\s\p{Cc}]+/gu, ' ');
}

class MessageList<Message extends ImportMessage> {
  count = 0;
  private readonly kept: Message[] = [];

  add(message: Message): void {
    this.count += 1;
    if (this.count <= IMPORT_LIMITS.messages) this.kept.push(message);
  }

  inLineOrder(): Array<Message | ImportMessage> {
    const sorted = this.kept.toSorted((a, b) => (a.line ?? 0) - (b.line ?? 0));
    const omitted = this.count - sorted.length;
    if (omitted === 0) return sorted;
    return [...sorted, { message: `And ${omitted.toLocaleString('en')} more, not listed.` }];
  }
}

function located(message: string, line: number | undefined): ImportMessage {
  return line === undefined ? { message } : { message, line };
}

/** Collects what reading one file produces. */
export class ImportReport {
  format: ImportFormat | null = null;
  isForeign = false;
  readonly choices: ImportChoices = {};
  private characters = 0;
  private readonly documents = new Map<string, ImportedDocument>();
  private readonly skipped = new MessageList<SkippedEntry>();
  private readonly warnings = new MessageList<ImportMessage>();
  private readonly errors = new MessageList<ImportMessage>();

  constructor(private readonly onEntry?: (count: number) => void) {}

  get hasErrors(): boolean {
    return this.errors.count > 0;
  }

  add(document: ImportedDocument): void {
    const id = documentId(document);
    const earlier = this.documents.get(id);
    if (earlier) this.duplicate(document.key, earlier.line, document.line);
    this.documents.set(id, document);
    this.onEntry?.(this.documents.size);
    if (this.documents.size > IMPORT_LIMITS.documents) {
      const limit = IMPORT_LIMITS.documents.toLocaleString('en');
      throw new ImportFailure(`The file has more than ${limit} entries. Split it.`, document.line);
    }
  }

  /** Counts data that was written out, which can be far more than the file holds. */
  expanded(characters: number, line: number): void {
    this.characters += characters;
    if (this.characters <= IMPORT_LIMITS.expandedCharacters) return;
    throw new ImportFailure('The file describes too much data to import at once. Split it.', line);
  }

  duplicate(key: string, earlierLine: number, line: number): void {
    const where = `on line ${earlierLine} and again on line ${line}`;
    this.warn(`"${excerpt(key)}" is defined ${where}. The last definition is used.`, line);
  }

  skip(entry: SkippedEntry): void {
    this.skipped.add(entry);
  }

  warn(message: string, line?: number): void {
    this.warnings.add(located(message, line));
  }

  error(message: string, line?: number): void {
    this.errors.add(located(message, line));
  }

  finish(): ImportResult {
    if (this.documents.size === 0 && !this.hasErrors) {
      this.error('The file has no entries that can be imported.');
    }
    return {
      format: this.format,
      isForeign: this.isForeign,
      choices: this.choices,
      documents: this.hasErrors ? [] : [...this.documents.values()],
      skipped: this.skipped.inLineOrder(),
      warnings: this.warnings.inLineOrder(),
      errors: this.errors.inLineOrder(),
    };
  }
}
