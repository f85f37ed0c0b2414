import type { ChangeOf } from '@hotdrop/core/events';
import { useFormContext } from 'react-hook-form';
import { Field, FieldRow } from '../../../ui/field';
import { Input } from '../../../ui/inputs';
import { matchingOptions, Picker, type PickerSource } from '../../../ui/picker';
import { ItemField } from '../../actions/pickers';
import type { At } from '../../actions/variants';
import {
  choicesOf,
  NUMBER,
  NumberField,
  SelectField,
  SwitchField,
  TextField,
} from '../../forms/fields';
import { type TextCodec, useField, useTypedField } from '../../forms/use-field';
import { type FieldPath, fieldLabel, fieldPathsOf, findFieldPath } from '../field-paths';
import { DocumentsField, KindField } from './document-fields';

const OPERATIONS = choicesOf({ set: 'Set to', multiply: 'Multiply by', add: 'Add' });

function startFor(field: FieldPath | undefined): Pick<ChangeOf<'field'>, 'operation' | 'value'> {
  if (field?.type === 'number') return { operation: 'multiply', value: 2 };
  return { operation: 'set', value: field?.type === 'flag' || (field?.choices?.[0] ?? '') };
}

function PathField({ at, kind }: { at: At; kind: string }) {
  const { setValue } = useFormContext();
  const { value: path, set, text } = useField<string>({ name: at('path') });
  const source: PickerSource = {
    freeText: true,
    find(search) {
      const options = fieldPathsOf(kind).map((field) => ({
        value: field.path,
        label: fieldLabel(kind, field.path),
        hint: field.path,
      }));
      return matchingOptions(options, search);
    },
  };

  function choose(next: string) {
    const { operation, value } = startFor(findFieldPath(kind, next));
    setValue(at('operation'), operation);
    setValue(at('value'), value);
    set(next);
  }

  return (
    <Field {...text}>
      {(control) => (
        <Picker {...control} source={source} onChange={choose}>
          <span className={path ? 'truncate' : 'text-muted'}>
            {path ? fieldLabel(kind, path) : 'Choose…'}
          </span>
        </Picker>
      )}
    </Field>
  );
}

const ANY_VALUE: TextCodec = {
  format: NUMBER.format,
  parse: (text) => (text === 'true' || text === 'false' ? text === 'true' : NUMBER.parse(text)),
};

/** For a field that the schema does not list, such as one of an item's own. */
function AnyValueField({ name }: { name: string }) {
  const { text, input } = useTypedField({ name }, ANY_VALUE);
  return <Field {...text}>{(control) => <Input {...control} {...input} />}</Field>;
}

function ValueFields({ at, field }: { at: At; field: FieldPath | undefined }) {
  const name = at('value');
  if (field?.type === 'flag') return <SwitchField name={name} label="On" />;
  if (field?.choices) {
    const choices = field.choices.map((value) => ({ value, label: value }));
    return <SelectField name={name} choices={choices} />;
  }
  if (field?.type === 'text') {
    return field.path.endsWith('.item') ? <ItemField name={name} /> : <TextField name={name} />;
  }
  return (
    <FieldRow narrow>
      <SelectField name={at('operation')} choices={OPERATIONS} />
      {field ? <NumberField name={name} /> : <AnyValueField name={name} />}
    </FieldRow>
  );
}

export function FieldChangeFields({ at }: { at: At }) {
  const { value: kind = '' } = useField<string>({ name: at('kind') });
  const { value: path } = useField<string>({ name: at('path') });
  return (
    <>
      <FieldRow>
        <KindField at={at} clears={{ keys: [], path: '' }} />
        <PathField at={at} kind={kind} />
      </FieldRow>
      {path && <ValueFields at={at} field={findFieldPath(kind, path)} />}
      <DocumentsField name={at('keys')} kind={kind} />
    </>
  );
}
