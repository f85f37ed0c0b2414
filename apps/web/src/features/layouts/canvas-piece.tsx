import { useDraggable } from '@dnd-kit/core';
import { CELL_PIXELS } from '@hotdrop/core/inventory';
import { CircleAlert, TriangleAlert } from 'lucide-react';
import type { KeyboardEvent } from 'react';
import { cn } from '../../ui/cn';
import { OptionIcon } from '../icons/icon-field';
import { useForbidden } from '../session/member';
import { cellLines } from './cells';
import { moved, type Offset, type Piece, resized, SNAP_PIXELS } from './pieces';
import type { Problem } from './problems';
import type { Pieces } from './use-pieces';

const ARROWS: Record<string, Offset> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

const LOOKS = {
  slots: 'flex-col justify-center bg-raised/90',
  buttons: 'justify-center bg-subtle font-medium',
  inputs: 'bg-surface px-1.5 text-muted',
};

/** Ends the id of the handle that resizes a piece. */
export const RESIZE = ':resize';

function afterArrow(piece: Piece, { x, y }: Offset, { shiftKey, altKey }: KeyboardEvent) {
  const by = (step: number) => ({ x: x * step, y: y * step });
  if (shiftKey) return resized(piece, by(piece.list === 'slots' ? CELL_PIXELS : SNAP_PIXELS));
  return moved(piece, by(altKey ? 1 : SNAP_PIXELS), !altKey);
}

function ResizeHandle({ piece: { path, box, list } }: { piece: Piece }) {
  const { setNodeRef, listeners } = useDraggable({ id: path + RESIZE });
  return (
    <div
      ref={setNodeRef}
      {...listeners}
      title="Resize"
      style={{ left: box.left + box.width, top: box.top + box.height }}
      className={cn(
        'absolute z-20 grid size-6 -translate-1/2 touch-none place-items-center',
        list === 'slots' ? 'cursor-nwse-resize' : 'cursor-ew-resize',
      )}
    >
      <span className="size-2.5 rounded-sm border border-white bg-accent" />
    </div>
  );
}

type CanvasPieceProps = { piece: Piece; pieces: Pieces; problem: Problem | undefined };

export function CanvasPiece({ piece, pieces, problem }: CanvasPieceProps) {
  const { list, path, name, data, box } = piece;
  const isReadOnly = Boolean(useForbidden('content.edit'));
  const mayRemove = !useForbidden('content.code') || list !== 'buttons';
  const drag = useDraggable({ id: path, disabled: isReadOnly });
  const isSelected = pieces.selected?.path === path;
  const ProblemIcon = problem?.isError ? CircleAlert : TriangleAlert;

  function onKeyDown(event: KeyboardEvent) {
    const arrow = ARROWS[event.key];
    const removes = mayRemove && !event.repeat && ['Delete', 'Backspace'].includes(event.key);
    if (isReadOnly || !(arrow || removes)) return;
    event.preventDefault();
    if (arrow) pieces.update(piece, afterArrow(piece, arrow, event));
    else pieces.remove(piece);
  }

  return (
    <>
      {/* biome-ignore lint/a11y/useSemanticElements: a read-only form disables its buttons, and viewers select too. */}
      <div
        ref={drag.setNodeRef}
        aria-describedby={drag.attributes['aria-describedby']}
        {...drag.listeners}
        role="button"
        tabIndex={0}
        aria-label={name}
        aria-pressed={isSelected}
        data-invalid={problem?.isError || undefined}
        title={problem?.message}
        onFocus={() => pieces.select(path)}
        onKeyDown={onKeyDown}
        style={{ ...box, ...(data.isGrid === true && cellLines(CELL_PIXELS)) }}
        className={cn(
          'absolute flex select-none items-center gap-1 overflow-hidden rounded-sm border border-line-strong bg-origin-border text-xs',
          LOOKS[list],
          !isReadOnly && 'cursor-grab',
          problem && (problem.isError ? 'border-2 border-danger' : 'border-2 border-warning'),
          // A finger scrolls the page until a tap has selected the piece.
          isSelected && 'z-10 touch-none ring-2 ring-accent',
          drag.isDragging && 'opacity-50',
        )}
      >
        {typeof data.icon === 'string' && <OptionIcon name={data.icon} />}
        <span className="max-w-full truncate px-0.5">
          {String(data.title || data.label || data.id || '')}
        </span>
        {problem && (
          <ProblemIcon
            className={cn(
              'absolute top-0.5 right-0.5 size-3',
              problem.isError ? 'text-danger' : 'text-warning',
            )}
          />
        )}
      </div>
      {isSelected && !isReadOnly && list !== 'buttons' && <ResizeHandle piece={piece} />}
    </>
  );
}
