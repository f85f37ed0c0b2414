import { MINUTE_MS } from '@hotdrop/core/time';
import { useQuery } from '@tanstack/react-query';
import { X } from 'lucide-react';
import { useId, useState } from 'react';
import { Button } from '../../ui/button';
import { type Choice, Input, Select } from '../../ui/inputs';
import { Toolbar } from '../../ui/page';
import { SearchInput } from '../../ui/search-input';
import { localTime } from '../../ui/time';
import { trpc } from '../api/client';
import { ACTOR_LABELS, describeKind, describeSubject } from './entry';
import type { AuditFilterState } from './use-audit-filter';

type OneOfProps = {
  label: string;
  any: string;
  values: string[];
  value: string | undefined;
  describe(value: string): string;
  onChange(value: string | null): void;
};

/** A value from the address is offered even if the log has no such entry. */
function OneOf({ label, any, values, value, describe, onChange }: OneOfProps) {
  const choices: Choice[] = [...new Set(value ? [...values, value] : values)]
    .map((each) => ({ value: each, label: describe(each) }))
    .sort((a, b) => a.label.localeCompare(b.label));
  return (
    <Select
      aria-label={label}
      className="max-w-44"
      choices={[{ value: '', label: any }, ...choices]}
      value={value ?? ''}
      onChange={(next) => onChange(next || null)}
    />
  );
}

type TimeBoundProps = { label: string; at?: number; onChange(at: number | null): void };

/** What is typed stays while it is no time yet, such as a year with two digits. */
function TimeBound({ label, at, onChange }: TimeBoundProps) {
  const id = useId();
  const [typed, setTyped] = useState<string>();

  function change(value: string) {
    setTyped(value);
    const time = new Date(value).getTime();
    onChange(time > 0 && time < Date.UTC(5000, 0) ? time : null);
  }

  return (
    <div className="flex items-center gap-2">
      <label htmlFor={id} className="text-muted">
        {label}
      </label>
      <Input
        id={id}
        type="datetime-local"
        className="w-auto"
        value={typed ?? (at ? localTime(at).slice(0, 16) : '')}
        onChange={({ target }) => change(target.value)}
        onBlur={() => setTyped(undefined)}
      />
    </div>
  );
}

export function AuditFilters({ filter }: { filter: AuditFilterState }) {
  const { request, set } = filter;
  const { data } = useQuery(trpc.audit.choices.queryOptions());
  const { actors = [], subjects = [], targetKinds = [] } = data ?? {};
  const { actorType: type, actorName: name } = request;
  const chosen = type && name ? [{ type, name }] : [];
  const actorsById = new Map([...actors, ...chosen].map((each) => [idOf(each), each]));

  function describeActor(id: string) {
    const { type = 'user', name = '' } = actorsById.get(id) ?? {};
    return type === 'key' || type === 'script' ? `${name} (${ACTOR_LABELS[type]})` : name;
  }

  function chooseActor(id: string | null) {
    const actor = actorsById.get(id ?? '');
    void set({ actorType: actor?.type ?? null, actorName: actor?.name ?? null });
  }

  return (
    <Toolbar>
      <SearchInput label="Search the log" {...filter.searchInput} />
      <OneOf
        label="Who"
        any="Anyone"
        values={[...actorsById.keys()]}
        value={chosen.map(idOf)[0]}
        describe={describeActor}
        onChange={chooseActor}
      />
      <OneOf
        label="Subject"
        any="Everything"
        values={subjects}
        value={request.subject}
        describe={describeSubject}
        onChange={(subject) => set({ subject })}
      />
      <OneOf
        label="Kind of target"
        any="Any target"
        values={targetKinds}
        value={request.targetKind}
        describe={describeKind}
        onChange={(targetKind) => set({ targetKind, targetKey: null })}
      />
      {request.targetKey !== undefined && (
        <Button
          aria-label={`Not only ${request.targetKey}`}
          className="max-w-56"
          onClick={() => set({ targetKey: null })}
        >
          <span className="truncate">{request.targetKey}</span>
          <X />
        </Button>
      )}
      <div className="flex flex-wrap gap-2">
        <TimeBound label="From" at={request.from} onChange={(from) => set({ from })} />
        <TimeBound
          label="Until"
          at={request.to}
          onChange={(minute) => set({ to: minute && minute + MINUTE_MS - 1 })}
        />
      </div>
    </Toolbar>
  );
}

function idOf({ type, name }: { type: string; name: string }): string {
  return `${type}:${name}`;
}
