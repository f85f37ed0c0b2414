import type { Placeholder } from '../phrase';
import { SPELLINGS } from './english';
import { textsOf } from './words';

/** The sense of every way to ask for a thing. */
export const ASK = '(ask)';

/** A word, an idiom or a placeholder. It stands for the words `from` up to `to`. */
export type Term = {
  text: string;
  /** The same for terms that mean the same. */
  sense: string;
  from: number;
  to: number;
  /** What it costs to pass over it, if it can be done without. */
  skip?: number;
  placeholder?: Placeholder;
  isAfterPause?: boolean;
};

type Table = { has(wording: string): boolean };

const LONGEST_WORDING = 6;

export function plainTerms(parts: (string | Placeholder)[]): Term[] {
  return parts.map((part, from) => {
    const place = { from, to: from + 1 };
    if (typeof part === 'string') return { ...place, text: part, sense: part };
    return { ...place, text: '{}', sense: '{}', placeholder: part };
  });
}

export const wordingOf = (terms: Term[]) => textsOf(terms).join(' ');

/** How many terms the table's longest wording takes, from the start or from the end. */
export function lengthOf(terms: Term[], tables: Table[], side: 'start' | 'end' = 'start'): number {
  for (let length = Math.min(LONGEST_WORDING, terms.length); length > 0; length--) {
    const wording = wordingOf(side === 'start' ? terms.slice(0, length) : terms.slice(-length));
    if (tables.some((table) => table.has(wording))) return length;
  }
  return 0;
}

export function rewritten(
  terms: Term[],
  table: Map<string, string>,
  split: (text: string) => string[],
) {
  const result: Term[] = [];
  for (let at = 0, term = terms[0]; term; term = terms[at]) {
    const length = lengthOf(terms.slice(at, at + LONGEST_WORDING), [table]) || 1;
    const heading = table.get(wordingOf(terms.slice(at, at + length)));
    const to = terms[at + length - 1]?.to ?? term.to;
    for (const text of heading ? split(heading) : [term.text]) result.push({ ...term, text, to });
    at += length;
  }
  return result;
}

export const respelled = (terms: Term[]) => rewritten(terms, SPELLINGS, (text) => text.split(' '));
