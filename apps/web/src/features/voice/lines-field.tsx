import { get, useFormState } from 'react-hook-form';
import { Field } from '../../ui/field';
import { Textarea } from '../../ui/inputs';
import { type BoundProps, type TextCodec, useTypedField } from '../forms/use-field';

const LINES: TextCodec = {
  format: (value) => (Array.isArray(value) ? value.join('\n') : ''),
  parse: (text) =>
    text
      .split('\n')
      .map((line) => line.trim())
      .filter(Boolean),
};

/** A list of texts, one to a line. An error quotes the line that it is about. */
export function LinesField({ placeholder, ...props }: BoundProps & { placeholder: string }) {
  const { text, input, value } = useTypedField(props, LINES);
  const { errors } = useFormState();
  const lines = Array.isArray(value) ? value : [];
  const faulty = lines.find((_, index) => get(errors, `${props.name}.${index}`));
  return (
    <Field {...text} error={faulty ? `“${faulty}”: ${text.error}` : text.error}>
      {(control) => (
        <Textarea
          {...control}
          {...input}
          name={props.name}
          placeholder={placeholder}
          rows={Math.min(12, lines.length + 1)}
        />
      )}
    </Field>
  );
}
