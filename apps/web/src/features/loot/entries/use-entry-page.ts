import { useState } from 'react';
import { useFormState } from 'react-hook-form';
import { matchesWords } from '../../../ui/command-list';

export const PAGE_SIZE = 25;

/** The place of the first entry that `errors`, which are those of a whole list, say anything of. */
export function firstFaulty(errors: object | undefined): number | undefined {
  return Object.keys(errors ?? {})
    .map(Number)
    .find(Number.isInteger);
}

/** Only a page of the entries has fields at a time, which keeps typing quick among a thousand. */
export function useEntryPage<Row>(rows: Row[], textOf: (row: Row) => string) {
  const [{ search, page }, setView] = useState({ search: '', page: 0 });
  const { errors, submitCount } = useFormState();
  const [revealedFor, setRevealedFor] = useState(submitCount);
  const reveal = (index: number) => setView({ search: '', page: Math.floor(index / PAGE_SIZE) });
  if (revealedFor !== submitCount) {
    setRevealedFor(submitCount);
    const faulty = firstFaulty(errors.entries);
    if (faulty !== undefined) reveal(faulty);
  }

  const matches = search ? rows.filter((row) => matchesWords(textOf(row), search)) : rows;
  const lastPage = Math.max(0, Math.ceil(matches.length / PAGE_SIZE) - 1);
  const current = Math.min(page, lastPage);
  const start = current * PAGE_SIZE;
  return {
    search,
    start,
    total: matches.length,
    shown: matches.slice(start, start + PAGE_SIZE),
    reveal,
    find: (text: string) => setView({ search: text, page: 0 }),
    turn: (by: number) => setView({ search, page: current + by }),
  };
}

export type EntryPage = ReturnType<typeof useEntryPage<unknown>>;
