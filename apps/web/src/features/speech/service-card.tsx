import type { SpeechService } from '@hotdrop/core/protocol';
import { useMutation } from '@tanstack/react-query';
import { Volume2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../../ui/button';
import { formatNumber } from '../../ui/format';
import { Notice } from '../../ui/notice';
import { Card } from '../../ui/page';
import { TimeAgo } from '../../ui/time';
import { api, type Outputs } from '../api/client';
import { useAction } from '../api/use-action';
import type { Overview } from './service-dialogs';

type TestResult = Outputs['speech']['test'];

const SAMPLE_LABELS = ['Male voice', 'Female voice'];

/** Through Web Audio, as the game plays it. */
async function play(base64: string): Promise<void> {
  const context = new AudioContext();
  try {
    const bytes = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
    const buffer = await context.decodeAudioData(bytes.buffer);
    const source = new AudioBufferSourceNode(context, { buffer });
    source.connect(context.destination);
    source.start();
    await new Promise((resolve) => setTimeout(resolve, buffer.duration * 1000 + 200));
  } finally {
    await context.close();
  }
}

function SampleButton({ audio, label }: { audio: string; label?: string }) {
  return (
    <Button size="small" icon={Volume2} {...useAction(() => play(audio))}>
      {label}
    </Button>
  );
}

function Success({ clips, tookMs }: TestResult) {
  const samples = clips.map(({ audio }, index) => (
    <SampleButton key={SAMPLE_LABELS[index]} audio={audio} label={SAMPLE_LABELS[index]} />
  ));
  return (
    <Notice tone="success" action={samples.length > 0 && samples}>
      It works, and took {formatNumber(tookMs)} ms.
    </Notice>
  );
}

type ServiceCardProps = {
  service: SpeechService;
  title: string;
  overview: Overview;
  /** A row for each way to provide the service. */
  children: ReactNode;
};

export function ServiceCard({ service, title, overview, children }: ServiceCardProps) {
  const test = useMutation({ mutationFn: () => api.speech.test.mutate({ service }) });
  const failure = overview.failures[service];
  const isOff = overview[service].engine === 'off';

  function outcome() {
    if (test.isPending) return undefined;
    if (test.error) return <Notice tone="danger">{test.error.message}</Notice>;
    if (!failure) return test.data?.problem === null && <Success {...test.data} />;
    return (
      <Notice tone="danger">
        It failed <TimeAgo at={failure.at} />. {failure.message}
      </Notice>
    );
  }

  return (
    <Card
      title={title}
      action={
        <Button
          busy={test.isPending}
          forbidden={isOff ? 'Set it up first.' : undefined}
          onClick={() => test.mutate()}
        >
          Test
        </Button>
      }
    >
      <div className="px-4 pt-3 empty:hidden">{outcome()}</div>
      <ul className="divide-y">{children}</ul>
    </Card>
  );
}
