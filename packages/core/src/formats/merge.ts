import { readField, withField } from '../content/diff';
import { type JsonObject, jsonEquals } from '../content/json';
import type { ImportedDocument } from './types';

/** The file decides the fields that it speaks for; the rest stay as staff left them. */
export function mergeImported(
  existing: JsonObject | null,
  { key, data, fields }: Pick<ImportedDocument, 'key' | 'data' | 'fields'>,
): JsonObject {
  if (!existing || fields === 'all') return data;
  const merged = fields
    .map((field) => field.split('.'))
    .reduce((sum, path) => withField(sum, path, readField(data, path)), { ...data, ...existing });
  // An export names an uploaded image after its key. Having passed through a file is no change.
  const isUploadsName = existing.imageHash && !existing.image && merged.image === `${key}.png`;
  const image = isUploadsName ? existing.image : merged.image;
  return jsonEquals({ ...merged, image, source: existing.source }, existing) ? existing : merged;
}
