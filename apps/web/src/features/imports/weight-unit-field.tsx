import { GRAMS_PER_UNIT_RULE, isGramsPerUnit } from '@hotdrop/core/esx-weight';
import { useState } from 'react';
import { useDebouncedCallback } from 'use-debounce';
import { Field } from '../../ui/field';
import { Input } from '../../ui/inputs';

type WeightUnitFieldProps = { initial: number; waitMs?: number; onChange(grams: number): void };

export function WeightUnitField({ initial, waitMs = 0, onChange }: WeightUnitFieldProps) {
  const [text, setText] = useState(String(initial));
  const report = useDebouncedCallback(onChange, waitMs);
  return (
    <Field
      label="Grams in one ESX weight unit"
      help="ESX does not say. Most servers mean a kilogram."
      error={isGramsPerUnit(Number(text)) ? undefined : GRAMS_PER_UNIT_RULE}
    >
      {(control) => (
        <Input
          {...control}
          inputMode="decimal"
          value={text}
          onBlur={() => report.flush()}
          onChange={({ target: { value } }) => {
            setText(value);
            if (isGramsPerUnit(Number(value))) report(Number(value));
          }}
        />
      )}
    </Field>
  );
}
