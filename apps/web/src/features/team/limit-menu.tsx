import type { Dimension } from '@hotdrop/core/access';
import { ChevronDown } from 'lucide-react';
import { Popover } from 'radix-ui';
import { Button } from '../../ui/button';
import { cn } from '../../ui/cn';
import { formatSome } from '../../ui/format';
import { Checkbox, type Choice } from '../../ui/inputs';
import { POPOVER_CLASS } from '../../ui/menu';

type List = readonly string[] | undefined;

type LimitMenuProps = {
  /** What is being limited, for screen readers. */
  of: string;
  dimension: Dimension;
  choices: Choice[];
  /** Undefined is all of them, also those that come later. */
  value: List;
  ceiling: List;
  onChange(value: List): void;
};

const ROW_CLASS =
  'flex items-center gap-2 rounded-md px-2 py-1.5 hover:bg-subtle has-disabled:text-muted';

export function LimitMenu({ of, dimension, choices, value, ceiling, onChange }: LimitMenuProps) {
  const labelOf = (id: string) => choices.find((each) => each.value === id)?.label ?? 'Removed';
  const ids = [...new Set([...choices.map((each) => each.value), ...(value ?? [])])];
  const summary = value
    ? formatSome(value.map(labelOf), 1) || `No ${dimension}`
    : `All ${dimension}`;

  function toggle(id: string, isOn: boolean) {
    const others = value?.filter((each) => each !== id) ?? [];
    onChange(isOn ? [...others, id] : others);
  }

  return (
    <Popover.Root modal>
      <Popover.Trigger asChild>
        <Button
          size="small"
          variant={value ? 'secondary' : 'ghost'}
          aria-label={`${of}: ${summary}`}
          className={cn('max-w-44', value?.length === 0 && 'border-danger text-danger')}
        >
          <span className="truncate">{summary}</span>
          <ChevronDown className="size-3.5" />
        </Button>
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content
          aria-label={`Limit to ${dimension}`}
          align="end"
          sideOffset={4}
          collisionPadding={8}
          className={cn(
            POPOVER_CLASS,
            'max-h-[min(22rem,var(--radix-popover-content-available-height))] w-64 overflow-y-auto p-1',
          )}
        >
          {/* biome-ignore lint/a11y/noLabelWithoutControl: Checkbox is an input */}
          <label className={cn(ROW_CLASS, 'font-medium')}>
            <Checkbox
              checked={!value}
              disabled={Boolean(ceiling)}
              onChange={(isAll) => onChange(isAll ? undefined : [])}
            />
            All {dimension}, also new ones
          </label>
          {ids.map((id) => (
            // biome-ignore lint/a11y/noLabelWithoutControl: Checkbox is an input
            <label key={id} className={ROW_CLASS}>
              <Checkbox
                checked={value?.includes(id) ?? false}
                disabled={ceiling && !ceiling.includes(id)}
                onChange={(isOn) => toggle(id, isOn)}
              />
              <span className="truncate">{labelOf(id)}</span>
            </label>
          ))}
          {ceiling && (
            <p className="px-2 py-1.5 text-muted text-xs">
              The others are beyond your own rights, or beyond what may be viewed.
            </p>
          )}
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
