'use client';

import { useQuery } from '@tanstack/react-query';
import type { ComponentType } from 'react';
import { Badge } from '../../ui/badge';
import { Button } from '../../ui/button';
import { Page, PageBody } from '../../ui/page';
import { PageTabs } from '../../ui/page-tabs';
import { SettingRow } from '../../ui/setting-row';
import { Loaded } from '../../ui/states';
import { useDialog } from '../../ui/use-dialog';
import { api, trpc } from '../api/client';
import { ConfirmDialog } from '../forms/form-dialog';
import { AUTOMATION_PAGES } from '../shell/destinations';
import { ServiceCard } from './service-card';
import {
  EspeakDialog,
  type Overview,
  SynthesisDialog,
  TranscriptionDialog,
} from './service-dialogs';

type Choice = Overview['transcription' | 'synthesis'];

function summarise(choice: Choice): string {
  const facts = [
    'address' in choice && `${choice.model} at ${choice.address}`,
    'hasKey' in choice && choice.hasKey && 'with a key',
    'language' in choice && choice.language && `language ${choice.language}`,
    'maleVoice' in choice && `voices ${choice.maleVoice} and ${choice.femaleVoice}`,
  ];
  return facts.filter(Boolean).join(' · ');
}

type EngineRowProps = {
  title: string;
  /** Shown until it is in use. */
  about: string;
  inUse: Choice | false;
  forbidden?: string;
  overview: Overview;
  Dialog: ComponentType<{ overview: Overview; onClose(): void }>;
  turnOff(): Promise<unknown>;
};

function EngineRow({ title, about, inUse, forbidden, overview, Dialog, turnOff }: EngineRowProps) {
  const [dialog, openDialog] = useDialog();
  const edit = () => openDialog((onClose) => <Dialog overview={overview} onClose={onClose} />);
  const confirmOff = () =>
    openDialog((onClose) => (
      <ConfirmDialog
        title="Turn this service off?"
        subtitle="Its settings and any key are forgotten. Typing and subtitles go on working."
        action="Turn off"
        onConfirm={turnOff}
        onClose={onClose}
      />
    ));

  return (
    <SettingRow
      title={title}
      badge={inUse && <Badge tone="success">In use</Badge>}
      detail={inUse ? summarise(inUse) : about}
    >
      {inUse && <Button onClick={confirmOff}>Turn off</Button>}
      <Button forbidden={forbidden} onClick={edit}>
        {inUse ? 'Edit' : 'Set up'}
      </Button>
      {dialog}
    </SettingRow>
  );
}

function Services({ overview }: { overview: Overview }) {
  const { transcription, synthesis, hasEspeak } = overview;
  const silence = () => api.speech.setSynthesis.mutate({ engine: 'off' });
  // The keys drop the result of a test when its settings change.
  return (
    <>
      <ServiceCard
        key={`hearing ${summarise(transcription)}`}
        service="transcription"
        title="Hearing players"
        overview={overview}
      >
        <EngineRow
          title="A transcription server"
          about="One with OpenAI's transcription route, such as whisper.cpp or speaches. Without it, players type."
          inUse={transcription.engine === 'server' && transcription}
          overview={overview}
          Dialog={TranscriptionDialog}
          turnOff={() => api.speech.setTranscription.mutate({ engine: 'off' })}
        />
      </ServiceCard>
      <ServiceCard
        key={`voices ${summarise(synthesis)}`}
        service="synthesis"
        title="Voices of NPCs"
        overview={overview}
      >
        <EngineRow
          title="A speech server"
          about="One with OpenAI's speech route, such as Kokoro-FastAPI or speaches. Subtitles show with or without a voice."
          inUse={synthesis.engine === 'server' && synthesis}
          overview={overview}
          Dialog={SynthesisDialog}
          turnOff={silence}
        />
        <EngineRow
          title="espeak-ng"
          about="A small program on the dashboard's machine, in place of a server. It sounds like a robot."
          inUse={synthesis.engine === 'espeak' && synthesis}
          forbidden={hasEspeak ? undefined : "Install espeak-ng on the dashboard's machine first."}
          overview={overview}
          Dialog={EspeakDialog}
          turnOff={silence}
        />
      </ServiceCard>
    </>
  );
}

export function SpeechPage() {
  const query = useQuery(trpc.speech.get.queryOptions());
  return (
    <Page
      title="Speech"
      description="What turns players' speech into text, and gives NPCs a voice."
    >
      <PageTabs pages={AUTOMATION_PAGES} current="/automation/speech" />
      <PageBody>
        <Loaded query={query}>{(overview) => <Services overview={overview} />}</Loaded>
      </PageBody>
    </Page>
  );
}
