import { useFormContext, useWatch } from 'react-hook-form';
import { Field } from '../../ui/field';
import { formatCount } from '../../ui/format';
import { Select } from '../../ui/inputs';
import { matchingOptions, type PickerSource } from '../../ui/picker';
import { api } from '../api/client';
import { useDocuments } from '../content/document-field';
import { choicesOf, NumberField, PickerField, SelectField, SwitchField } from '../forms/fields';
import { ITEMS_WITH_PACKS } from '../items/item-picker';
import { LOOTBOXES } from '../loot/pickers';
import { LOOT_TABLES } from '../players/command-dialogs';
import { isConnected, serverLabel, useServers } from '../servers/server';
import { useWhyForbidden } from '../session/member';
import type { Gift } from './spawn';

const GIFT_TYPES = choicesOf({ pack: 'A pack', case: 'A case', roll: 'A roll of a loot table' });
const AUDIENCES = choicesOf({ everyone: 'Everyone online', job: 'A job' });

const KEYS: Record<Gift['type'], { label: string; kind: string; source: PickerSource }> = {
  pack: { label: 'Pack of', kind: 'item', source: ITEMS_WITH_PACKS },
  case: { label: 'Lootbox', kind: 'lootTable', source: LOOTBOXES },
  roll: { label: 'Loot table', kind: 'lootTable', source: LOOT_TABLES },
};

/** With several servers online, staff have to choose. */
export function useLikelyServer(): string {
  const servers = useServers().data?.servers ?? [];
  const [only, another] = servers.length > 1 ? servers.filter(isConnected) : servers;
  return only && !another ? only.id : '';
}

export function ServerField() {
  const servers = useServers().data?.servers ?? [];
  const whyForbidden = useWhyForbidden();
  const choices = servers.map((server) => {
    const forbidden = whyForbidden({ serverId: server.id }, 'players.give');
    return { value: server.id, label: forbidden ?? serverLabel(server), disabled: !!forbidden };
  });
  return (
    <SelectField
      name="serverId"
      label="Server"
      choices={[{ value: '', label: 'Choose…' }, ...choices]}
    />
  );
}

export function KeyField({ type }: { type: Gift['type'] }) {
  const { label, kind, source } = KEYS[type];
  const ref = { kind, key: useWatch({ name: 'key' }) };
  const title = useDocuments([ref])(ref)?.title;
  const show = (key: string) => <span className="truncate">{title ?? key}</span>;
  return <PickerField name="key" label={label} source={source} show={show} />;
}

export function GiftFields() {
  const { setValue } = useFormContext();
  const type: Gift['type'] = useWatch({ name: 'type' });

  function choose(next: string) {
    setValue('type', next);
    setValue('key', '');
    setValue('count', 1);
  }

  return (
    <>
      <Field label="What">
        {(control) => <Select {...control} choices={GIFT_TYPES} value={type} onChange={choose} />}
      </Field>
      {type === 'roll' ? (
        <KeyField type={type} />
      ) : (
        <div className="grid grid-cols-[minmax(0,1fr)_6rem] gap-3">
          <KeyField type={type} />
          <NumberField name="count" label="Amount each" />
        </div>
      )}
    </>
  );
}

function jobsOn(serverId: string, includesOffline: boolean): PickerSource {
  async function find(search: string) {
    const jobs = serverId ? await api.spawns.jobs.query({ serverId, includesOffline }) : [];
    const options = jobs.map(({ name, label, players }) => ({
      value: name,
      label: label || name,
      hint: formatCount(players, 'player'),
    }));
    return matchingOptions(options, search);
  }
  return { find };
}

export function AudienceFields() {
  const [serverId, to, includesOffline] = useWatch({ name: ['serverId', 'to', 'includesOffline'] });
  return (
    <>
      <div className="grid grid-cols-2 gap-3">
        <ServerField />
        <SelectField name="to" label="To" choices={AUDIENCES} />
      </div>
      {to === 'job' && (
        <>
          <PickerField name="job" label="Job" source={jobsOn(serverId, includesOffline)} />
          <SwitchField
            name="includesOffline"
            label="Also those who are offline"
            help="By the job that they last had."
          />
        </>
      )}
    </>
  );
}
