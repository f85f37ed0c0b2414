import { readField, withField } from '../content/diff';
import type { JsonObject } from '../content/json';
import type { ImportedDocument } from './types';

/** The file decides the fields that it speaks for; the rest stay as staff left them. */
export function mergeImported(
  existing: JsonObject | null,
  { data, fields }: Pick<ImportedDocument, 'data' | 'fields'>,
): JsonObject {
  if (!existing) return data;
  const paths = fields.map((field) => field.split('.'));
  return paths.reduce((merged, path) => withField(merged, path, readField(data, path)), {
    ...data,
    ...existing,
  });
}
