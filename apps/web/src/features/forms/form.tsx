import { zodResolver } from '@hookform/resolvers/zod';
import {
  type ComponentProps,
  createContext,
  type FormEvent,
  type KeyboardEvent,
  useEffect,
  useRef,
} from 'react';
import {
  type FieldValues,
  FormProvider,
  type UseFormReturn,
  useForm,
  useFormState,
} from 'react-hook-form';
import type * as z from 'zod';
import { Button, type ButtonProps } from '../../ui/button';
import { Notice } from '../../ui/notice';
import { errorData, messageOf } from '../api/errors';

export type FormSchema<Output> = z.ZodType<Output, FieldValues>;

export type SchemaForm<Output> = UseFormReturn<FieldValues, unknown, Output> & {
  schema: FormSchema<Output>;
};

/** Fields take their labels, help and defaults from this. */
export const SchemaContext = createContext<z.ZodType | undefined>(undefined);

export function useSchemaForm<Output>(
  schema: FormSchema<Output>,
  defaultValues: FieldValues,
): SchemaForm<Output> {
  const form = useForm({ resolver: zodResolver(schema), defaultValues, shouldFocusError: false });
  return Object.assign(form, { schema });
}

function showFailure<Output>({ setError }: SchemaForm<Output>, error: unknown) {
  const { fields = [], causes } = errorData(error)?.details ?? {};
  const placed = fields.filter(({ path }) => path !== '');
  for (const { path, message } of placed) setError(path, { message });
  if (placed.length > 0 && placed.length === fields.length) return;
  setError('root', { message: causes?.slice(0, 5).join('\n') ?? messageOf(error) });
}

const INVALID = '[aria-invalid="true"], [data-invalid]';

function revealErrors(form: HTMLFormElement) {
  const invalid = form.querySelectorAll<HTMLElement>(INVALID);
  for (const fold of form.querySelectorAll(`details:has(${INVALID})`))
    fold.setAttribute('open', '');
  invalid[0]?.scrollIntoView({ block: 'center' });
  invalid[0]?.focus();
}

type FormProps<Output> = Omit<ComponentProps<'form'>, 'onSubmit'> & {
  form: SchemaForm<Output>;
  /** `intent` is the `value` of the button that was used. What it throws is shown in the form. */
  onSubmit(values: Output, intent: string | undefined): Promise<unknown>;
  onInvalid?(): void;
};

export function Form<Output>({ form, onSubmit, onInvalid, ...props }: FormProps<Output>) {
  const element = useRef<HTMLFormElement>(null);
  const { submitCount, isSubmitting } = useFormState({ control: form.control });

  useEffect(() => {
    if (submitCount > 0 && element.current) revealErrors(element.current);
  }, [submitCount]);

  function submit(event: FormEvent) {
    // React passes events up through portals, to the form that a dialog was opened from.
    event.stopPropagation();
    event.preventDefault();
    if (isSubmitting) return;
    const { nativeEvent } = event;
    const button = nativeEvent instanceof SubmitEvent ? nativeEvent.submitter : null;
    const intent = button?.getAttribute('value') ?? undefined;

    async function send(values: Output) {
      try {
        await onSubmit(values, intent);
      } catch (error) {
        showFailure(form, error);
        onInvalid?.();
      }
    }
    void form.handleSubmit(send, onInvalid)();
  }

  return (
    <FormProvider {...form}>
      <SchemaContext value={form.schema}>
        <form ref={element} noValidate onSubmit={submit} {...props} />
      </SchemaContext>
    </FormProvider>
  );
}

/** For a control that stands in a form but edits nothing, where Enter should not save. */
export function keepEnterFromSaving(event: KeyboardEvent) {
  if (event.key === 'Enter' && event.target instanceof HTMLInputElement) event.preventDefault();
}

/** A failure that belongs to no one field. */
export function FormError() {
  const message = useFormState().errors.root?.message;
  if (!message) return null;
  return (
    <Notice tone="danger">
      <span className="whitespace-pre-line">{message}</span>
    </Notice>
  );
}

export function SubmitButton(props: ButtonProps) {
  const { isSubmitting } = useFormState();
  return <Button type="submit" variant="primary" busy={isSubmitting} {...props} />;
}
