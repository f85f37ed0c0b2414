import type { Limit } from '@hotdrop/core/access';
import type { JsonObject } from '@hotdrop/core/content';
import type { CommandAction } from '@hotdrop/core/protocol';
import { index, integer, primaryKey, real, sqliteTable, text } from 'drizzle-orm/sqlite-core';
import type { AuditActor, AuditEvent } from '../queries/audit';
import { boolean, json, serial, time } from './columns';
import type { Audience, Gift } from './spawns';

/**
 * `waiting` lacks its approval, and `scheduled` only its time. The rest are final: it is `voided`
 * when one of its documents changes, and `failed` when it is refused at its time.
 */
export const PROPOSAL_STATES = [
  'waiting',
  'scheduled',
  'done',
  'rejected',
  'withdrawn',
  'voided',
  'failed',
] as const;

/** `makerId` is the member behind an API key. */
export type Proposer = AuditActor & { makerId?: string };

type Addressed = { id: string; serverId: string; reason: string };

/** All that it takes to carry a proposal out, besides a release's changes. */
export type Proposed =
  | { type: 'release'; reach: Limit; changeCount: number; restores?: number }
  | {
      type: 'command';
      request: Addressed & { characterId?: string; inventoryId?: string; action: CommandAction };
      event: Partial<AuditEvent> & Pick<AuditEvent, 'action'>;
    }
  | {
      type: 'spawn';
      request: Addressed & {
        gift: Gift;
        servings: number | null;
        audience: Audience;
        characterIds: string[];
      };
    };

/** `unvalued` names what has no value, and so was counted at the default. */
export type Worth = { value: number; unvalued: string[] };

export const proposals = sqliteTable(
  'proposals',
  {
    position: serial(),
    /** A grant's is the id of its command or spawn. */
    id: text().notNull().unique(),
    subject: json<Proposed>().notNull(),
    title: text().notNull(),
    note: text().notNull(),
    /** Of a grant, with why it has to be approved. */
    worth: json<Worth & { why: string }>(),
    state: text({ enum: PROPOSAL_STATES }).notNull(),
    dueAt: time(),
    proposer: json<Proposer>().notNull(),
    approvedBy: text(),
    /** Who rejected, withdrew or voided it. */
    stoppedBy: text(),
    /** Why it did not happen. */
    remark: text(),
    /** Set when it has stopped unexpectedly, until someone dismisses it. */
    needsAttention: boolean().notNull().default(false),
    release: integer(),
    createdAt: time().notNull(),
    settledAt: time(),
  },
  (table) => [
    index('proposals_by_state').on(table.state, table.dueAt),
    index('proposals_by_attention').on(table.needsAttention),
  ],
);

export const proposalChanges = sqliteTable(
  'proposal_changes',
  {
    proposalId: text()
      .notNull()
      .references(() => proposals.id),
    kind: text().notNull(),
    key: text().notNull(),
    /** With `publishedIn`, the state of the document that was proposed. */
    version: integer().notNull(),
    publishedIn: integer(),
    before: json<JsonObject>(),
    after: json<JsonObject>(),
  },
  (table) => [primaryKey({ columns: [table.proposalId, table.kind, table.key] })],
);

/** Every command or spawn that gave something of value, as of when it was let through. */
export const grants = sqliteTable(
  'grants',
  {
    position: serial(),
    /** Of the command or the spawn. */
    id: text().notNull(),
    serverId: text().notNull(),
    title: text().notNull(),
    reason: text().notNull(),
    value: real().notNull(),
    giverId: text(),
    giverName: text().notNull(),
    approvedBy: text(),
    createdAt: time().notNull(),
  },
  (table) => [index('grants_by_giver').on(table.giverId, table.createdAt)],
);
