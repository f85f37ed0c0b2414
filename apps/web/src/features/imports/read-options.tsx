import { Field, FieldRow } from '../../ui/field';
import { type Choice, Select } from '../../ui/inputs';
import { Card } from '../../ui/page';
import { ENCODINGS } from './encodings';
import type { Preview, ReadOptions } from './use-review';
import { WeightUnitField } from './weight-unit-field';

const DECIMAL_MARKS: Choice<'' | '.' | ','>[] = [
  { value: '', label: 'Detect automatically' },
  { value: '.', label: 'Point, as in 1,234.5' },
  { value: ',', label: 'Comma, as in 1.234,5' },
];

type OptionsProps = { preview: Preview; options: ReadOptions; onChange(part: ReadOptions): void };

/** Only those that bear on these files. */
export function ReadOptionFields({ preview: { files }, options, onChange }: OptionsProps) {
  const gramsPerUnit = files.find(({ choices }) => choices.gramsPerUnit)?.choices.gramsPerUnit;
  return (
    <div className="grid grid-cols-[repeat(auto-fill,minmax(15rem,1fr))] gap-3">
      <Field label="Encoding" help="Choose one if letters look wrong below.">
        {(control) => (
          <Select
            {...control}
            choices={ENCODINGS}
            value={options.encoding ?? ''}
            onChange={(encoding) => onChange({ encoding: encoding || undefined })}
          />
        )}
      </Field>
      {(options.decimal || files.some(({ choices }) => choices.decimal)) && (
        <Field label="Decimal mark" help="For numbers that could be read either way.">
          {(control) => (
            <Select
              {...control}
              choices={DECIMAL_MARKS}
              value={options.decimal ?? ''}
              onChange={(decimal) => onChange({ decimal: decimal || undefined })}
            />
          )}
        </Field>
      )}
      {gramsPerUnit && (
        <WeightUnitField
          initial={gramsPerUnit}
          waitMs={500}
          onChange={(grams) => onChange({ gramsPerUnit: grams })}
        />
      )}
    </div>
  );
}

/** A choice holds for that header in every table of the import. */
export function ColumnMapping({ preview, options, onChange }: OptionsProps) {
  const all = preview.files.flatMap(({ choices }) => choices.columns ?? []);
  const columns = [...new Map(all.map((column) => [column.header, column])).values()];
  if (columns.length === 0) return null;
  const chosen = new Map(Object.entries(options.columns ?? {}));
  const known = preview.columnFields.map(({ field, label }) => ({ value: field, label }));
  const choices = [{ value: '', label: 'Leave out' }, ...known];
  return (
    <Card title="What each column holds">
      <div className="max-h-96 overflow-y-auto p-4">
        <FieldRow>
          {columns.map(({ header, field, samples }) => (
            <Field key={header} label={header} help={samples.join(', ').slice(0, 60)}>
              {(control) => (
                <Select
                  {...control}
                  choices={choices}
                  value={chosen.get(header) ?? field ?? ''}
                  onChange={(next) => onChange({ columns: { ...options.columns, [header]: next } })}
                />
              )}
            </Field>
          ))}
        </FieldRow>
      </div>
    </Card>
  );
}
