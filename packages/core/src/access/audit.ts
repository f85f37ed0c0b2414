import * as z from 'zod';

export const ACTOR_TYPES = ['user', 'key', 'cli', 'script', 'system'] as const;

export const AUDIT_FORMATS = ['csv', 'jsonl'] as const;
export type AuditFormat = (typeof AUDIT_FORMATS)[number];

// Also from the text of an address.
const time = z.coerce.number<number | string>('Give a time in milliseconds').int().min(0).max(1e14);

/** Entries that match all that is given. Both ends of the time range count. */
export const auditFilterSchema = z
  .object({
    search: z.string().max(200),
    actorType: z.enum(ACTOR_TYPES),
    actorName: z.string().max(200),
    /** What comes before the dot in an action such as `draft.save`. */
    subject: z.string().regex(/^[a-z\d]{1,50}$/i, 'There is no such subject'),
    targetKind: z.string().max(50),
    targetKey: z.string().max(1000),
    from: time,
    to: time,
  })
  .partial();

export type AuditFilter = z.output<typeof auditFilterSchema>;
