import { type DocumentRef, documentId } from '@hotdrop/core/content';
import { MAX_RECEIPT_PROBLEMS, type ReceiptProblem } from '@hotdrop/core/protocol';

type ProblemCode = 'unsupported' | 'not_taken' | 'not_usable' | 'model_failed' | 'skipped';

/** The documents that this server stores but cannot run in full, for its receipts. */
export class ContentProblems {
  private readonly problems = new Map<string, ReceiptProblem>();
  private readonly listeners: Array<() => void> = [];

  /** A null message clears the problem. */
  set(ref: DocumentRef, code: ProblemCode, message: string | null): void {
    const id = `${code} ${documentId(ref)}`;
    const text = message?.slice(0, 500);
    if (this.problems.get(id)?.message === text) return;
    if (text === undefined) this.problems.delete(id);
    else this.problems.set(id, { kind: ref.kind, key: ref.key, code, message: text });
    for (const listener of this.listeners) listener();
  }

  onChange(listener: () => void): void {
    this.listeners.push(listener);
  }

  summary(): { problems: ReceiptProblem[]; problemCount: number } {
    const problems = [...this.problems.values()].slice(0, MAX_RECEIPT_PROBLEMS);
    return { problems, problemCount: this.problems.size };
  }
}
