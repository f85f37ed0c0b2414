import { randomUUID } from 'node:crypto';
import { type Limit, reachOfDocument } from '@hotdrop/core/access';
import { type Change, documentId, jsonEquals } from '@hotdrop/core/content';
import { describeDocument } from '@hotdrop/core/kinds';
import type { ProposalChange, Queries } from '@hotdrop/db';
import type { ContentEdit } from '../content/edit';
import { fieldError } from '../errors';
import { isExempt, proposerOf } from './people';
import { type Pending, requireOpen, reviewEvent } from './proposals';
import { readRules } from './rules';

export type ReleaseDetails = {
  note: string;
  /** For a rollback, the release whose content it brings back. */
  restores?: number;
  /** When it is to go out. */
  at?: number;
};

function titleOf(edit: ContentEdit, changes: Change[], { restores }: ReleaseDetails): string {
  if (restores !== undefined) return `Roll back to release ${restores}`;
  const [only] = changes;
  if (!only || changes.length > 1) return `Publish ${changes.length.toLocaleString('en')} changes`;
  return `${only.data ? 'Publish' : 'Delete'} ${describeDocument(edit.row(only))}`;
}

/** The kinds and servers that an approver needs the permission for. */
function reachOf(frozen: ProposalChange[]): Limit {
  const reaches = frozen.flatMap(({ kind, before, after }) =>
    [before, after].filter(Boolean).map((data) => reachOfDocument(kind, data)),
  );
  const union = (list: keyof Limit) => [...new Set(reaches.flatMap((each) => each[list] ?? []))];
  const isEverywhere = reaches.some(({ servers }) => !servers);
  return { kinds: union('kinds'), servers: isEverywhere ? undefined : union('servers') };
}

/** A double click or a retried request finds the proposal that it has opened already. */
async function findSame({ proposals }: Queries, frozen: ProposalChange[], dueAt: number | null) {
  const wanted = new Map(frozen.map((change) => [documentId(change), change]));
  for (const { proposal } of await proposals.holding(frozen.slice(0, 1))) {
    if (proposal.dueAt !== dueAt) continue;
    const held = await proposals.changes(proposal.id);
    const isWanted = (change: ProposalChange) =>
      jsonEquals(change, wanted.get(documentId(change)) ?? null);
    if (held.length === frozen.length && held.every(isWanted)) return proposal;
  }
  return undefined;
}

/** Opens a proposal if the release has to wait, for its approval or for its time. */
export async function holdRelease(
  edit: ContentEdit,
  changes: Change[],
  details: ReleaseDetails,
): Promise<Pending | undefined> {
  const { queries, actor } = edit;
  const { note, restores, at: dueAt = null } = details;
  const needsApproval = !isExempt(actor) && (await readRules(queries)).releases;
  if (!needsApproval && dueAt === null) return undefined;

  const frozen = changes.map(({ kind, key, data: after }): ProposalChange => {
    const { version, publishedIn, published: before } = edit.row({ kind, key });
    edit.checkCode({ kind, key }, before, after);
    return { kind, key, version, publishedIn, before, after };
  });
  const same = await findSame(queries, frozen, dueAt);
  if (same) return requireOpen(same);
  if (dueAt !== null && dueAt <= Date.now()) throw fieldError('at', 'That time has passed.');

  const pending: Pending = {
    id: randomUUID(),
    state: needsApproval ? 'waiting' : 'scheduled',
    dueAt,
  };
  const proposal = {
    ...pending,
    subject: {
      type: 'release',
      reach: reachOf(frozen),
      changeCount: changes.length,
      restores,
    } as const,
    title: titleOf(edit, changes, details),
    note,
    proposer: proposerOf(actor),
  };
  await queries.proposals.add(proposal, frozen);
  const at = dueAt === null ? null : new Date(dueAt).toISOString();
  edit.audit(reviewEvent(needsApproval ? 'propose' : 'schedule', proposal, { note, at }));
  return pending;
}
