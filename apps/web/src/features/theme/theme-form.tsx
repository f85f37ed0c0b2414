'use client';

import { themeSchema } from '@hotdrop/core/theme';
import { useState } from 'react';
import { useWatch } from 'react-hook-form';
import { Button } from '../../ui/button';
import { FieldRow } from '../../ui/field';
import { FormBody } from '../../ui/form-section';
import { NumberField, TextField } from '../forms/fields';
import { GamePreview } from '../game-preview/game-preview';
import { WithPreview } from '../game-preview/with-preview';
import { SAMPLES } from './samples';

const looksSchema = themeSchema.omit({ label: true });

function ThemePreview() {
  const [sample, setSample] = useState(SAMPLES.Menu as (typeof SAMPLES)[keyof typeof SAMPLES]);
  const typed = useWatch();
  // A field that is half typed shows its default meanwhile.
  const usable = Object.entries(typed).filter(
    ([name, value]) => looksSchema.safeParse({ [name]: value }).success,
  );
  return (
    <>
      <GamePreview
        key={sample.layer}
        {...sample}
        theme={looksSchema.parse(Object.fromEntries(usable))}
      />
      <div className="flex flex-wrap gap-1.5">
        {Object.entries(SAMPLES).map(([name, each]) => (
          <Button
            key={name}
            variant={each === sample ? 'primary' : undefined}
            aria-pressed={each === sample}
            onClick={() => setSample(each)}
          >
            {name}
          </Button>
        ))}
      </div>
    </>
  );
}

export function ThemeForm() {
  return (
    <WithPreview preview={<ThemePreview />}>
      <FormBody>
        <FieldRow>
          <TextField name="accent" type="color" />
          <TextField name="panel" type="color" />
        </FieldRow>
        <NumberField name="opacity" />
        <FieldRow>
          <NumberField name="radius" />
          <NumberField name="scale" />
        </FieldRow>
      </FormBody>
    </WithPreview>
  );
}
