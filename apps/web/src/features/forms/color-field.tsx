import { Field } from '../../ui/field';
import { Input } from '../../ui/inputs';
import { type BoundProps, useField } from './use-field';

const UNSET = '#808080';

/** Picked or typed. An optional one is emptied by deleting its text. */
export function ColorField(props: BoundProps) {
  const { value = '', set, text, optional } = useField<string>(props);
  return (
    <Field {...text}>
      {(control) => (
        <div className="flex gap-2">
          <Input
            type="color"
            aria-label={`Pick: ${text.label}`}
            className="w-10 shrink-0 cursor-pointer p-1"
            value={/^#[0-9a-f]{6}$/i.test(value) ? value : UNSET}
            onChange={({ target }) => set(target.value)}
          />
          <Input
            {...control}
            name={props.name}
            spellCheck={false}
            placeholder={optional ? 'None' : undefined}
            className="font-mono"
            value={value}
            onChange={({ target }) => set(optional && !target.value ? undefined : target.value)}
          />
        </div>
      )}
    </Field>
  );
}
