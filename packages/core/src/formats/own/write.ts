import { isJsonObject, type Json, type JsonObject } from '../../content/json';
import { fileStemOf } from '../export/file-names';
import type { ExportFormat } from '../export/types';
import { OWN_FORMAT, OWN_FORMAT_VERSION, ownImageName } from './format';

const IMAGE_HASH = /^[0-9a-f]{32}$/;

/** The uploaded images that a document shows, at any depth. */
export function imageHashesIn(value: Json | undefined): string[] {
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([name, child]) =>
    name === 'imageHash' && typeof child === 'string' && IMAGE_HASH.test(child)
      ? [child]
      : imageHashesIn(child),
  );
}

function sorted(value: Json | undefined): Json | undefined {
  if (Array.isArray(value)) return value.map((entry) => sorted(entry) ?? null);
  if (!isJsonObject(value)) return value;
  const names = Object.keys(value).sort();
  return Object.fromEntries(names.map((name) => [name, sorted(value[name])]));
}

function textOf(kind: string, key: string, data: JsonObject): string {
  const file = { hotdrop: OWN_FORMAT_VERSION, kind, key, data: sorted(data) };
  return `${JSON.stringify(file, null, 2)}\n`;
}

export const ownExport: ExportFormat = {
  ...OWN_FORMAT,
  description: 'Everything, one file for each document. For git, or for another dashboard.',
  write(documents) {
    const hashes = new Set(documents.flatMap(({ data }) => imageHashesIn(data)));
    return {
      files: documents.map(({ kind, key, data }) => ({
        name: `${kind}/${fileStemOf(key)}.json`,
        content: textOf(kind, key, data),
      })),
      images: [...hashes].sort().map((hash) => ({ name: ownImageName(hash), hash })),
      warnings: [],
    };
  },
};
