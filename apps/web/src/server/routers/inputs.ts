import { GRAMS_PER_UNIT_RULE, isGramsPerUnit } from '@hotdrop/core/esx-weight';
import * as z from 'zod';

export const MAX_DOCUMENTS_PER_REQUEST = 100_000;

export const idInput = z.string().min(1).max(100);

export const refInput = z.object({ kind: z.string().max(50), key: z.string().max(1000) });

export const versionedRefsInput = z
  .array(refInput.extend({ version: z.int() }))
  .min(1, 'Choose at least one document')
  .max(MAX_DOCUMENTS_PER_REQUEST);

export const noteInput = z.string().trim().max(500, 'Use at most 500 characters').default('');

export const publishInput = z.object({ publish: z.boolean().default(false), note: noteInput });

export const base64Input = z.string().transform((text) => Buffer.from(text, 'base64'));

/** The caller picks the id, so that a retried request makes one command. */
export const commandFields = {
  id: z.string().regex(/^[\w-]{16,64}$/, 'Use 16 to 64 random letters and digits'),
  reason: z.string().trim().min(1, 'Say why').max(500, 'Use at most 500 characters'),
};

export const gramsPerUnitInput = z.number().refine(isGramsPerUnit, GRAMS_PER_UNIT_RULE).optional();
