import type { ComponentProps, ReactNode } from 'react';
import { Field } from '../../ui/field';
import { type Choice, Input, Select, Switch, Textarea } from '../../ui/inputs';
import { Picker, type PickerSource } from '../../ui/picker';
import { type BoundProps, type TextCodec, useField, useTypedField } from './use-field';

type InputProps = Pick<
  ComponentProps<'input'>,
  'type' | 'autoComplete' | 'placeholder' | 'disabled'
>;

type TextFieldProps = BoundProps &
  InputProps & {
    multiline?: boolean;
    mono?: boolean;
    autoFocus?: boolean;
    onEdit?(text: string, previous: string): void;
  };

export function TextField({
  name,
  label,
  help,
  warning,
  hideLabel,
  multiline,
  mono,
  autoFocus,
  onEdit,
  ...input
}: TextFieldProps) {
  const {
    value = '',
    set,
    text,
    optional,
  } = useField<string>({ name, label, help, warning, hideLabel });
  const Control = multiline ? Textarea : Input;

  function edit({ target }: { target: { value: string } }) {
    onEdit?.(target.value, value);
    set(optional && target.value === '' ? undefined : target.value);
  }

  return (
    <Field {...text}>
      {(control) => (
        <Control
          {...control}
          {...input}
          name={name}
          value={value}
          onChange={edit}
          autoFocus={autoFocus}
          data-autofocus={autoFocus || undefined}
          spellCheck={mono ? false : undefined}
          className={mono ? 'font-mono' : undefined}
        />
      )}
    </Field>
  );
}

// Text that is no number stays text, and the schema then asks for a number.
export const NUMBER: TextCodec = {
  format: (value) => String(value ?? ''),
  parse(text) {
    if (text.trim() === '') return undefined;
    return Number.isFinite(Number(text)) ? Number(text) : text;
  },
};

const COMMA_SEPARATED: TextCodec = {
  format: (value) => (Array.isArray(value) ? value.join(', ') : ''),
  parse: (text) =>
    text
      .split(',')
      .map((entry) => entry.trim())
      .filter(Boolean),
};

const NUMBERS: TextCodec = {
  format: COMMA_SEPARATED.format,
  parse: (text) => text.match(/[^,\s]+/g)?.map((entry) => NUMBER.parse(entry) ?? entry),
};

export function NumberField(props: BoundProps) {
  const { text, input, fallback } = useTypedField(props, NUMBER);
  return (
    <Field {...text}>
      {(control) => (
        <Input
          {...control}
          {...input}
          name={props.name}
          placeholder={String(fallback ?? '')}
          className="tabular-nums"
        />
      )}
    </Field>
  );
}

export function ListField({ numeric, ...props }: BoundProps & { numeric?: boolean }) {
  const { text, input } = useTypedField(props, numeric ? NUMBERS : COMMA_SEPARATED);
  return (
    <Field {...text}>
      {(control) => (
        <Input {...control} {...input} name={props.name} placeholder="Separate with commas" />
      )}
    </Field>
  );
}

export function SwitchField(props: BoundProps) {
  const { value, set, text, fallback } = useField<boolean>(props);
  return (
    <Field {...text} inline>
      {(control) => (
        <Switch {...control} checked={value ?? fallback === true} onCheckedChange={set} />
      )}
    </Field>
  );
}

/** Choices from their labels by value. */
export function choicesOf(labels: Record<string, string>): Choice[] {
  return Object.entries(labels).map(([value, label]) => ({ value, label }));
}

export function SelectField({ choices, ...props }: BoundProps & { choices: readonly Choice[] }) {
  const { value, set, text, optional, fallback } = useField<string>(props);
  return (
    <Field {...text}>
      {(control) => (
        <Select
          {...control}
          name={props.name}
          choices={choices}
          value={value ?? String(fallback ?? '')}
          onChange={(next) => set(optional && next === '' ? undefined : next)}
        />
      )}
    </Field>
  );
}

type PickerFieldProps = BoundProps & {
  source: PickerSource;
  /** Stores the choice as a number. */
  numeric?: boolean;
  show?(value: string): ReactNode;
};

export function PickerField({ source, numeric, show, ...props }: PickerFieldProps) {
  const { value = '', set, text, optional } = useField<unknown>(props);
  const chosen = String(value);

  function pick(choice: string) {
    if (numeric) set(NUMBER.parse(choice));
    else set(optional && choice === '' ? undefined : choice);
  }

  return (
    <Field {...text}>
      {(control) => (
        <Picker {...control} source={source} onChange={pick}>
          {chosen === '' ? (
            <span className="truncate text-muted">{source.none ?? 'Choose…'}</span>
          ) : (
            (show?.(chosen) ?? <span className="truncate">{chosen}</span>)
          )}
        </Picker>
      )}
    </Field>
  );
}
