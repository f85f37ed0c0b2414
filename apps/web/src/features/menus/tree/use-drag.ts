import {
  type DndContextProps,
  KeyboardSensor,
  PointerSensor,
  useSensor,
  useSensors,
} from '@dnd-kit/core';
import { useId, useState } from 'react';
import { POINTER, useEscapeCancelsDrag } from '../../../ui/sortable';
import { type Gap, gapsFor, type Landing, nearest, nudged } from './gaps';
import { ancestorsOf, cut, insert, type Line, positionsOf } from './outline';
import type { Outline } from './use-outline';

/** In pixels. Rows are all alike, so how far one was dragged says where it is. */
export const ROW_HEIGHT = 34;
export const INDENT = 24;

const KEYS = { start: ['Space'], cancel: ['Escape', 'Tab'], end: ['Space', 'Enter'] };

const SILENT = () => undefined;
const ACCESSIBILITY = {
  screenReaderInstructions: {
    draggable:
      'Space picks the entry up. Up and down then move it, right puts it inside the one above, and left takes it out. Space drops it, and Escape puts it back.',
  },
  // The tree announces places itself, since nothing here is dropped on a target.
  announcements: {
    onDragStart: SILENT,
    onDragOver: SILENT,
    onDragEnd: SILENT,
    onDragCancel: SILENT,
  },
};

type Drag = { id: number; gaps: Gap[]; from: Landing; to: Landing; isByKeyboard: boolean };

function draggedBy(drag: Drag, { x, y }: { x: number; y: number }): Drag {
  if (drag.isByKeyboard) return drag;
  const row = drag.from.row + Math.round(y / ROW_HEIGHT);
  const depth = drag.from.depth + Math.round(x / INDENT);
  const to = nearest(drag.gaps, { row, depth }) ?? drag.to;
  return to.row === drag.to.row && to.depth === drag.to.depth ? drag : { ...drag, to };
}

function describePlace(lines: Line[], id: number): string {
  const index = lines.findIndex((line) => line.id === id);
  const parent = ancestorsOf(lines, index).at(-1);
  const position = (positionsOf(lines)[index]?.at(-1) ?? 0) + 1;
  return `Position ${position} ${parent ? `inside ${parent.entry.label}` : 'at the top level'}`;
}

/** Dragging up and down orders the entries, and dragging sideways nests them. */
export function useDrag(outline: Outline) {
  const [drag, setDrag] = useState<Drag>();
  const sensors = useSensors(
    useSensor(PointerSensor, POINTER),
    useSensor(KeyboardSensor, {
      keyboardCodes: KEYS,
      // Keys step from one allowed place to the next, which no fixed distance would do.
      coordinateGetter(event) {
        if (event.code.startsWith('Arrow')) event.preventDefault();
        setDrag((now) => now && { ...now, to: nudged(now.gaps, now.to, event.code) });
        return undefined;
      },
    }),
  );
  useEscapeCancelsDrag(Boolean(drag));

  const context: DndContextProps = {
    id: useId(),
    sensors,
    accessibility: ACCESSIBILITY,
    autoScroll: { threshold: { x: 0, y: 0.1 }, layoutShiftCompensation: false },
    onDragStart({ active, activatorEvent }) {
      const id = Number(active.id);
      const gaps = gapsFor(outline.rows, id, outline);
      const { index, depth } = cut(outline.rows, id);
      const from = { index, depth, row: gaps.find((gap) => gap.index === index)?.row ?? 0 };
      outline.select(id);
      setDrag({ id, gaps, from, to: from, isByKeyboard: activatorEvent instanceof KeyboardEvent });
    },
    // A move can be reported after the drop, and must not start the drag again.
    onDragMove: ({ delta }) => setDrag((now) => now && draggedBy(now, delta)),
    onDragEnd({ delta }) {
      if (drag) outline.move(drag.id, draggedBy(drag, delta).to);
      setDrag(undefined);
    },
    onDragCancel: () => setDrag(undefined),
  };

  if (!drag) return { context };
  const { branch, rest } = cut(outline.rows, drag.id);
  const lines = insert(rest, branch, drag.to);
  return { context, moving: { ...drag, branch, lines, words: describePlace(lines, drag.id) } };
}
