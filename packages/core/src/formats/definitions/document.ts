import type { JsonObject } from '../../content/json';
import { keySchema } from '../../content/key';
import type { Kind } from '../../content/kind';
import { type Parsed, parseDocument } from '../../content/validate';
import type { FindStored } from '../../kinds/derived';
import type { ImportedDocument, Neighbours } from '../types';

export type Draft<Data> = Pick<ImportedDocument, 'key' | 'line' | 'fields' | 'lineAt'> & {
  data: unknown;
  /** Carries staff's edits over into a field that the file replaces whole, such as a list. */
  keeping?(fresh: Data, stored: Data): Data;
  /** Improves a new document with what others say. */
  completing?(fresh: Data, find: FindStored): Data;
};

/** Checks what a reader made of a definition. */
export function documentOf<Data extends JsonObject>(
  kind: Kind<Data>,
  { data: input, keeping, completing, ...draft }: Draft<Data>,
): Parsed<ImportedDocument> {
  const keyProblem = keySchema.safeParse(draft.key).error?.issues[0]?.message;
  if (keyProblem) return { ok: false, problems: [{ path: 'key', message: keyProblem }] };
  const parsed = parseDocument(kind, input);
  if (!parsed.ok) return parsed;
  const fresh = parsed.data;

  function dataAmong({ imported, stored }: Neighbours): JsonObject {
    const before = stored({ kind: kind.name, key: draft.key });
    if (!before) return completing?.(fresh, (ref) => imported(ref) ?? stored(ref)) ?? fresh;
    const edited = keeping && kind.schema.safeParse(before).data;
    return edited ? JSON.parse(JSON.stringify(keeping(fresh, edited))) : fresh;
  }
  return { ok: true, data: { ...draft, kind: kind.name, data: fresh, dataAmong } };
}
