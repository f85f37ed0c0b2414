'use client';

import { formKind } from '@hotdrop/core/forms';
import { useWatch } from 'react-hook-form';
import { FieldRow } from '../../ui/field';
import { FormBody, FormSection } from '../../ui/form-section';
import { NumberField, SwitchField, TextField } from '../forms/fields';
import { GamePreview } from '../game-preview/game-preview';
import { WithPreview } from '../game-preview/with-preview';
import { IconField } from '../icons/icon-field';
import { OpenerFields } from '../menus/opener-fields';
import { ButtonsField } from './buttons-field';
import { InputsField } from './inputs-field';
import { previewOf } from './previewing';

function FormPreview() {
  return <GamePreview layer="form" view={{ form: previewOf(useWatch()) }} />;
}

export function GameFormEditor() {
  return (
    <WithPreview preview={<FormPreview />}>
      <FormBody>
        <TextField name="description" multiline />
        <InputsField />
        <ButtonsField />
        <SwitchField name="keepsSubmissions" />
      </FormBody>
      <FormSection title="Opening it" summary="Command, key and conditions" open>
        <OpenerFields kind={formKind.name} />
      </FormSection>
      <FormSection title="Look" summary="Icon, width and cancelling">
        <FieldRow>
          <IconField name="icon" />
          <NumberField name="width" />
        </FieldRow>
        <SwitchField name="showCancel" />
        <SwitchField name="closesOnBackdrop" />
      </FormSection>
    </WithPreview>
  );
}
