import type * as z from 'zod';
import type { DocumentRef } from './document';
import type { JsonObject } from './json';

/** A document that another one names, and the field that names it. */
export type Reference = DocumentRef & { path: string };

/** Everything that storage, history, sync and permissions need to know of a kind. */
export interface Kind<Data extends JsonObject = JsonObject> {
  name: string;
  singular: string;
  plural: string;
  schema: z.ZodType<Data>;
  /** A removed document stays defined, because players may still hold it. */
  retires?: boolean;
  /** The game takes keys that differ only in letter case for one. */
  ignoresKeyCase?: boolean;
  title(data: Data): string;
  /** The list that shows the document, for a kind that has several. */
  shelf?(data: Data): string;
  references?(data: Data): Reference[];
  /** For documents that hold others of their kind: what is wrong with this one, given those. */
  nestingProblem?(key: string, find: (key: string) => Data | undefined): string | undefined;
  /** For a document that alters others: their kinds, and on which servers. None means all servers. */
  reach?(data: Data): { kinds: string[]; servers: string[] };
  /** What game clients may see. Without it, or with null, they get nothing. */
  clientView?(data: Data): JsonObject | null;
  /** The values, by path, that name an event, command or export, or hold Lua. */
  codeFields?(data: Data): JsonObject;
}
