import type { StaffEntry } from '@hotdrop/core/menus';

// A tree of entries as a flat list, in which a line is followed by all that is inside it.

/** `entry.entries` means nothing here: the depths say what is inside what. */
export type Line = { id: number; depth: number; entry: StaffEntry };

/** Before the line at `index`, in the outline without the lines that are moving. */
export type Place = { index: number; depth: number };

export function flatten(entries: StaffEntry[], depth = 0): Array<Omit<Line, 'id'>> {
  return entries.flatMap((entry) => [{ depth, entry }, ...flatten(entry.entries ?? [], depth + 1)]);
}

export function nest(lines: Line[]): StaffEntry[] {
  const levels: StaffEntry[][] = [[]];
  for (const { depth, entry } of lines) {
    const entries: StaffEntry[] = [];
    levels[depth]?.push({ ...entry, entries });
    levels[depth + 1] = entries;
  }
  return levels[0] ?? [];
}

/** For each line, its index among its siblings, after those of the submenus above it. */
export function positionsOf(lines: Line[]): number[][] {
  let last: number[] = [];
  return lines.map(({ depth }) => {
    last = [...last.slice(0, depth), (last[depth] ?? -1) + 1];
    return last;
  });
}

/** A line with all that is inside it, and the outline without them. */
export function cut(lines: Line[], id: number) {
  const index = lines.findIndex((line) => line.id === id);
  const depth = lines[index]?.depth ?? 0;
  const after = lines.findIndex((line, at) => at > index && line.depth <= depth);
  const count = (after < 0 ? lines.length : after) - index;
  const branch = lines.slice(index, index + count);
  return { index, depth, branch, rest: lines.toSpliced(index, count) };
}

export function insert(lines: Line[], branch: Line[], { index, depth }: Place): Line[] {
  const shift = depth - (branch[0]?.depth ?? 0);
  const shifted = branch.map((line) => ({ ...line, depth: line.depth + shift }));
  return lines.toSpliced(index, 0, ...shifted);
}

/** The submenus above the line at `index`, outermost first. */
export function ancestorsOf(lines: Line[], index: number): Line[] {
  const above: Line[] = [];
  for (const line of lines.slice(0, index + 1)) above.splice(line.depth, Infinity, line);
  return above.slice(0, -1);
}

export function withoutFolded(lines: Line[], folded: ReadonlySet<number>): Line[] {
  let hiddenBelow = Infinity;
  return lines.filter(({ id, depth }) => {
    if (depth > hiddenBelow) return false;
    hiddenBelow = folded.has(id) ? depth : Infinity;
    return true;
  });
}

/** A header or a control would stop being one if it became a submenu. */
export function isButton({ control }: StaffEntry): boolean {
  return !control || control.type === 'button';
}
