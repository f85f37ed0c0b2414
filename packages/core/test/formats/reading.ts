import { readFileSync } from 'node:fs';
import { mergeImported, readImport } from '../../src/formats';

export const sample = (name) => readFileSync(new URL(`samples/${name}`, import.meta.url), 'utf8');

const withLine = ({ line, message }) => `${line ?? '-'}: ${message}`;

/** Reads a text. Documents go by `kind/key`, and messages start with their line. */
export function reading(text) {
  const result = readImport({ name: 'pasted', bytes: Buffer.from(text) });
  const documents = new Map(result.documents.map((each) => [`${each.kind}/${each.key}`, each]));
  return {
    format: result.format?.id,
    ids: [...documents.keys()],
    data: (id) => documents.get(id).data,
    warnings: result.warnings.map(withLine).join('\n'),
    skipped: result.skipped.map(withLine),
    errors: result.errors.map(withLine),

    /** What importing makes of a document that is stored already. */
    over(id, stored) {
      const document = documents.get(id);
      const data = document.dataAmong?.({ imported: () => undefined, stored: () => stored });
      return mergeImported(stored, { ...document, data: data ?? document.data });
    },
  };
}
