import { readField, withField } from '../content/diff';
import { type JsonObject, jsonEquals } from '../content/json';
import type { ImportedDocument } from './types';

/** The file decides the fields that it speaks for; the rest stay as staff left them. */
export function mergeImported(
  existing: JsonObject | null,
  { data, fields }: Pick<ImportedDocument, 'data' | 'fields'>,
): JsonObject {
  if (!existing || fields === 'all') return data;
  const merged = fields
    .map((field) => field.split('.'))
    .reduce((sum, path) => withField(sum, path, readField(data, path)), { ...data, ...existing });
  // Having passed through a file is no change.
  return jsonEquals({ ...merged, source: existing.source }, existing) ? existing : merged;
}
