import { type Json, jsonEquals } from '@hotdrop/core/content';
import { createContext, use, useState } from 'react';
import { type FieldErrors, get, useFormContext, useFormState, useWatch } from 'react-hook-form';
import type { FieldText } from '../../ui/field';
import { describeField } from './describe-field';
import { SchemaContext } from './form';

/** `name` is a dotted path. The label and help default to those in the form's schema. */
export type BoundProps = Partial<Omit<FieldText, 'error'>> & { name: string };

/** Faults that a form shows as they are typed, without waiting for a save. */
export const LiveErrors = createContext<FieldErrors>({});

/** The first message at or under a field, since one control may hold a list or an object. */
function firstMessage(errors: unknown): string | undefined {
  if (typeof errors !== 'object' || errors === null) return undefined;
  if ('message' in errors && typeof errors.message === 'string') return errors.message;
  return Object.values(errors).map(firstMessage).find(Boolean);
}

/**
 * Binds a control to the form without registering it. A registered field writes itself into the
 * values and can never be absent; this one leaves the document alone until someone edits it.
 */
export function useField<Value>({ name, label, help, warning, hideLabel }: BoundProps) {
  const { getValues, setValue, trigger } = useFormContext();
  const { errors, isSubmitted } = useFormState();
  const liveErrors = use(LiveErrors);
  const value: Value | undefined = useWatch({ name });
  const { title, description, optional, fallback } = describeField(
    use(SchemaContext),
    name.split('.'),
    getValues(),
  );

  function set(next: Value | undefined) {
    setValue(name, next);
    if (isSubmitted) void trigger();
  }

  const text: FieldText = {
    label: label ?? title ?? name,
    help: help ?? description,
    error: firstMessage(get(errors, name)) ?? firstMessage(get(liveErrors, name)),
    warning,
    hideLabel,
  };
  return { value, set, text, optional, fallback };
}

/** For fields that are hidden while they have no effect, unless that would hide why a save fails. */
export function useHasError(...names: string[]): boolean {
  const { errors } = useFormState();
  const liveErrors = use(LiveErrors);
  return names.some((name) => get(errors, name) ?? get(liveErrors, name));
}

export type TextCodec = {
  format(value: Json | undefined): string;
  parse(text: string): Json | undefined;
};

/** For a value that is typed as text. Half-typed text such as "1." stays while it means the value. */
export function useTypedField(props: BoundProps, { format, parse }: TextCodec) {
  const field = useField<Json>(props);
  const [typed, setTyped] = useState<string>();
  const isCurrent = typed !== undefined && jsonEquals(parse(typed), field.value);

  function onChange({ target }: { target: { value: string } }) {
    setTyped(target.value);
    field.set(parse(target.value));
  }

  return { ...field, input: { value: isCurrent ? typed : format(field.value), onChange } };
}
