import { cut, isButton, type Line, type Place, withoutFolded } from './outline';

/** Somewhere that a dragged entry may land. `row` counts the rows in sight above it. */
export type Gap = { row: number; index: number; least: number; most: number };

export type Landing = Place & { row: number };

type Limits = { folded: ReadonlySet<number>; maxDepth: number };

/** From the top down. A gap where the entry's own submenus would lie too deep is left out. */
export function gapsFor(lines: Line[], id: number, { folded, maxDepth }: Limits): Gap[] {
  const { depth, branch, rest } = cut(lines, id);
  const height = Math.max(...branch.map((line) => line.depth)) - depth;
  const rows = withoutFolded(rest, folded);
  const submenus = new Set(lines.filter((line, at) => (lines[at + 1]?.depth ?? 0) > line.depth));

  function deepestAfter(line: Line | undefined): number {
    if (!line) return 0;
    return line.depth + (submenus.has(line) || isButton(line.entry) ? 1 : 0);
  }

  return [...rows, undefined]
    .map((below, row) => ({
      row,
      index: below ? rest.indexOf(below) : rest.length,
      least: below?.depth ?? 0,
      most: Math.min(deepestAfter(rows[row - 1]), maxDepth - 1 - height),
    }))
    .filter(({ least, most }) => least <= most);
}

/** The allowed place that is nearest to the wanted one. */
export function nearest(gaps: Gap[], wanted: Omit<Landing, 'index'>): Landing | undefined {
  const distance = ({ row }: Gap) => Math.abs(row - wanted.row);
  const [gap] = gaps.toSorted((a, b) => distance(a) - distance(b));
  if (!gap) return undefined;
  const depth = Math.min(gap.most, Math.max(gap.least, wanted.depth));
  return { row: gap.row, index: gap.index, depth };
}

/** Where an arrow key takes a dragged entry. */
export function nudged(gaps: Gap[], from: Landing, key: string): Landing {
  const { row, depth } = from;
  const wanted = {
    ArrowUp: { depth, row: gaps.findLast((gap) => gap.row < row)?.row ?? row },
    ArrowDown: { depth, row: gaps.find((gap) => gap.row > row)?.row ?? row },
    ArrowLeft: { row, depth: depth - 1 },
    ArrowRight: { row, depth: depth + 1 },
  }[key];
  return (wanted && nearest(gaps, wanted)) ?? from;
}
