import { arrayMove } from '@dnd-kit/sortable';
import type { JsonObject } from '@hotdrop/core/content';
import { useState } from 'react';
import { useField } from './use-field';

export type List<Entry> = ReturnType<typeof useList<Entry>>;

/**
 * A list field whose entries keep their identity as they move. It replaces the list as a whole:
 * `useFieldArray` loses track of lists inside entries that change places.
 */
export function useList<Entry>(name: string) {
  const { value: entries = [], set } = useField<Array<Entry>>({ name });
  const [known, setKnown] = useState<number[]>([]);
  const [addedId, setAddedId] = useState<number>();
  // Entries that came from outside, with the document or a restored version, get the next ids.
  const firstFree = Math.max(0, ...known) + 1;
  const ids = entries.map((_, index) => known[index] ?? firstFree + index);

  function replace(nextIds: number[], next: unknown[]) {
    setKnown(nextIds);
    set(next as Entry[]);
  }

  function insert(index: number, entry: Entry | JsonObject) {
    const id = Math.max(0, ...ids, addedId ?? 0) + 1;
    setAddedId(id);
    const all: unknown[] = entries;
    replace(ids.toSpliced(index, 0, id), all.toSpliced(index, 0, structuredClone(entry)));
  }

  return {
    name,
    entries,
    ids,
    /** The entry that was added last, which starts unfolded. */
    addedId,
    rows: entries.map((entry, index) => ({
      entry,
      index,
      id: ids[index] ?? 0,
      path: `${name}.${index}`,
    })),
    /** A new entry need not be valid yet. */
    add: (entry: Entry | JsonObject) => insert(entries.length, entry),
    duplicate: (index: number) => insert(index + 1, entries[index] ?? {}),
    remove: (index: number) => replace(ids.toSpliced(index, 1), entries.toSpliced(index, 1)),
    move: (from: number, to: number) =>
      replace(arrayMove(ids, from, to), arrayMove(entries, from, to)),
  };
}
