import { DEFAULT_PACK_PROP, packKey, packSettingsSchema } from '@hotdrop/core/packs';
import { Code } from '../../ui/code';
import { FieldRow } from '../../ui/field';
import { FormSection } from '../../ui/form-section';
import { NumberField, SwitchField, TextField } from '../forms/fields';
import { OptionalGroup } from '../forms/groups';
import { useField } from '../forms/use-field';

export function PackSection() {
  const key = useField<string>({ name: 'key' }).value || '<key>';
  const isEnabled = useField<boolean>({ name: 'pack.enabled' }).value !== false;
  return (
    <FormSection title="Pack" summary="Servings to carry or share">
      <OptionalGroup name="pack" blank={packSettingsSchema.parse({})}>
        <p className="text-muted">
          The item <Code>{packKey(key)}</Code>{' '}
          {isEnabled
            ? 'exists by itself once this is published. Shops, loot tables and gives can name it.'
            : 'does not exist while this is disabled. The settings are kept.'}
        </p>
        <FieldRow>
          <NumberField name="pack.amount" />
          <TextField name="pack.prop" placeholder={DEFAULT_PACK_PROP} mono />
        </FieldRow>
        <FieldRow>
          <SwitchField name="pack.enabled" />
          <SwitchField name="pack.canPlace" />
          <SwitchField name="pack.placementRequired" />
        </FieldRow>
      </OptionalGroup>
    </FormSection>
  );
}
