'use client';

import type { FieldProblem } from '@hotdrop/core/content';
import { handlingKind } from '@hotdrop/core/handling';
import { searchDocuments } from '../content/search-documents';

export async function checkSpelling(key: string): Promise<FieldProblem[]> {
  const keys = (await searchDocuments(handlingKind, key)).map((found) => found.key);
  const twin = keys.find((other) => other.toLowerCase() === key.toLowerCase());
  if (twin === undefined || keys.includes(key)) return [];
  return [{ path: 'key', message: `"${twin}" exists, and the game ignores letter case` }];
}
