import { ChevronDown } from 'lucide-react';
import { Switch as SwitchPrimitive } from 'radix-ui';
import type { ComponentProps } from 'react';
import { cn } from './cn';

// Phones zoom in on a focused field whose text is under 16 px.
export const CONTROL_CLASS = cn(
  'h-8 w-full min-w-0 rounded-lg border border-line-strong bg-surface px-2.5 shadow-xs transition-colors pointer-coarse:text-base',
  'placeholder:text-muted/80 focus-visible:border-accent-ink focus-visible:outline-accent-ink/25 focus-visible:outline-offset-0',
  'disabled:cursor-not-allowed disabled:bg-subtle/60 disabled:text-muted aria-invalid:border-danger aria-invalid:outline-danger/25',
);

export function Input({ className, ...props }: ComponentProps<'input'>) {
  return <input autoComplete="off" className={cn(CONTROL_CLASS, className)} {...props} />;
}

export function Textarea({ className, ...props }: ComponentProps<'textarea'>) {
  return (
    <textarea
      className={cn(
        CONTROL_CLASS,
        'field-sizing-content h-auto max-h-80 min-h-16 py-1.5',
        className,
      )}
      {...props}
    />
  );
}

export type Choice<Value extends string = string> = {
  value: Value;
  label: string;
  disabled?: boolean;
};

type SelectProps<Value extends string> = Omit<ComponentProps<'select'>, 'value' | 'onChange'> & {
  value: Value;
  choices: ReadonlyArray<Choice<Value>>;
  onChange(value: Value): void;
};

export function Select<Value extends string>({
  choices,
  onChange,
  className,
  ...props
}: SelectProps<Value>) {
  return (
    <div className={cn('relative min-w-0', className)}>
      <select
        className={cn(CONTROL_CLASS, 'appearance-none truncate pr-8')}
        onChange={({ target }) => {
          const choice = choices[target.selectedIndex];
          if (choice) onChange(choice.value);
        }}
        {...props}
      >
        {choices.map(({ value, label, disabled }) => (
          <option key={value} value={value} disabled={disabled}>
            {label}
          </option>
        ))}
      </select>
      <ChevronDown className="pointer-events-none absolute top-2 right-2 text-muted" />
    </div>
  );
}

type CheckboxProps = Omit<ComponentProps<'input'>, 'onChange'> & {
  mixed?: boolean;
  onChange(checked: boolean): void;
};

export function Checkbox({ mixed = false, onChange, className, ...props }: CheckboxProps) {
  return (
    <input
      type="checkbox"
      ref={(input) => {
        if (input) input.indeterminate = mixed;
      }}
      className={cn('checkbox', className)}
      onChange={({ target }) => onChange(target.checked)}
      {...props}
    />
  );
}

export function Switch(props: ComponentProps<typeof SwitchPrimitive.Root>) {
  return (
    <SwitchPrimitive.Root
      className="h-4.5 w-8 shrink-0 rounded-full bg-line-strong p-0.5 transition-colors disabled:cursor-not-allowed disabled:opacity-50 aria-checked:bg-accent"
      {...props}
    >
      <SwitchPrimitive.Thumb className="block size-3.5 rounded-full bg-white shadow-sm transition-transform data-[state=checked]:translate-x-3.5" />
    </SwitchPrimitive.Root>
  );
}
