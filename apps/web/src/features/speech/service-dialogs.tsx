import {
  espeakSchema,
  synthesisServerSchema,
  transcriptionServerSchema,
} from '@hotdrop/core/speech';
import { Field, FieldRow } from '../../ui/field';
import { Switch } from '../../ui/inputs';
import { api, type Outputs } from '../api/client';
import { TextField } from '../forms/fields';
import { SubmitButton } from '../forms/form';
import { FormDialog } from '../forms/form-dialog';
import { useField } from '../forms/use-field';

export type Overview = Outputs['speech']['get'];

type DialogProps = { overview: Overview; onClose(): void };

const SAVE = <SubmitButton>Save</SubmitButton>;

function RemoveKeySwitch() {
  const { value, set } = useField<string>({ name: 'key' });
  return (
    <Field label="Remove the stored key" inline>
      {(control) => (
        <Switch
          {...control}
          checked={value === ''}
          onCheckedChange={(isOn) => set(isOn ? '' : undefined)}
        />
      )}
    </Field>
  );
}

function ServerFields({ hasKey, model }: { hasKey?: boolean; model: string }) {
  return (
    <>
      <TextField name="address" placeholder="http://127.0.0.1:8000/v1" mono autoFocus />
      <TextField
        name="key"
        type="password"
        autoComplete="new-password"
        help={
          hasKey
            ? 'It is a secret, so it is not shown again. Leave this empty to keep it.'
            : 'Only if the server wants one. It stays on the dashboard.'
        }
      />
      {hasKey && <RemoveKeySwitch />}
      <TextField name="model" help={`As the server names it, such as ${model}.`} mono />
    </>
  );
}

function VoiceFields({ male, female }: { male: string; female: string }) {
  return (
    <FieldRow>
      <TextField name="maleVoice" help={`Such as ${male}.`} mono />
      <TextField name="femaleVoice" help={`Such as ${female}.`} mono />
    </FieldRow>
  );
}

export function TranscriptionDialog({ overview: { transcription }, onClose }: DialogProps) {
  const current = transcription.engine === 'server' ? transcription : undefined;
  return (
    <FormDialog
      title="Transcription server"
      subtitle="It gets what players say while they hold the key. Hotdrop stores none of it."
      schema={transcriptionServerSchema}
      defaults={current ?? { engine: 'server', address: '', model: '', language: 'en' }}
      actions={SAVE}
      onSubmit={(choice) => api.speech.setTranscription.mutate(choice).then(onClose)}
      onClose={onClose}
    >
      <ServerFields hasKey={current?.hasKey} model="whisper-1" />
      <TextField name="language" mono />
    </FormDialog>
  );
}

export function SynthesisDialog({ overview: { synthesis }, onClose }: DialogProps) {
  const current = synthesis.engine === 'server' ? synthesis : undefined;
  return (
    <FormDialog
      title="Speech server"
      subtitle="The two voices speak for every NPC that has none which the server knows."
      schema={synthesisServerSchema}
      defaults={current ?? { engine: 'server', address: '', model: '' }}
      actions={SAVE}
      onSubmit={(choice) => api.speech.setSynthesis.mutate(choice).then(onClose)}
      onClose={onClose}
    >
      <ServerFields hasKey={current?.hasKey} model="kokoro or tts-1" />
      <VoiceFields male="am_adam or onyx" female="af_bella or nova" />
    </FormDialog>
  );
}

export function EspeakDialog({ overview: { synthesis }, onClose }: DialogProps) {
  const usual = { engine: 'espeak', maleVoice: 'en-us+m3', femaleVoice: 'en-us+f3' };
  return (
    <FormDialog
      title="espeak-ng"
      subtitle="It needs no server, and sounds like a robot. A voice is a language and a variant."
      schema={espeakSchema}
      defaults={synthesis.engine === 'espeak' ? synthesis : usual}
      actions={SAVE}
      onSubmit={(choice) => api.speech.setSynthesis.mutate(choice).then(onClose)}
      onClose={onClose}
    >
      <VoiceFields male="en-us+m3 or de" female="en-us+f3 or de+f2" />
    </FormDialog>
  );
}
