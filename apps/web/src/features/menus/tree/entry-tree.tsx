import { DndContext } from '@dnd-kit/core';
import { type KeyboardEvent, useEffect, useRef } from 'react';
import { ancestorsOf, cut, withoutFolded } from './outline';
import { TreeRow } from './tree-row';
import { useDrag } from './use-drag';
import type { Outline, Row } from './use-outline';

export function EntryTree({ outline }: { outline: Outline }) {
  const { rows, selected, folded } = outline;
  const tree = useRef<HTMLDivElement>(null);
  const { context, moving } = useDrag(outline);
  const inSight = new Set(withoutFolded(rows, folded).map(({ id }) => id));
  const shown = rows.filter(({ id }) => inSight.has(id));
  const drawn = (moving?.lines ?? rows).filter(({ id }) => inSight.has(id));
  const places = new Map(drawn.map(({ id, depth }, index) => [id, { index, depth }]));

  // biome-ignore lint/correctness/useExhaustiveDependencies: the focus follows the selection
  useEffect(() => {
    if (!tree.current?.contains(document.activeElement)) return;
    tree.current.querySelector<HTMLElement>('[aria-selected="true"]')?.focus();
  }, [selected?.id]);

  function hasError(row: Row): boolean {
    if (!folded.has(row.id)) return outline.isFaulty(row);
    const { index, branch } = cut(rows, row.id);
    return rows.slice(index, index + branch.length).some(outline.isFaulty);
  }

  function navigate(event: KeyboardEvent, row: Row, index: number) {
    const isSubmenu = row.entry.entries?.length > 0;
    const isOpen = isSubmenu && !folded.has(row.id);
    const go = (to: { id: number } | undefined) => to && outline.select(to.id);
    const keys: Record<string, () => void> = {
      ArrowUp: () => go(shown[index - 1]),
      ArrowDown: () => go(shown[index + 1]),
      Home: () => go(shown[0]),
      End: () => go(shown.at(-1)),
      ArrowLeft: () =>
        isOpen ? outline.setFolded(row.id, true) : go(ancestorsOf(shown, index).at(-1)),
      ArrowRight: () => (isOpen ? go(shown[index + 1]) : outline.setFolded(row.id, false)),
    };
    if (!Object.hasOwn(keys, event.key)) return;
    event.preventDefault();
    keys[event.key]?.();
  }

  return (
    <DndContext {...context}>
      <div
        ref={tree}
        role="tree"
        aria-label="Entries"
        className="relative max-h-86 overflow-y-auto overflow-x-hidden p-1"
      >
        {shown.map((row, index) => {
          const place = places.get(row.id) ?? { index, depth: row.depth };
          return (
            <TreeRow
              key={row.id}
              row={row}
              drawnAt={{ rowsDown: place.index - index, depth: place.depth }}
              isSelected={row === selected}
              isFolded={folded.has(row.id)}
              isMoving={moving?.branch.some(({ id }) => id === row.id) ?? false}
              isSorting={Boolean(moving)}
              staysInSight={row === selected && (moving?.isByKeyboard ?? true)}
              hasError={hasError(row)}
              onSelect={() => outline.select(row.id)}
              onFold={(isFolded) => outline.setFolded(row.id, isFolded)}
              onKeyDown={(event) => navigate(event, row, index)}
            />
          );
        })}
      </div>
      <p aria-live="assertive" className="sr-only">
        {moving?.words}
      </p>
    </DndContext>
  );
}
