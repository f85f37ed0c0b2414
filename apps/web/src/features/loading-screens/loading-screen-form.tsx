'use client';

import type { JsonObject } from '@hotdrop/core/content';
import { LOADING_SCREEN_KEY, MAX_LOGO_BYTES } from '@hotdrop/core/loading-screen';
import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../../ui/button';
import { FieldRow } from '../../ui/field';
import { FormBody, FormSection } from '../../ui/form-section';
import { inSentence } from '../../ui/format';
import { Notice } from '../../ui/notice';
import { EntryList } from '../forms/entry-list';
import { choicesOf, NumberField, SelectField, SwitchField, TextField } from '../forms/fields';
import { FieldGroup } from '../forms/groups';
import { useField } from '../forms/use-field';
import { useList } from '../forms/use-list';
import { WithPreview } from '../game-preview/with-preview';
import { ImageField } from '../items/image-field';
import { LoadingPreview } from './loading-preview';

const LAYOUTS = choicesOf({ left: 'Name left, rules right', center: 'Centred' });

type EntriesProps = {
  name: string;
  noun: string;
  /** Its required fields, empty. The first names an entry that has no title. */
  blank: JsonObject;
  children(path: string): ReactNode;
};

function Entries({ name, noun, blank, children }: EntriesProps) {
  const list = useList<JsonObject>(name);
  function describe(entry: JsonObject) {
    const summary = entry.title || Object.keys(blank).map((field) => entry[field])[0];
    return { summary: String(summary || `New ${inSentence(noun)}`) };
  }
  return (
    <FieldGroup name={name}>
      <EntryList list={list} noun={noun} describe={describe}>
        {children}
      </EntryList>
      <Button
        size="small"
        icon={Plus}
        className="justify-self-start"
        onClick={() => list.add(blank)}
      >
        Add {inSentence(noun)}
      </Button>
    </FieldGroup>
  );
}

function Address({ name }: { name: string }) {
  return <TextField name={name} placeholder="https://" mono />;
}

function Pictures() {
  return (
    <>
      <FormSection title="Logo">
        <ImageField />
        <p className="text-muted text-xs">
          An upload is shrunk to 256 pixels, and is sent if it then takes at most{' '}
          {MAX_LOGO_BYTES / 1024} KB.
        </p>
        <Address name="logoUrl" />
        <SwitchField name="animateLogo" />
        <SwitchField name="showTitle" />
      </FormSection>
      <FormSection title="Background">
        <Address name="backgroundUrl" />
        <Address name="videoUrl" />
        <NumberField name="dim" />
      </FormSection>
    </>
  );
}

function Words() {
  return (
    <>
      <FormSection title="Announcement and tips">
        <TextField name="news" multiline />
        <Entries name="tips" noun="Tip" blank={{ text: '' }}>
          {(path) => <TextField name={`${path}.text`} multiline />}
        </Entries>
        <NumberField name="tipSeconds" />
      </FormSection>
      <FormSection title="Rules and links">
        <Entries name="rules" noun="Rule" blank={{ title: '' }}>
          {(path) => (
            <>
              <TextField name={`${path}.title`} />
              <TextField name={`${path}.text`} multiline />
            </>
          )}
        </Entries>
        <Entries name="links" noun="Link" blank={{ label: '', url: '' }}>
          {(path) => (
            <FieldRow>
              <TextField name={`${path}.label`} />
              <Address name={`${path}.url`} />
            </FieldRow>
          )}
        </Entries>
      </FormSection>
    </>
  );
}

function Sound() {
  return (
    <FormSection title="Sound">
      <Entries name="music" noun="Track" blank={{ url: '' }}>
        {(path) => (
          <FieldRow>
            <Address name={`${path}.url`} />
            <TextField name={`${path}.title`} />
          </FieldRow>
        )}
      </Entries>
      <SwitchField name="videoSound" />
      <NumberField name="volume" />
    </FormSection>
  );
}

export function LoadingScreenForm() {
  const key = useField<string>({ name: 'key' }).value;
  return (
    <WithPreview preview={<LoadingPreview />}>
      <FormBody>
        {key && key !== LOADING_SCREEN_KEY && (
          <Notice tone="info">
            This one is a spare. Players get the one with the key "{LOADING_SCREEN_KEY}".
          </Notice>
        )}
        <FieldRow>
          <TextField name="title" />
          <SelectField name="layout" choices={LAYOUTS} />
        </FieldRow>
        <TextField name="subtitle" />
        <SwitchField name="showPlayers" />
        <SwitchField name="showDetail" />
      </FormBody>
      <Pictures />
      <Words />
      <Sound />
    </WithPreview>
  );
}
