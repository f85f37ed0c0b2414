'use client';

import { RARITIES } from '@hotdrop/core/items';

import { FieldRow } from '../../ui/field';
import { FormBody, FormSection } from '../../ui/form-section';
import { capitalise } from '../../ui/format';
import { matchingOptions, type PickerSource } from '../../ui/picker';
import { OptionalInteraction } from '../actions/interaction-fields';
import { ListField, NumberField, PickerField, SwitchField, TextField } from '../forms/fields';
import { AppearanceSection, ContentsSection, WearSection } from './advanced-sections';
import { ImageField } from './image-field';
import { PackSection } from './pack-section';
import { Rarity } from './rarity';
import { OriginSection, ScriptingSection } from './scripting-sections';

const RARITY_OPTIONS = RARITIES.map((value) => ({ value, label: capitalise(value) }));

const RARITY_SOURCE: PickerSource = {
  freeText: true,
  none: 'None',
  find: (search) => matchingOptions(RARITY_OPTIONS, search),
};

export function ItemForm() {
  return (
    <>
      <FormBody>
        <TextField name="description" multiline />
        <FieldRow>
          <ImageField />
          <TextField name="image" placeholder="water.png" />
        </FieldRow>
        <FieldRow>
          <PickerField
            name="rarity"
            source={RARITY_SOURCE}
            show={(name) => <Rarity name={name} />}
          />
          <TextField name="type" />
          <NumberField name="value" />
        </FieldRow>
      </FormBody>
      <FormSection title="Carrying" summary="Weight, size and stacks" open>
        <FieldRow narrow>
          <NumberField name="weight" />
          <NumberField name="size.width" help="Cells in a grid." />
          <NumberField name="size.height" help="Cells in a grid." />
          <NumberField name="maxStack" />
        </FieldRow>
        <SwitchField name="stack" />
      </FormSection>
      <FormSection title="Use" summary="What happens when a player uses it">
        <FieldRow>
          <SwitchField name="usable" />
          <SwitchField name="removeOnUse" />
          <SwitchField name="close" />
          <SwitchField name="weapon" />
        </FieldRow>
        <FieldRow>
          <NumberField name="consume" />
          <NumberField name="uses" />
        </FieldRow>
        <OptionalInteraction name="onUse" />
      </FormSection>
      <PackSection />
      <FormSection title="Grouping" summary="Categories and tags">
        <ListField name="categories" />
        <ListField name="tags" />
      </FormSection>
      <WearSection />
      <ContentsSection />
      <AppearanceSection />
      <ScriptingSection />
      <OriginSection />
    </>
  );
}
