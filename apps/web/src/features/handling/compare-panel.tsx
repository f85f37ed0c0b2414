'use client';

import { type JsonObject, jsonEquals } from '@hotdrop/core/content';
import { allProperties, type Handling, handlingKind, handlingSchema } from '@hotdrop/core/handling';
import { skipToken, useQuery } from '@tanstack/react-query';
import { Scale } from 'lucide-react';
import { useState } from 'react';
import { BarChart } from '../../ui/charts/bar-chart';
import { Field } from '../../ui/field';
import { Picker, type PickerSource } from '../../ui/picker';
import { EmptyState, Loaded } from '../../ui/states';
import { trpc } from '../api/client';
import { searchDocuments } from '../content/search-documents';
import { FigureTable } from '../loot/odds/figure-table';
import { ABSENT, FIGURES, valueLines } from './figures';
import { useHandling } from './use-handling';

const VEHICLES: PickerSource = {
  async find(search) {
    const found = await searchDocuments(handlingKind, search);
    return found.map(({ key, title }) => ({ value: key, label: title, hint: key }));
  },
};

/** The figures have different units, so each is a percentage of the larger of the two. */
function chartRows(vehicles: JsonObject[]) {
  return FIGURES.flatMap(({ label, property }) => {
    const values = vehicles.map((each) => each[property]).filter((it) => typeof it === 'number');
    if (values.length < vehicles.length) return [];
    const largest = Math.max(...values.map(Math.abs)) || 1;
    return { label, values: values.map((value) => (100 * value) / largest) };
  });
}

function Comparison({ ours, theirs }: { ours: Handling; theirs: Handling }) {
  const [own, other] = [allProperties(ours), allProperties(theirs)];
  const ownName = ours.label || 'This vehicle';
  const otherName = theirs.label === ownName ? `${theirs.label} (saved)` : theirs.label;
  const series = [
    { name: ownName, color: 'var(--color-accent)' },
    { name: otherName, color: 'var(--color-muted)' },
  ];
  const rows = chartRows([own, other]);
  const differing = Object.keys({ ...own, ...other }).filter(
    (name) => !jsonEquals(own[name], other[name]),
  );
  const cellOf = (values: JsonObject) => (name: string) => (
    <span className="block max-w-24 truncate max-sm:ml-auto sm:max-w-none">
      {valueLines(name, values[name])[0] ?? ABSENT}
    </span>
  );

  return (
    <>
      {rows.length > 0 && (
        <figure className="rounded-lg border p-3">
          <figcaption className="mb-2 text-muted text-xs">
            Each figure as a percentage of the larger of the two
          </figcaption>
          <BarChart title={`${ownName} against ${otherName}`} series={series} rows={rows} />
        </figure>
      )}
      {differing.length === 0 ? (
        <p className="text-muted">Every property is the same.</p>
      ) : (
        <FigureTable
          label="Properties that differ"
          rows={differing}
          step={100}
          columns={[
            { header: 'Property', cell: (name) => <span className="block truncate">{name}</span> },
            { header: ownName, cell: cellOf(own) },
            { header: otherName, cell: cellOf(other) },
          ]}
        />
      )}
    </>
  );
}

/** The form, unsaved edits included, against a stored vehicle. */
export function ComparePanel() {
  const ours = useHandling();
  const [key, setKey] = useState<string>();
  const query = useQuery(
    trpc.content.get.queryOptions(key ? { kind: handlingKind.name, key } : skipToken),
  );
  return (
    <div className="grid grid-cols-1 gap-4 p-5">
      <Field label="Compare with">
        {(control) => (
          <Picker {...control} source={VEHICLES} onChange={setKey}>
            <span className="truncate">{query.data?.title ?? key ?? 'Choose…'}</span>
          </Picker>
        )}
      </Field>
      {key ? (
        <Loaded query={query}>
          {({ data }) => <Comparison ours={ours} theirs={handlingSchema.parse(data)} />}
        </Loaded>
      ) : (
        <EmptyState icon={Scale} title="Choose a vehicle">
          Choose this one to see your edits against what is saved.
        </EmptyState>
      )}
    </div>
  );
}
