import { isJsonObject, type Json } from '@hotdrop/core/content';
import {
  AXES,
  isKeptAsWritten,
  isNumberList,
  isPropertyConvertableToFlagNames,
  isVector,
  needsFile,
  typeOfProperty,
} from '@hotdrop/core/handling';
import { useState } from 'react';
import { Field } from '../../ui/field';
import { Input } from '../../ui/inputs';
import { NUMBER } from '../forms/fields';
import { JsonField } from '../forms/json-field';
import { type TextCodec, useTypedField } from '../forms/use-field';
import { valueLines } from './figures';
import { FileMark } from './file-mark';
import { FlagBoxes } from './flag-boxes';
import type { Property } from './sections';

const format = (value: Json | undefined) =>
  isNumberList(value) ? value.join(', ') : valueLines('', value).join();

/** Text that is not all numbers stays text, and the schema then says what it wants. */
function parseNumbers(text: string): Json | undefined {
  const numbers = text.match(/[^,\s]+/g)?.map((entry) => NUMBER.parse(entry) ?? entry);
  return numbers && (isNumberList(numbers) ? numbers : text);
}

const CODECS = {
  number: { format, parse: NUMBER.parse },
  numbers: { format, parse: parseNumbers },
  text: { format, parse: (text) => text.trim() || undefined },
  vector: {
    format,
    parse(text) {
      const numbers = parseNumbers(text);
      if (!isNumberList(numbers) || numbers.length !== AXES.length) return text.trim() || undefined;
      return Object.fromEntries(AXES.map((axis, index) => [axis, numbers[index]]));
    },
  },
} satisfies Record<string, TextCodec>;

/** Undefined for a value that only JSON can show. */
function codecFor({ name, value }: Property): TextCodec | undefined {
  const type = typeOfProperty(name);
  if (isNumberList(value)) return CODECS.numbers;
  if (type === 'vector' || isVector(value)) return CODECS.vector;
  if (type === 'float' || type === 'integer' || typeof value === 'number') return CODECS.number;
  const isStructured = isJsonObject(value) || Array.isArray(value);
  return type === 'other' && isStructured ? undefined : CODECS.text;
}

function TypedProperty({ name, path, help, value, codec }: Property & { codec: TextCodec }) {
  const warning = isKeptAsWritten(value)
    ? 'Not a valid value, so vehicles do not get it.'
    : undefined;
  const { text, input, set } = useTypedField({ name: path, label: name, help, warning }, codec);
  return (
    <>
      <Field {...text}>
        {(control) => (
          <Input
            {...control}
            {...input}
            name={path}
            placeholder={codec === CODECS.vector ? 'x, y, z' : undefined}
            spellCheck={false}
            className="tabular-nums"
          />
        )}
      </Field>
      {isPropertyConvertableToFlagNames(name) && (
        <FlagBoxes property={name} value={value} onChange={set} />
      )}
    </>
  );
}

export function PropertyField(property: Property) {
  const { section, name, path, value } = property;
  // Chosen once, so that the control stays while its text is half typed.
  const [codec] = useState(() => codecFor(property));
  return (
    <div className="relative">
      {codec ? (
        <TypedProperty {...property} codec={codec} />
      ) : (
        <JsonField name={path} label={name} />
      )}
      {needsFile(section, name, value) && (
        <span className="absolute top-0 right-0">
          <FileMark />
        </span>
      )}
    </div>
  );
}
