import { conditionSchema } from '@hotdrop/core/actions';
import {
  Backpack,
  Briefcase,
  Clock,
  Crown,
  Drama,
  KeyRound,
  Swords,
  Timer,
  User,
  Users,
  Wallet,
} from 'lucide-react';
import { FieldRow } from '../../ui/field';
import {
  choicesOf,
  ListField,
  NumberField,
  PickerField,
  SelectField,
  SwitchField,
  TextField,
} from '../forms/fields';
import { ItemAmountsField } from './item-amounts';
import { ACCOUNTS, RANK_PERMISSIONS, TraitField } from './pickers';
import { DaysField, TIME_ZONES } from './time-fields';
import { type At, catalogue } from './variants';

export const COOLDOWN_SCOPES = choicesOf({ character: 'Character', server: 'Server' });

const ZONES_OR_SERVERS = { ...TIME_ZONES, none: "The game server's" };

const membership = (at: At) => (
  <FieldRow>
    <ListField name={at('names')} />
    <NumberField name={at('minGrade')} />
  </FieldRow>
);

export const CONDITION_TYPES = catalogue(conditionSchema.options, {
  job: { icon: Briefcase, start: { names: [] }, fields: membership },
  gang: { icon: Swords, start: { names: [] }, fields: membership },
  character: { icon: User, start: { ids: [] }, fields: (at) => <ListField name={at('ids')} /> },
  group: { icon: Users, start: { names: [] }, fields: membership },
  rankPermission: {
    icon: Crown,
    fields: (at) => <PickerField name={at('permission')} source={RANK_PERMISSIONS} />,
  },
  ace: { icon: KeyRound, fields: (at) => <TextField name={at('ace')} mono /> },
  items: {
    icon: Backpack,
    start: { items: [] },
    fields: (at) => (
      <>
        <ItemAmountsField name={at('items')} />
        <SwitchField name={at('any')} />
      </>
    ),
  },
  money: {
    icon: Wallet,
    fields: (at) => (
      <FieldRow>
        <NumberField name={at('amount')} />
        <PickerField name={at('account')} source={ACCOUNTS} />
      </FieldRow>
    ),
  },
  cooldown: {
    icon: Timer,
    start: { seconds: 60 },
    fields: (at) => (
      <FieldRow>
        <NumberField name={at('seconds')} />
        <SelectField name={at('per')} choices={COOLDOWN_SCOPES} />
        <TextField name={at('shared')} mono />
      </FieldRow>
    ),
  },
  timeWindow: {
    icon: Clock,
    start: { from: '09:00', to: '17:00' },
    fields: (at) => (
      <>
        <FieldRow>
          <TextField name={at('from')} type="time" />
          <TextField name={at('to')} type="time" />
        </FieldRow>
        <DaysField name={at('days')} />
        <PickerField name={at('timeZone')} source={ZONES_OR_SERVERS} help="" />
      </>
    ),
  },
  trait: { icon: Drama, fields: (at) => <TraitField name={at('trait')} /> },
});
