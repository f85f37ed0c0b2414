import { Copy, Trash2 } from 'lucide-react';
import { IconButton } from '../../ui/button';
import { FieldRow } from '../../ui/field';
import { Notice } from '../../ui/notice';
import { choicesOf, NumberField, SelectField, SwitchField, TextField } from '../forms/fields';
import { IconField } from '../icons/icon-field';
import { useForbidden } from '../session/member';
import { ItemTypesField } from './item-types-field';
import type { Piece } from './pieces';
import type { Pieces } from './use-pieces';

const SIDES = choicesOf({ server: 'The server', client: "The player's client" });

type FieldsProps = { path: string };

function Corner({ path }: FieldsProps) {
  return (
    <FieldRow narrow>
      <NumberField name={`${path}.left`} help="" />
      <NumberField name={`${path}.top`} help="" />
    </FieldRow>
  );
}

function SlotFields({ path }: FieldsProps) {
  return (
    <>
      <FieldRow narrow>
        <TextField name={`${path}.title`} />
        <TextField name={`${path}.id`} mono />
      </FieldRow>
      <Corner path={path} />
      <FieldRow narrow>
        <NumberField name={`${path}.width`} />
        <NumberField name={`${path}.height`} />
      </FieldRow>
      <SwitchField name={`${path}.isGrid`} />
      <ItemTypesField name={`${path}.accepts`} />
      <NumberField name={`${path}.maxCount`} />
      <IconField name={`${path}.icon`} help="Shown while it is empty." />
    </>
  );
}

function ButtonFields({ path }: FieldsProps) {
  const forbidden = useForbidden('content.code');
  return (
    <>
      <TextField name={`${path}.label`} label="Text" />
      <Corner path={path} />
      {forbidden && <Notice>{forbidden}</Notice>}
      <fieldset disabled={Boolean(forbidden)} className="grid grid-cols-1 gap-3">
        <TextField name={`${path}.id`} mono />
        <TextField name={`${path}.event`} mono />
        <SelectField name={`${path}.side`} choices={SIDES} />
      </fieldset>
    </>
  );
}

function InputFields({ path }: FieldsProps) {
  return (
    <>
      <TextField name={`${path}.label`} label="Text" />
      <TextField name={`${path}.id`} mono />
      <Corner path={path} />
      <NumberField name={`${path}.width`} />
    </>
  );
}

const FIELDS = { slots: SlotFields, buttons: ButtonFields, inputs: InputFields };

export function PiecePanel({ piece, pieces }: { piece: Piece; pieces: Pieces }) {
  const { list, name, path, data } = piece;
  const codeForbidden = useForbidden('content.code');
  const forbidden = list === 'buttons' ? codeForbidden : undefined;
  const Fields = FIELDS[list];
  return (
    <section aria-label="Selection" className="grid grid-cols-1 gap-3">
      <div className="-my-1 flex items-center">
        <h3 className="flex-1 truncate font-semibold">{name}</h3>
        <IconButton
          icon={Copy}
          label="Duplicate"
          forbidden={forbidden}
          onClick={() => pieces.add(list, data)}
        />
        <IconButton
          icon={Trash2}
          label="Remove"
          forbidden={forbidden}
          onClick={() => pieces.remove(piece)}
        />
      </div>
      <Fields path={path} />
    </section>
  );
}
