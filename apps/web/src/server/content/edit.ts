import { explainGap, gapForDocument } from '@hotdrop/core/access';
import {
  type Change,
  changedCodeFields,
  type DocumentRef,
  documentId,
  type JsonObject,
  jsonEquals,
} from '@hotdrop/core/content';
import { describeDocument } from '@hotdrop/core/kinds';
import type { AuditEvent, DocumentRow, Queries } from '@hotdrop/db';
import type { Actor } from '../auth/actor';
import { UserError } from '../errors';
import { voidOutdated } from '../review/voiding';
import type { Services } from '../services';
import { absentRow, referenceRowsOf, requireKind, revised, workingData } from './rows';

/**
 * One transaction's changes to documents. Every write goes through here, so none can skip the
 * actor's limits, the code permission, the reference index or the audit log.
 */
export class ContentEdit {
  private readonly rows = new Map<string, DocumentRow>();
  private readonly changedRows = new Map<string, DocumentRow>();
  private readonly events: AuditEvent[] = [];

  constructor(
    readonly queries: Queries,
    readonly actor: Actor,
  ) {}

  async load(refs: readonly DocumentRef[]): Promise<void> {
    const unseen = refs.filter((ref) => !this.rows.has(documentId(ref)));
    const found = await this.queries.documents.find(unseen);
    for (const row of [...unseen.map(absentRow), ...found]) this.rows.set(documentId(row), row);
  }

  row(ref: DocumentRef): DocumentRow {
    const row = this.rows.get(documentId(ref));
    if (!row) throw new Error(`${describeDocument(ref)} was used before it was loaded`);
    return row;
  }

  /** Null data drafts the document's deletion. */
  setDraft(change: Change, action: string): void {
    const before = workingData(this.row(change));
    if (jsonEquals(before, change.data)) return;
    const gap = gapForDocument(this.actor, 'content.edit', change.kind, before, change.data);
    if (gap) {
      const refusal = explainGap(gap, 'one of its servers');
      throw new UserError('forbidden', `${refusal} ${describeDocument(change)} is unchanged.`);
    }
    this.followInDraft(change, action);
  }

  /** As `setDraft` without the right to edit, for keeping a draft in step with a release. */
  followInDraft(change: Change, action: string): void {
    const before = this.row(change);
    const after = revised(before, { hasDraft: true, draft: change.data }, this.actor.name);
    if (after.version === before.version) return;
    // Going back to what is published brings in no code that was not there.
    if (after.hasDraft) this.checkCode(change, workingData(before), change.data);
    this.replace(after);
    this.audit({
      action,
      targetKind: change.kind,
      targetKey: change.key,
      before: workingData(before),
      after: change.data,
    });
  }

  setPublished(change: Change, release: number): void {
    const row = this.row(change);
    this.checkCode(change, row.published, change.data);
    this.replace(revised(row, { published: change.data, publishedIn: release }, this.actor.name));
  }

  audit(event: AuditEvent): void {
    this.events.push(event);
  }

  /** Returns whether there was anything to store. */
  async store(): Promise<boolean> {
    const rows = [...this.changedRows.values()];
    const referring = rows.filter((row) => requireKind(row.kind).references);
    await this.queries.documents.put(rows);
    await this.queries.references.replace(referring, referring.flatMap(referenceRowsOf));
    await voidOutdated(this, rows);
    await this.queries.audit.record(this.actor, this.events);
    return this.events.length > 0;
  }

  private replace(row: DocumentRow): void {
    this.rows.set(documentId(row), row);
    this.changedRows.set(documentId(row), row);
  }

  checkCode(ref: DocumentRef, before: JsonObject | null, after: JsonObject | null): void {
    const gap = gapForDocument(this.actor, 'content.code', ref.kind, before, after);
    if (!gap) return;
    const paths = changedCodeFields(requireKind(ref.kind), before, after);
    if (paths.length === 0) return;
    const message = explainGap(gap);
    throw new UserError('forbidden', `${message} ${describeDocument(ref)} does, in ${paths[0]}.`, {
      fields: paths.map((path) => ({ path, message })),
    });
  }
}

export async function editContent<Result>(
  { db, changes }: Services,
  actor: Actor,
  work: (edit: ContentEdit) => Promise<Result>,
): Promise<Result> {
  const { result, stored } = await db.transaction(async (queries) => {
    const edit = new ContentEdit(queries, actor);
    return { result: await work(edit), stored: await edit.store() };
  });
  if (stored) changes.announce('content', 'audit');
  return result;
}
