import { useQuery } from '@tanstack/react-query';
import { Command } from 'cmdk';
import { ChevronsUpDown, ExternalLink, Plus } from 'lucide-react';
import { Popover } from 'radix-ui';
import {
  type ComponentProps,
  type CSSProperties,
  type KeyboardEvent,
  type ReactElement,
  type ReactNode,
  useId,
  useState,
} from 'react';
import { Button, type ButtonProps } from './button';
import { cn } from './cn';
import { CommandInput, CommandItem, matchesWords } from './command-list';
import { CONTROL_CLASS } from './inputs';
import { POPOVER_CLASS } from './menu';

export type PickerOption = {
  value: string;
  label: string;
  hint?: string;
  icon?: ReactNode;
  /** Why it cannot be chosen. */
  forbidden?: string;
};

export type PickerSource = {
  find(search: string): PickerOption[] | Promise<PickerOption[]>;
  /** Also offers whatever was typed. */
  freeText?: boolean;
  /** The name of the choice that empties the field, if it may be empty. */
  none?: string;
  /** Shows the options as tiles, this many in a row. */
  columns?: number;
  /** Where a new choice is made. It opens in another tab, so that the form keeps its edits. */
  create?: { label: string; href: string };
};

const MAX_MATCHES = 100;

const TILES_CLASS = cn(
  'max-h-80 text-center text-[11px] leading-tight *:grid *:grid-cols-[repeat(var(--columns),minmax(0,1fr))]',
  '**:[[role=option]]:h-16 **:[[role=option]]:flex-col **:[[role=option]]:justify-center **:[[role=option]]:gap-1 **:[[role=option]]:px-0.5',
);

/** For a source that has all of its options at hand. */
export function matchingOptions(options: PickerOption[], search: string): PickerOption[] {
  return options
    .filter(({ value, label }) => matchesWords(`${label} ${value}`, search))
    .slice(0, MAX_MATCHES);
}

type OptionsProps = PickerSource & { onPick(value: string): void };

function Options({ find, freeText, none, columns, onPick }: OptionsProps) {
  const [search, setSearch] = useState('');
  const typed = search.trim();
  // Nothing is listed while a search loads, so that Enter never picks from the one before it.
  const { data: found, error } = useQuery({
    queryKey: ['picker', useId(), typed],
    queryFn: async () => find(typed),
    staleTime: 'static',
    gcTime: 0,
  });
  const [selected, setSelected] = useState('');
  const options = [...(found ?? [])];
  if (none && !typed) options.unshift({ value: '', label: none });
  if (found && freeText && typed && !found.some(({ value }) => value === typed)) {
    options.push({ value: typed, label: `Use “${typed}”` });
  }

  const ids = options.map(({ value }) => `option:${value}`);
  const current = ids.includes(selected) ? selected : (ids[0] ?? '');

  // cmdk knows only up and down, one option at a time.
  function moveAmongTiles(event: KeyboardEvent<HTMLElement>) {
    if (!columns) return;
    const step = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -columns, ArrowDown: columns }[event.key];
    if (!step) return;
    const index = Math.min(ids.length - 1, Math.max(0, ids.indexOf(current) + step));
    // From the first tile, left is for the text's caret.
    if (ids[index] === current) return;
    event.preventDefault();
    setSelected(ids[index] ?? '');
    const tile = event.currentTarget.querySelectorAll('[role="option"]')[index];
    tile?.scrollIntoView({ block: 'nearest' });
  }

  return (
    <Command
      value={current}
      onKeyDown={moveAmongTiles}
      onValueChange={setSelected}
      label="Search"
      shouldFilter={false}
      className="flex min-h-0 flex-col"
    >
      <CommandInput placeholder="Search" value={search} onValueChange={setSearch} />
      <Command.List
        style={columns ? ({ '--columns': columns } as CSSProperties) : undefined}
        className={cn('max-h-64 overflow-y-auto p-1', columns && TILES_CLASS)}
      >
        {options.map(({ value, label, hint, icon, forbidden }, index) => (
          <CommandItem
            key={value}
            value={ids[index]}
            disabled={Boolean(forbidden)}
            onSelect={() => onPick(value)}
          >
            {icon}
            <span className="min-w-0">
              <span className="wrap-anywhere line-clamp-2">{label}</span>
              {forbidden && <span className="block text-xs">{forbidden}</span>}
            </span>
            {hint && <span className="ml-auto truncate font-mono text-muted text-xs">{hint}</span>}
          </CommandItem>
        ))}
      </Command.List>
      {options.length === 0 && (
        <p className="px-3 pt-3 pb-5 text-center text-muted">
          {found ? 'No match' : (error?.message ?? 'Loading…')}
        </p>
      )}
    </Command>
  );
}

type PickerMenuProps = {
  source: PickerSource;
  onPick(value: string): void;
  children: ReactElement;
};

/** Its child is the trigger. */
function PickerMenu({ source, onPick, children }: PickerMenuProps) {
  const [open, setOpen] = useState(false);

  function pick(value: string) {
    onPick(value);
    setOpen(false);
  }

  return (
    <Popover.Root modal open={open} onOpenChange={setOpen}>
      {children}
      <Popover.Portal>
        <Popover.Content
          aria-label="Choices"
          align="start"
          sideOffset={4}
          collisionPadding={8}
          className={cn(
            POPOVER_CLASS,
            'flex max-h-(--radix-popover-content-available-height) w-(--radix-popover-trigger-width) min-w-80 flex-col',
            // Tiles need room, so it opens on the side that has some.
            source.columns && 'min-h-72',
          )}
        >
          <Options {...source} onPick={pick} />
          {source.create && (
            <a
              href={source.create.href}
              target="_blank"
              rel="noopener"
              onClick={() => setOpen(false)}
              className="flex h-9 shrink-0 items-center justify-between border-t px-3 text-muted -outline-offset-2 hover:text-ink"
            >
              {source.create.label}
              <ExternalLink aria-label="in a new tab" className="size-3.5" />
            </a>
          )}
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}

type PickerProps = Omit<ComponentProps<'button'>, 'onChange'> & {
  source: PickerSource;
  onChange(value: string): void;
};

/** A control whose children show the current value. */
export function Picker({ source, onChange, children, ...props }: PickerProps) {
  return (
    <PickerMenu source={source} onPick={onChange}>
      <Popover.Trigger
        role="combobox"
        className={cn(CONTROL_CLASS, 'flex items-center gap-2 pr-2 text-left')}
        {...props}
      >
        <span className="flex min-w-0 flex-1 items-center gap-2">{children}</span>
        <ChevronsUpDown className="size-3.5 text-muted" />
      </Popover.Trigger>
    </PickerMenu>
  );
}

type PickerButtonProps = ButtonProps & { source: PickerSource; onPick(value: string): void };

/** A button that adds whatever is picked. */
export function PickerButton({ source, onPick, ...props }: PickerButtonProps) {
  return (
    <PickerMenu source={source} onPick={onPick}>
      <Popover.Trigger asChild>
        <Button icon={Plus} {...props} />
      </Popover.Trigger>
    </PickerMenu>
  );
}
