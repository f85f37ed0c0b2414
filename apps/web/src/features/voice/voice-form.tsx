'use client';

import type { Kind } from '@hotdrop/core/content';
import { npcKind, zoneKind } from '@hotdrop/core/world';
import { FormBody, FormSection } from '../../ui/form-section';
import { Notice } from '../../ui/notice';
import { ConditionsField } from '../actions/interaction-fields';
import { documentSource, useDocuments } from '../content/document-field';
import { ChipsField } from '../forms/chips-field';
import { NumberField, SwitchField } from '../forms/fields';
import { useField, useHasError } from '../forms/use-field';
import { EntriesField } from './entries-field';
import { LinesField } from './lines-field';

const useKeys = (name: string) => useField<string[]>({ name }).value ?? [];

function HearersField({ name, kind }: { name: 'npcs' | 'zones'; kind: Kind }) {
  const refTo = (key: string) => ({ kind: kind.name, key });
  const find = useDocuments(useKeys(name).map(refTo));
  return (
    <ChipsField
      name={name}
      source={documentSource(kind, name)}
      add={name === 'npcs' ? 'Add NPC' : 'Add zone'}
      show={(key) => <span className="truncate">{find(refTo(key))?.title ?? key}</span>}
    />
  );
}

export function VoiceForm() {
  const [npcs, zones] = [useKeys('npcs'), useKeys('zones')];
  const isRangeWrong = useHasError('range');
  return (
    <>
      <FormBody>
        <SwitchField name="enabled" />
        <HearersField name="npcs" kind={npcKind} />
        {(npcs.length > 0 || isRangeWrong) && <NumberField name="range" />}
        <HearersField name="zones" kind={zoneKind} />
        {npcs.length + zones.length === 0 && (
          <Notice>Nobody hears these phrases until you add an NPC or a zone.</Notice>
        )}
        <EntriesField />
      </FormBody>
      <FormSection title="Other replies" summary="For a refusal, and for not understanding" open>
        <LinesField name="refusals" placeholder="Sorry. {reason}" />
        <LinesField name="notUnderstood" placeholder="Come again?" />
      </FormSection>
      <FormSection title="Who is served" summary="Conditions for every entry">
        <ConditionsField name="conditions" />
      </FormSection>
    </>
  );
}
