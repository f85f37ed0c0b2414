'use client';

import { npcKind, zoneKind } from '@hotdrop/core/world';
import { FormBody, FormSection } from '../../ui/form-section';
import { Notice } from '../../ui/notice';
import { ConditionsField } from '../actions/interaction-fields';
import { DocumentsField } from '../events/editor/document-fields';
import { NumberField, SwitchField } from '../forms/fields';
import { useField, useHasError } from '../forms/use-field';
import { EntriesField } from './entries-field';
import { LinesField } from './lines-field';

const useKeys = (name: string) => useField<string[]>({ name }).value ?? [];

export function VoiceForm() {
  const [npcs, zones] = [useKeys('npcs'), useKeys('zones')];
  const isRangeWrong = useHasError('range');
  return (
    <>
      <FormBody>
        <SwitchField name="enabled" />
        <DocumentsField name="npcs" kind={npcKind.name} />
        {(npcs.length > 0 || isRangeWrong) && <NumberField name="range" />}
        <DocumentsField name="zones" kind={zoneKind.name} />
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
