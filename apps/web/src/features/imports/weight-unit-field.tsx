import { useState } from 'react';
import { useDebouncedCallback } from 'use-debounce';
import { Field } from '../../ui/field';
import { Input } from '../../ui/inputs';

const isGrams = (text: string) => Number(text) > 0 && Number(text) <= 1e6;

type WeightUnitFieldProps = { initial: number; waitMs?: number; onChange(grams: number): void };

export function WeightUnitField({ initial, waitMs = 0, onChange }: WeightUnitFieldProps) {
  const [text, setText] = useState(String(initial));
  const report = useDebouncedCallback(onChange, waitMs);
  return (
    <Field
      label="Grams in one ESX weight unit"
      help="ESX does not say. Most servers mean a kilogram."
      error={isGrams(text) ? undefined : 'Enter a number above 0'}
    >
      {(control) => (
        <Input
          {...control}
          inputMode="decimal"
          value={text}
          onBlur={() => report.flush()}
          onChange={({ target: { value } }) => {
            setText(value);
            if (isGrams(value)) report(Number(value));
          }}
        />
      )}
    </Field>
  );
}
