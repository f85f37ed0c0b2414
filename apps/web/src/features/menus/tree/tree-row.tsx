import { useDraggable } from '@dnd-kit/core';
import type { StaffEntry } from '@hotdrop/core/menus';
import { ChevronRight, CircleAlert, GripVertical, Lock } from 'lucide-react';
import { type KeyboardEvent, useEffect, useRef } from 'react';
import { cn } from '../../../ui/cn';
import { formatCount } from '../../../ui/format';
import { summariseAction } from '../../actions/summaries';
import { OptionIcon } from '../../icons/icon-field';
import { useForbidden } from '../../session/member';
import { CONTROL_NAMES } from '../control-fields';
import { NO_LABEL } from '../draft';
import { INDENT, ROW_HEIGHT } from './use-drag';
import type { Row } from './use-outline';

function detailOf({ entries = [], control, actions = [] }: StaffEntry): string {
  if (entries.length > 0) return formatCount(entries.length, 'entry', 'entries');
  if (control?.type === 'header') return CONTROL_NAMES.header;
  const kind = control && control.type !== 'button' ? [CONTROL_NAMES[control.type]] : [];
  return [...kind, ...actions.map((action) => summariseAction(action))].join(' · ');
}

type TreeRowProps = {
  row: Row;
  /** Where it is drawn, which during a drag is where it would end up. */
  drawnAt: { rowsDown: number; depth: number };
  isSelected: boolean;
  isFolded: boolean;
  isMoving: boolean;
  /** Some row is being dragged. */
  isSorting: boolean;
  /** The tree scrolls to it. Under a pointer, that would drag it further still. */
  staysInSight: boolean;
  hasError: boolean;
  onSelect(): void;
  onFold(isFolded: boolean): void;
  onKeyDown(event: KeyboardEvent): void;
};

export function TreeRow({ row, drawnAt, isSelected, isFolded, isMoving, ...props }: TreeRowProps) {
  const { label, icon, entries = [], conditions = [], control } = row.entry;
  const disabled = Boolean(useForbidden('content.edit'));
  const { setNodeRef, attributes, listeners } = useDraggable({ id: row.id, disabled });
  const element = useRef<HTMLDivElement>(null);
  const isSubmenu = entries.length > 0;

  // biome-ignore lint/correctness/useExhaustiveDependencies: it stays in sight while it moves
  useEffect(() => {
    const tree = element.current?.closest('[role="tree"]');
    if (!props.staysInSight || !tree || !element.current) return;
    const top = element.current.offsetTop + drawnAt.rowsDown * ROW_HEIGHT;
    const highest = top + ROW_HEIGHT - tree.clientHeight;
    tree.scrollTop = Math.min(top, Math.max(highest, tree.scrollTop));
  }, [props.staysInSight, drawnAt.rowsDown, row.path]);

  function onKeyDown(event: KeyboardEvent) {
    if (props.isSorting) return;
    listeners?.onKeyDown?.(event);
    props.onKeyDown(event);
  }

  return (
    // dnd-kit measures the outer element, and would take its moving for the pointer's.
    <div ref={setNodeRef} role="none">
      <div
        ref={element}
        {...listeners}
        role="treeitem"
        tabIndex={isSelected ? 0 : -1}
        aria-label={label || NO_LABEL}
        aria-level={row.depth + 1}
        aria-selected={isSelected}
        aria-expanded={isSubmenu ? !isFolded : undefined}
        aria-describedby={disabled ? undefined : attributes['aria-describedby']}
        onClick={props.onSelect}
        onKeyDown={onKeyDown}
        style={{
          height: ROW_HEIGHT,
          marginLeft: drawnAt.depth * INDENT,
          translate: `0 ${drawnAt.rowsDown * ROW_HEIGHT}px`,
        }}
        className={cn(
          'flex cursor-pointer select-none items-center gap-2 rounded-md pr-2 -outline-offset-2',
          isSelected || isMoving ? 'bg-accent/12' : 'hover:bg-subtle/60',
          props.isSorting && 'cursor-grabbing motion-safe:transition-[translate,margin]',
          isMoving && isSelected && 'ring-1 ring-accent ring-inset',
        )}
      >
        <span
          className={cn(
            '-mr-1 grid h-full w-6 shrink-0 place-items-center text-muted',
            disabled ? 'opacity-50' : 'cursor-grab touch-none',
          )}
        >
          <GripVertical />
        </span>
        <span className="flex w-4 shrink-0 text-muted">{icon && <OptionIcon name={icon} />}</span>
        <span
          className={cn(
            'max-w-2/3 shrink-0 truncate',
            !label && 'text-muted',
            (isSubmenu || control?.type === 'header') && 'font-semibold',
          )}
        >
          {label || NO_LABEL}
        </span>
        <span className="min-w-0 flex-1 truncate text-muted text-xs">{detailOf(row.entry)}</span>
        {conditions.length > 0 && (
          <Lock role="img" aria-label="Has conditions" className="size-3.5 text-muted" />
        )}
        {props.hasError && (
          <CircleAlert role="img" aria-label="Has an error" className="text-danger" />
        )}
        {isSubmenu && (
          // Not a button, which would be disabled along with the form for those who may only look.
          <span
            aria-hidden
            title={isFolded ? 'Unfold' : 'Fold'}
            className="-mr-2 grid h-full w-8 shrink-0 place-items-center text-muted hover:text-ink"
            onClick={(event) => {
              event.stopPropagation();
              props.onFold(!isFolded);
            }}
          >
            <ChevronRight className={cn('transition-transform', !isFolded && 'rotate-90')} />
          </span>
        )}
      </div>
    </div>
  );
}
