import type { StaffEntry } from '@hotdrop/core/menus';
import { useState } from 'react';
import { get, useFormState } from 'react-hook-form';
import { useField } from '../../forms/use-field';
import {
  ancestorsOf,
  cut,
  flatten,
  insert,
  type Line,
  nest,
  type Place,
  positionsOf,
} from './outline';

export type Row = Line & {
  /** Its index at each level. */
  position: number[];
  /** Its path in the form. */
  path: string;
};

export type Outline = ReturnType<typeof useOutline>;

/** An entry's errors hold those of its submenu's entries, which are not its own. */
function hasOwnError(errors: object | undefined): boolean {
  return Object.entries(errors ?? {}).some(
    ([field, error]) => field !== 'entries' || Boolean(error?.message ?? error?.root),
  );
}

/** The form's `entries`, with which of them is selected and which are folded. */
export function useOutline(maxDepth: number) {
  const { value: entries = [], set } = useField<StaffEntry[]>({ name: 'entries' });
  const { errors, submitCount } = useFormState();
  const [known, setKnown] = useState<number[]>([]);
  const [selectedId, setSelectedId] = useState<number>();
  const [addedId, setAddedId] = useState<number>();
  const [folded, setFolded] = useState<ReadonlySet<number>>(new Set());
  const [revealedFor, setRevealedFor] = useState(submitCount);

  // Entries that came from outside, with the document or a restored version, get the next ids.
  const firstFree = Math.max(0, ...known) + 1;
  const lines = flatten(entries).map((line, at) => ({ ...line, id: known[at] ?? firstFree + at }));
  const positions = positionsOf(lines);
  const rows = lines.map((line, at): Row => {
    const position = positions[at] ?? [];
    return { ...line, position, path: position.map((index) => `entries.${index}`).join('.') };
  });
  const nextId = Math.max(addedId ?? 0, ...folded, ...lines.map(({ id }) => id)) + 1;
  const selected = rows.find(({ id }) => id === selectedId) ?? rows[0];
  const isFaulty = ({ path }: Row) => hasOwnError(get(errors, path));

  function select(id: number | undefined, among: Line[] = rows) {
    const index = among.findIndex((line) => line.id === id);
    const above = ancestorsOf(among, index).map((line) => line.id);
    setFolded(new Set([...folded].filter((each) => !above.includes(each))));
    setSelectedId(id);
  }

  // Only the selected entry has fields, so a save that finds fault has to select one that has it.
  if (revealedFor !== submitCount) {
    setRevealedFor(submitCount);
    const faulty = selected && isFaulty(selected) ? selected : rows.find(isFaulty);
    if (faulty) select(faulty.id);
  }

  function replace(next: Line[], selecting: number | undefined) {
    setKnown(next.map(({ id }) => id));
    set(nest(next));
    select(selecting, next);
  }

  /** After the selected entry, or with `levels` 1 as the last one inside it. */
  function put(branch: Array<Omit<Line, 'id'>>, levels = 0) {
    const at = selected && cut(rows, selected.id);
    const place = at
      ? { index: at.index + at.branch.length, depth: at.depth + levels }
      : { index: 0, depth: 0 };
    const fresh = structuredClone(branch).map((line, index) => ({ ...line, id: nextId + index }));
    setAddedId(nextId);
    replace(insert(rows, fresh, place), nextId);
  }

  return {
    entries,
    rows,
    selected,
    folded,
    maxDepth,
    isFaulty,
    /** The entry that was added last, whose label is to be typed next. */
    addedId,
    select(id: number) {
      if (id !== addedId) setAddedId(undefined);
      select(id);
    },
    setFolded(id: number, isFolded: boolean) {
      setFolded(new Set(isFolded ? [...folded, id] : [...folded].filter((each) => each !== id)));
      setAddedId(undefined);
      setSelectedId(id);
    },
    add: (entry: StaffEntry) => put([{ depth: 0, entry }]),
    addInside: (entry: StaffEntry) => put([{ depth: 0, entry }], 1),
    duplicate: (id: number) => put(cut(rows, id).branch),
    remove(id: number) {
      const { index, rest } = cut(rows, id);
      setAddedId(undefined);
      replace(rest, (rest[index] ?? rest.at(-1))?.id);
    },
    move(id: number, to: Place) {
      const { index, depth, branch, rest } = cut(rows, id);
      if (index !== to.index || depth !== to.depth) replace(insert(rest, branch, to), id);
    },
  };
}
