import * as z from 'zod';
import { keySchema } from '../content/key';
import { MAX_SENTENCE_LENGTH } from './model';

export const UNMATCHED = { perDocument: 200, days: 30, documentsAtOnce: 20 };

/** A sentence that matched nothing, and the documents that heard it. Never who said it. */
export const unmatchedSchema = z.object({
  sentence: z.string().max(MAX_SENTENCE_LENGTH),
  documents: z.array(keySchema).max(UNMATCHED.documentsAtOnce),
});

export type Unmatched = z.output<typeof unmatchedSchema>;

/** One form for "Got any water?" and "got any water". Without braces, it can become a phrase. */
export function plainSentence(sentence: string): string {
  return sentence
    .toLowerCase()
    .replaceAll('’', "'")
    .replace(/[^\p{L}\p{M}\p{N}']+/gu, ' ')
    .trim();
}
