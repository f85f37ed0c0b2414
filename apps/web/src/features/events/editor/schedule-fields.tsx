import type { Schedule } from '@hotdrop/core/events';
import { FieldRow } from '../../../ui/field';
import { matchingOptions, type PickerSource } from '../../../ui/picker';
import { DaysField, TIME_ZONES } from '../../actions/time-fields';
import { ChipsField } from '../../forms/chips-field';
import { choicesOf, PickerField, SelectField, TextField } from '../../forms/fields';
import { useField, useHasError } from '../../forms/use-field';
import { useServerNames } from '../../session/server-names';

const REPEATS = choicesOf({ never: 'Never', daily: 'Daily', weekly: 'Weekly', monthly: 'Monthly' });

export function ScheduleFields() {
  const { value: repeat } = useField<Schedule['repeat']>({ name: 'schedule.repeat' });
  const hasBadUntil = useHasError('schedule.until');
  return (
    <>
      <FieldRow>
        <TextField name="schedule.start" type="datetime-local" />
        <TextField name="schedule.end" type="datetime-local" />
      </FieldRow>
      <FieldRow>
        <PickerField name="schedule.timeZone" source={TIME_ZONES} />
        <SelectField name="schedule.repeat" choices={REPEATS} />
      </FieldRow>
      {repeat === 'weekly' && <DaysField name="schedule.days" />}
      {(repeat !== 'never' || hasBadUntil) && <TextField name="schedule.until" type="date" />}
    </>
  );
}

export function ServersField() {
  const names = useServerNames();
  const options = [...names].map(([value, label]) => ({ value, label }));
  const source: PickerSource = { find: (search) => matchingOptions(options, search) };
  return (
    <ChipsField
      name="servers"
      source={source}
      add="Add server"
      show={(id) => <span className="truncate">{names.get(id) ?? 'Unknown server'}</span>}
    />
  );
}
