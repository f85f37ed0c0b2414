import { WEEKDAYS, type Weekday } from '@hotdrop/core/actions';
import { Checkbox } from '../../ui/inputs';
import { matchingOptions, type PickerSource } from '../../ui/picker';
import { FieldGroup } from '../forms/groups';
import { useField } from '../forms/use-field';

export const TIME_ZONES: PickerSource = {
  freeText: true,
  find(search) {
    const zones = ['UTC', ...Intl.supportedValuesOf('timeZone').filter((zone) => zone !== 'UTC')];
    return matchingOptions(
      zones.map((value) => ({ value, label: value })),
      search,
    );
  },
};

export function DaysField({ name }: { name: string }) {
  const { value = [], set } = useField<Weekday[]>({ name });
  const toggle = (day: Weekday, on: boolean) =>
    set(WEEKDAYS.filter((each) => (each === day ? on : value.includes(each))));
  return (
    <FieldGroup name={name}>
      <div className="flex flex-wrap gap-x-4 gap-y-2">
        {WEEKDAYS.map((day) => (
          // biome-ignore lint/a11y/noLabelWithoutControl: Checkbox is an input
          <label key={day} className="flex items-center gap-1.5">
            <Checkbox checked={value.includes(day)} onChange={(on) => toggle(day, on)} />
            {day}
          </label>
        ))}
      </div>
    </FieldGroup>
  );
}
