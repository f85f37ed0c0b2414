import { actionSchema } from '@hotdrop/core/actions';
import { formKind } from '@hotdrop/core/forms';
import { menuKind, radialKind } from '@hotdrop/core/menus';
import {
  Archive,
  Banknote,
  ChartPie,
  Dices,
  Hammer,
  HeartPulse,
  Hourglass,
  List,
  MapPin,
  MessageSquare,
  PackageMinus,
  PackagePlus,
  PackageSearch,
  Plug,
  Radio,
  Server,
  Speech,
  Store,
  Terminal,
  TextCursorInput,
} from 'lucide-react';
import { FieldRow } from '../../ui/field';
import { DocumentField } from '../content/document-field';
import {
  choicesOf,
  NumberField,
  PickerField,
  SelectField,
  SwitchField,
  TextField,
} from '../forms/fields';
import { JsonField } from '../forms/json-field';
import { PlaceField } from '../world/place-field';
import { COOLDOWN_SCOPES } from './condition-types';
import { ACCOUNTS, BENCHES, ItemField, LootTableField, ShopField } from './pickers';
import { PoseFields } from './pose-fields';
import { StashFields } from './stash-fields';
import { type At, catalogue } from './variants';

const TONES = choicesOf({ info: 'Information', success: 'Success', error: 'Error' });
const DIRECTIONS = choicesOf({ charge: 'Pays', reward: 'Is paid' });
const SIDES = choicesOf({ client: "The player's game", server: 'The server' });
const STATUSES = choicesOf({
  hunger: 'Hunger',
  thirst: 'Thirst',
  stress: 'Stress',
  health: 'Health',
  armour: 'Armour',
});

const itemAmount = (at: At) => (
  <div className="grid grid-cols-[minmax(0,1fr)_5rem] gap-3">
    <ItemField name={at('item')} />
    <NumberField name={at('count')} />
  </div>
);

const event = (at: At) => (
  <>
    <TextField name={at('event')} mono />
    <JsonField name={at('args')} placeholder="[ ]" />
  </>
);

export const ACTION_TYPES = catalogue(actionSchema.options, {
  notify: {
    icon: MessageSquare,
    fields: (at) => (
      <div className="grid grid-cols-1 gap-x-3 gap-y-4 sm:grid-cols-[minmax(0,1fr)_8rem]">
        <TextField name={at('text')} />
        <SelectField name={at('tone')} choices={TONES} />
      </div>
    ),
  },
  say: {
    icon: Speech,
    fields: (at) => (
      <>
        <TextField name={at('text')} />
        <SwitchField name={at('privately')} />
      </>
    ),
  },
  give: {
    icon: PackagePlus,
    fields: (at) => (
      <>
        {itemAmount(at)}
        <JsonField name={at('metadata')} />
      </>
    ),
  },
  take: { icon: PackageMinus, fields: itemAmount },
  pay: {
    icon: Banknote,
    fields: (at) => (
      <FieldRow narrow>
        <SelectField name={at('direction')} choices={DIRECTIONS} />
        <NumberField name={at('amount')} />
        <PickerField name={at('account')} source={ACCOUNTS} help="" />
      </FieldRow>
    ),
  },
  status: {
    icon: HeartPulse,
    start: { status: 'hunger', amount: 25 },
    fields: (at) => (
      <FieldRow>
        <SelectField name={at('status')} choices={STATUSES} />
        <NumberField name={at('amount')} />
      </FieldRow>
    ),
  },
  rollLoot: { icon: Dices, fields: (at) => <LootTableField name={at('table')} /> },
  progress: {
    icon: Hourglass,
    start: { seconds: 3 },
    fields: (at) => (
      <>
        <FieldRow>
          <TextField name={at('label')} />
          <NumberField name={at('seconds')} />
        </FieldRow>
        <PoseFields at={at} />
        <FieldRow>
          <SwitchField name={at('canCancel')} />
          <SwitchField name={at('canMove')} />
        </FieldRow>
      </>
    ),
  },
  openShop: { icon: Store, fields: (at) => <ShopField name={at('shop')} /> },
  openBench: { icon: Hammer, fields: (at) => <PickerField name={at('bench')} source={BENCHES} /> },
  openStash: {
    icon: Archive,
    fields: (at) => (
      <>
        <FieldRow>
          <TextField name={at('stash')} mono />
          <TextField name={at('label')} />
        </FieldRow>
        <StashFields at={at} />
      </>
    ),
  },
  openCrate: {
    icon: PackageSearch,
    fields: (at) => (
      <>
        <LootTableField name={at('table')} />
        <FieldRow>
          <NumberField name={at('refillSeconds')} />
          <SelectField name={at('per')} choices={COOLDOWN_SCOPES} />
        </FieldRow>
      </>
    ),
  },
  openMenu: {
    icon: List,
    fields: (at) => <DocumentField name={at('menu')} kind={menuKind} slug="menus" />,
  },
  openRadial: {
    icon: ChartPie,
    fields: (at) => <DocumentField name={at('radial')} kind={radialKind} slug="radial-menus" />,
  },
  openForm: {
    icon: TextCursorInput,
    fields: (at) => <DocumentField name={at('form')} kind={formKind} slug="forms" />,
  },
  teleport: {
    icon: MapPin,
    start: { position: {} },
    fields: (at) => <PlaceField name={at('position')} headingName={at('heading')} />,
  },
  clientEvent: { icon: Radio, fields: event },
  serverEvent: { icon: Server, fields: event },
  command: {
    icon: Terminal,
    fields: (at) => (
      <FieldRow>
        <TextField name={at('command')} mono />
        <SelectField name={at('side')} choices={SIDES} />
      </FieldRow>
    ),
  },
  export: {
    icon: Plug,
    fields: (at) => (
      <>
        <FieldRow>
          <TextField name={at('export')} placeholder="resource.name" mono />
          <SelectField name={at('side')} choices={SIDES} />
        </FieldRow>
        <JsonField name={at('args')} placeholder="[ ]" />
      </>
    ),
  },
});
