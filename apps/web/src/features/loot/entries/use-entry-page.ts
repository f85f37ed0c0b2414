import { useState } from 'react';
import { useFormState } from 'react-hook-form';
import { matchesWords } from '../../../ui/command-list';

export const PAGE_SIZE = 25;

const UNFILTERED = { search: '', page: 0, hidden: new Set<number>() };

/** The place of the first entry that `errors`, which are those of a whole list, say anything of. */
export function firstFaulty(errors: object | undefined): number | undefined {
  return Object.keys(errors ?? {})
    .map(Number)
    .find(Number.isInteger);
}

/** Only a page of the entries has fields at a time, which keeps typing quick among a thousand. */
export function useEntryPage<Row extends { id: number }>(
  rows: Row[],
  textOf: (row: Row) => string,
) {
  const [view, setView] = useState(UNFILTERED);
  const { search, page, hidden } = view;
  const { errors, submitCount } = useFormState();
  const [revealedFor, setRevealedFor] = useState(submitCount);
  const reveal = (index: number) => setView({ ...UNFILTERED, page: Math.floor(index / PAGE_SIZE) });
  if (revealedFor !== submitCount) {
    setRevealedFor(submitCount);
    const faulty = firstFaulty(errors.entries);
    if (faulty !== undefined) reveal(faulty);
  }

  // Rows are matched once, so that none vanishes while it is being edited.
  function find(text: string) {
    const misses = rows.filter((row) => !matchesWords(textOf(row), text));
    setView({ search: text, page: 0, hidden: new Set(misses.map(({ id }) => id)) });
  }

  const matches = rows.filter(({ id }) => !hidden.has(id));
  const lastPage = Math.max(0, Math.ceil(matches.length / PAGE_SIZE) - 1);
  const current = Math.min(page, lastPage);
  const start = current * PAGE_SIZE;
  return {
    search,
    start,
    total: matches.length,
    shown: matches.slice(start, start + PAGE_SIZE),
    reveal,
    find,
    turn: (by: number) => setView({ ...view, page: current + by }),
  };
}

export type EntryPage = ReturnType<typeof useEntryPage>;
