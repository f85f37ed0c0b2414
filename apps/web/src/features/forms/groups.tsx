import type { Json } from '@hotdrop/core/content';
import { type ReactNode, use } from 'react';
import { get, useFormContext, useFormState } from 'react-hook-form';
import { Field, FieldRow } from '../../ui/field';
import { Switch } from '../../ui/inputs';
import { NumberField } from './fields';
import { type BoundProps, LiveErrors, useField } from './use-field';

type GroupProps = BoundProps & { children: ReactNode };

type FieldGroupProps = GroupProps & {
  /** For a list whose entries have no fields to show their errors. */
  withEntryErrors?: boolean;
};

/** A titled object or list. It shows an error about the whole; its fields show their own. */
export function FieldGroup({ children, withEntryErrors, ...props }: FieldGroupProps) {
  const { text } = useField(props);
  const own = useFormContext().getFieldState(props.name, useFormState()).error;
  const live: string | undefined = get(use(LiveErrors), `${props.name}.message`);
  const error = withEntryErrors ? text.error : (own?.root?.message ?? own?.message ?? live);
  return (
    <fieldset className="grid grid-cols-1 gap-2" data-invalid={error}>
      <legend className="mb-2">
        <span className="font-medium">{text.label}</span>
        {text.help && <span className="ml-2 text-muted text-xs">{text.help}</span>}
      </legend>
      {children}
      {error && (
        <p role="alert" className="text-danger text-xs">
          {error}
        </p>
      )}
    </fieldset>
  );
}

/** An object or list that a switch adds to the document, or removes from it. */
export function OptionalGroup({ blank, children, ...props }: GroupProps & { blank: Json }) {
  const { value, set, text } = useField<Json>(props);
  return (
    <fieldset aria-label={text.label} className="rounded-lg border">
      <div className="p-3">
        <Field label={text.label} help={text.help} inline>
          {(control) => (
            <Switch
              {...control}
              checked={Boolean(value)}
              onCheckedChange={(on) => set(on ? blank : undefined)}
            />
          )}
        </Field>
      </div>
      {value && <div className="grid grid-cols-1 gap-4 border-t p-2 sm:p-3">{children}</div>}
    </fieldset>
  );
}

export function VectorField({
  axes = ['x', 'y', 'z'],
  ...props
}: BoundProps & { axes?: string[] }) {
  return (
    <FieldGroup {...props}>
      <FieldRow narrow>
        {axes.map((axis) => (
          <NumberField key={axis} name={`${props.name}.${axis}`} />
        ))}
      </FieldRow>
    </FieldGroup>
  );
}
