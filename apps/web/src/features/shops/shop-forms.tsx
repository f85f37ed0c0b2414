'use client';

import { FormBody, FormSection } from '../../ui/form-section';
import { ConditionsField } from '../actions/interaction-fields';
import { ItemAmountsField } from '../actions/item-amounts';
import { ACCOUNTS, BENCHES } from '../actions/pickers';
import { PoseFields } from '../actions/pose-fields';
import { ChipsField } from '../forms/chips-field';
import { NumberField, PickerField, SwitchField, TextField } from '../forms/fields';
import { ShopEntries } from './shop-entries';

export function ShopForm() {
  return (
    <FormBody>
      <TextField name="description" multiline />
      <ShopEntries />
      <div className="max-w-80">
        <PickerField name="account" source={ACCOUNTS} />
      </div>
      <SwitchField name="inInventory" />
      <ConditionsField name="conditions" />
    </FormBody>
  );
}

export function RecipeForm() {
  return (
    <>
      <FormBody>
        <TextField name="description" multiline />
        <ChipsField name="benches" source={BENCHES} add="Add bench" />
        <ItemAmountsField name="ingredients" />
        <ItemAmountsField name="tools" />
        <ItemAmountsField name="outputs" given />
      </FormBody>
      <FormSection title="Making it" summary="Time, animation and conditions" open>
        <div className="max-w-56">
          <NumberField name="seconds" />
        </div>
        <PoseFields at={(field) => field} />
        <ConditionsField name="conditions" />
      </FormSection>
    </>
  );
}
