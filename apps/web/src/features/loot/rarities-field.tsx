import { DEFAULT_RARITIES, type Rarity } from '@hotdrop/core/loot';
import { ArrowUp, Plus } from 'lucide-react';
import { Button, IconButton } from '../../ui/button';
import { NumberField, TextField } from '../forms/fields';
import { FieldGroup, OptionalGroup } from '../forms/groups';
import { RowList } from '../forms/row-list';
import { useList } from '../forms/use-list';

const COLUMNS = {
  Colour: '2.75rem',
  Label: 'minmax(0,1fr)',
  Name: 'minmax(0,1fr)',
  'From weight': 'minmax(0,0.7fr)',
  '': '1.25rem',
};

const BLANK: Rarity = { key: '', label: '', color: '#e5484d', minWeight: 0 };

function Tiers() {
  const list = useList<Rarity>('rarities');
  return (
    <FieldGroup name="rarities" label="Tiers" help="From the commonest to the rarest.">
      <RowList list={list} noun="Rarity" columns={COLUMNS}>
        {(path, rarity) => {
          const index = list.entries.indexOf(rarity);
          return (
            <>
              <TextField name={`${path}.color`} type="color" hideLabel />
              <TextField name={`${path}.label`} hideLabel />
              <TextField name={`${path}.key`} mono hideLabel />
              <NumberField name={`${path}.minWeight`} hideLabel />
              <IconButton
                icon={ArrowUp}
                label="Move up"
                disabled={index === 0}
                onClick={() => list.move(index, index - 1)}
              />
            </>
          );
        }}
      </RowList>
      <Button
        size="small"
        icon={Plus}
        className="justify-self-start"
        onClick={() => list.add(BLANK)}
      >
        Add rarity
      </Button>
    </FieldGroup>
  );
}

export function RaritiesField() {
  return (
    <OptionalGroup name="rarities" blank={DEFAULT_RARITIES}>
      <Tiers />
    </OptionalGroup>
  );
}
