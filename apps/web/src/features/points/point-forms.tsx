'use client';

import type { JsonObject } from '@hotdrop/core/content';
import { type PointUse, pointTypeKind } from '@hotdrop/core/world';
import type { ReactNode } from 'react';
import { Field, FieldRow } from '../../ui/field';
import { FormBody, FormSection } from '../../ui/form-section';
import { Select } from '../../ui/inputs';
import { COOLDOWN_SCOPES } from '../actions/condition-types';
import { InteractionFields } from '../actions/interaction-fields';
import { ItemAmountsField } from '../actions/item-amounts';
import { BENCHES, LootTableField, ShopField } from '../actions/pickers';
import { StashFields } from '../actions/stash-fields';
import { DocumentField } from '../content/document-field';
import {
  choicesOf,
  NumberField,
  PickerField,
  SelectField,
  SwitchField,
  TextField,
} from '../forms/fields';
import { useField } from '../forms/use-field';
import { BlipGroup, MarkerGroup, PointLookFields } from '../world/look-fields';
import { PlaceField } from '../world/place-field';
import { blankUse, USES } from './uses';

const USE_FIELDS: Record<PointUse, ReactNode> = {
  stash: (
    <>
      <StashFields at={(field) => `use.${field}`} />
      <TextField name="use.stash" mono />
    </>
  ),
  shop: <ShopField name="use.shop" />,
  crafting: <PickerField name="use.bench" source={BENCHES} />,
  drop: (
    <>
      <ItemAmountsField name="use.items" given />
      <FieldRow>
        <LootTableField name="use.table" none="None" />
        <NumberField name="use.respawnSeconds" />
        <SelectField name="use.per" choices={COOLDOWN_SCOPES} />
      </FieldRow>
    </>
  ),
  custom: <p className="text-muted">It runs only the actions below, and scripts' hooks.</p>,
};

function UseFields() {
  const { set, text } = useField<JsonObject>({ name: 'use' });
  const { value: type = 'custom' } = useField<PointUse>({ name: 'use.type' });
  return (
    <div className="grid grid-cols-1 gap-4 rounded-lg border p-2 sm:p-3">
      <Field label={text.label}>
        {(control) => (
          <Select
            {...control}
            choices={choicesOf(USES)}
            value={type}
            onChange={(next) => set(blankUse(next))}
          />
        )}
      </Field>
      {USE_FIELDS[type]}
    </div>
  );
}

export function PointForm() {
  return (
    <>
      <FormBody>
        <PlaceField name="position" />
        <UseFields />
        <InteractionFields />
        <FieldRow>
          <DocumentField
            name="type"
            kind={pointTypeKind}
            slug="point-types"
            none="The usual look"
            help="Its blip, marker and prompt."
          />
          <NumberField name="bucket" />
        </FieldRow>
        <SwitchField name="enabled" />
      </FormBody>
      <FormSection title="Appearance" summary="A blip or marker of its own">
        <BlipGroup />
        <MarkerGroup />
      </FormSection>
    </>
  );
}

export function PointTypeForm() {
  return (
    <FormBody>
      <TextField name="prompt" />
      <PointLookFields />
    </FormBody>
  );
}
