import { type LootTable, lootTableSchema } from '@hotdrop/core/loot';
import type { ComponentProps } from 'react';
import { useWatch } from 'react-hook-form';
import { Code } from '../../ui/code';
import { FieldRow } from '../../ui/field';
import { FormSection } from '../../ui/form-section';
import { Editable } from '../content/editor/editable';
import { blankOf } from '../forms/blank';
import { NumberField, SwitchField, TextField } from '../forms/fields';
import { OptionalGroup } from '../forms/groups';
import { ImageField } from '../items/image-field';
import { RaritiesField } from './rarities-field';
import { RarityField, useRarities } from './rarity-field';

const { shape } = lootTableSchema;

function Section({ children, ...props }: ComponentProps<typeof FormSection>) {
  return (
    <FormSection {...props}>
      <Editable>{children}</Editable>
    </FormSection>
  );
}

function LootboxSection() {
  const [key, lootbox] = useWatch({ name: ['key', 'lootbox'] });
  return (
    <Section title="Lootbox" summary={lootbox ? 'Players open it as a case' : 'Off'}>
      <OptionalGroup name="lootbox" blank={blankOf(shape.lootbox.unwrap())}>
        <p className="text-muted">
          The case <Code>{key || '<key>'}</Code> exists by itself once this is published. If the
          catalogue has an item of that key, that item is the case.
        </p>
        <FieldRow>
          <SwitchField name="lootbox.usable" />
          <SwitchField name="lootbox.showsOdds" />
        </FieldRow>
        <FieldRow>
          <ImageField name="lootbox.imageHash" />
          <TextField name="lootbox.image" placeholder="case.png" />
        </FieldRow>
      </OptionalGroup>
    </Section>
  );
}

function PitySection() {
  const pity: LootTable['pity'] = useWatch({ name: 'pity' });
  const rarities = useRarities();
  const chosen = rarities.find(({ key }) => key === pity?.rarity)?.label ?? pity?.rarity;
  const blank = blankOf(shape.pity.unwrap(), { rarity: rarities.at(-1)?.key ?? '' });
  return (
    <Section title="Pity" summary={pity ? `${chosen} or rarer is guaranteed` : 'Off'}>
      <OptionalGroup name="pity" blank={blank}>
        <FieldRow>
          <RarityField name="pity.rarity" />
          <NumberField name="pity.within" />
        </FieldRow>
      </OptionalGroup>
    </Section>
  );
}

export function SettingsSections() {
  const [rarities, container] = useWatch({ name: ['rarities', 'container'] });
  return (
    <>
      <LootboxSection />
      <PitySection />
      <Section title="Rarities" summary={rarities ? 'Its own' : 'The default tiers'}>
        <RaritiesField />
      </Section>
      <Section title="Container" summary={container ? 'A size of its own' : 'For bins and crates'}>
        <OptionalGroup name="container" blank={blankOf(shape.container.unwrap())}>
          <FieldRow narrow>
            <NumberField name="container.width" />
            <NumberField name="container.height" />
            <NumberField name="container.maxWeight" />
          </FieldRow>
        </OptionalGroup>
      </Section>
    </>
  );
}
