'use client';

import { phraseFrom, phraseProblemIn, UNMATCHED } from '@hotdrop/core/voice';
import { skipToken, useQuery } from '@tanstack/react-query';
import { Ear, EarOff, Lock, Plus, Trash2, X } from 'lucide-react';
import { useState } from 'react';
import { useFormContext, useWatch } from 'react-hook-form';
import { toast } from 'sonner';
import { Badge } from '../../ui/badge';
import { Button, IconButton } from '../../ui/button';
import { Field } from '../../ui/field';
import { formatCount } from '../../ui/format';
import { Select } from '../../ui/inputs';
import { LongList } from '../../ui/lists';
import { SettingRow } from '../../ui/setting-row';
import { EmptyState, Loaded } from '../../ui/states';
import { api, type Outputs, trpc } from '../api/client';
import { useAction } from '../api/use-action';
import { useForbidden } from '../session/member';
import { type Understanding, useUnderstanding } from './use-understanding';

type Said = Outputs['voice']['unmatched']['sentences'][number];

function KeepButton({ isOn }: { isOn: boolean }) {
  const forbidden = useForbidden('settings.manage');
  const toggle = useAction(() => api.voice.keepUnmatched.mutate({ isOn: !isOn }));
  return (
    <Button icon={isOn ? EarOff : Ear} forbidden={forbidden} {...toggle}>
      {isOn ? 'Turn off and delete everywhere' : 'Turn on'}
    </Button>
  );
}

type RowProps = Understanding & { documentKey: string; said: Said; target: number };

function SaidRow({ documentKey: key, said, target, entries, catalogue, understand }: RowProps) {
  const { sentence, count } = said;
  const { getValues, setValue } = useFormContext();
  const remove = useAction(() => api.voice.clearUnmatched.mutate({ key, sentence }));
  const understood = understand(sentence);

  function add() {
    const entry = entries[target];
    if (!entry) return;
    const phrase = phraseFrom(sentence, entry, catalogue);
    const problem = phraseProblemIn(entry, phrase);
    if (problem) return void toast.error(`“${phrase}” does not suit ${entry.label}. ${problem}`);
    const name = `entries.${target}.phrases`;
    setValue(name, [...new Set([...getValues(name), phrase])]);
    toast(`“${phrase}” is now a phrase of ${entry.label}. Save to keep it.`);
  }

  return (
    <SettingRow
      title={sentence}
      badge={understood && <Badge tone="success">Now matches {understood.label}</Badge>}
      detail={`Said ${formatCount(count, 'time')}`}
    >
      {!understood && (
        <Button
          icon={Plus}
          forbidden={entries[target] ? undefined : 'Add an entry first.'}
          onClick={add}
        >
          Add as phrase
        </Button>
      )}
      <IconButton icon={X} label="Remove sentence" {...remove} />
    </SettingRow>
  );
}

function Sentences({ documentKey, sentences }: { documentKey: string; sentences: Said[] }) {
  const understanding = useUnderstanding();
  const [target, setTarget] = useState('0');
  const clear = useAction(() => api.voice.clearUnmatched.mutate({ key: documentKey }));
  const choices = (understanding.data?.entries ?? []).map(({ label }, index) => ({
    value: String(index),
    label,
  }));
  return (
    <div className="grid grid-cols-1 gap-4 p-5">
      <Field label="Add phrases to">
        {(control) => <Select {...control} choices={choices} value={target} onChange={setTarget} />}
      </Field>
      <div className="rounded-lg border">
        <Loaded query={understanding}>
          {(data) => (
            <LongList rows={sentences}>
              {(said) => (
                <SaidRow
                  key={said.sentence}
                  {...data}
                  documentKey={documentKey}
                  said={said}
                  target={Number(target)}
                />
              )}
            </LongList>
          )}
        </Loaded>
      </div>
      <div className="flex flex-wrap justify-between gap-2">
        <Button icon={Trash2} {...clear}>
          Clear this list
        </Button>
        <KeepButton isOn />
      </div>
    </div>
  );
}

export function UnmatchedSentences() {
  const key: string = useWatch({ name: 'key' });
  const forbidden = useForbidden('content.edit');
  const query = useQuery(
    trpc.voice.unmatched.queryOptions(key && !forbidden ? { key } : skipToken),
  );
  if (forbidden || !key) {
    return (
      <EmptyState icon={forbidden ? Lock : Ear} title="What players said in vain shows here">
        {forbidden ?? 'Name this voice action first.'}
      </EmptyState>
    );
  }
  return (
    <Loaded query={query}>
      {({ isOn, sentences }) =>
        sentences.length > 0 ? (
          <Sentences documentKey={key} sentences={sentences} />
        ) : (
          <EmptyState
            icon={isOn ? Ear : EarOff}
            title={isOn ? 'Nothing has gone unmatched' : 'What players say is not kept'}
            action={<KeepButton isOn={isOn} />}
          >
            {isOn
              ? 'Sentences that match nothing are'
              : 'Turned on, sentences that match nothing are'}{' '}
            counted for each voice action, without who said them, and kept for {UNMATCHED.days}{' '}
            days.
          </EmptyState>
        )
      }
    </Loaded>
  );
}
