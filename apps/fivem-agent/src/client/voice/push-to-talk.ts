import {
  MAX_RECORDING_LENGTH,
  MAX_RECORDING_SECONDS,
  type RecordingAnswer,
} from '@hotdrop/core/voice';
import { t } from '../../shared/locale';
import { NET_EVENTS } from '../../shared/net-events';
import type { MicrophoneAction } from '../../shared/voice-input-view';
import type { Client } from '../client';
import type { Page } from '../nui/page';
import { Awaited } from './awaited';
import type { Caption } from './caption';
import { announce } from './events';
import type { Sentences } from './sentences';

const PAGE_DEADLINE_MS = 10_000;
// Longer than the upload and the server's own deadline together.
const TRANSCRIPT_DEADLINE_MS = 30_000;
// Speech models make words up for a mere click.
const SHORTEST_MS = 300;
// 47 packets a second, of the 75 that FiveM lets through.
const UPLOAD_BYTES_PER_SECOND = 48_000;

type Take = { id: number; isHeld: boolean; startedAt?: number };

/** Records while the key is held, and has the server turn that into a sentence. */
export class PushToTalk {
  private readonly page: Page;
  private readonly transcripts = new Awaited<RecordingAnswer>(TRANSCRIPT_DEADLINE_MS);
  private take: Take | undefined;
  private takes = 0;
  private deadline: ReturnType<typeof setTimeout> | undefined;

  constructor(
    { nui, messages }: Client,
    private readonly sentences: Sentences,
    private readonly caption: Caption,
  ) {
    this.page = nui.page;
    messages.on('transcript', (id, answer) => this.transcripts.settle(id, answer));
  }

  press(): void {
    if (this.take || IsNuiFocused() || IsPauseMenuActive()) return;
    if (this.transcripts.isWaiting) {
      this.caption.show({ state: 'waiting', note: t('voice.stillWorking') });
      return;
    }
    this.caption.show(null);
    this.show({ id: ++this.takes, isHeld: true });
  }

  release(): void {
    const { take } = this;
    if (!take?.isHeld) return;
    const heldMs = take.startedAt === undefined ? 0 : GetGameTimer() - take.startedAt;
    if (heldMs >= SHORTEST_MS) {
      this.show({ ...take, isHeld: false });
      return;
    }
    this.end();
    this.caption.show({ state: 'unmatched', note: t('voice.holdKey') });
  }

  private show(take: Take): void {
    this.take = take;
    this.setDeadline(PAGE_DEADLINE_MS, () => this.fail('The page did not answer'));
    this.page.show(
      'microphone',
      { take: take.id, isHeld: take.isHeld },
      { onAction: (action) => this.follow(action), onClose: () => this.fail('The page failed') },
    );
  }

  private follow(action: MicrophoneAction): void {
    const { take } = this;
    if (take?.id !== action.take) return;
    if (action.type === 'started') this.start(take);
    else if (action.type === 'recorded') this.upload(action.audio);
    else this.fail(action.reason);
  }

  private start(take: Take): void {
    take.startedAt = GetGameTimer();
    this.setDeadline(MAX_RECORDING_SECONDS * 1000, () => this.release());
    announce('recordingStarted');
  }

  private upload(audio: string): void {
    this.end();
    if (audio.length > MAX_RECORDING_LENGTH) {
      this.caption.fail('invalid_audio');
      return;
    }
    this.caption.show({ state: 'waiting', note: t('voice.working') });
    const id = this.transcripts.expect((answer = { error: 'timeout' }) => {
      if ('error' in answer) this.caption.fail(answer.error);
      else this.sentences.hear(answer.text, answer.confidence);
    });
    TriggerLatentServerEvent(NET_EVENTS.recording, UPLOAD_BYTES_PER_SECOND, id, audio);
  }

  private fail(reason: string): void {
    this.end();
    console.warn(`The microphone could not be used: ${reason}`);
    this.caption.fail('microphone_unavailable');
  }

  private end(): void {
    const wasRecording = this.take?.startedAt !== undefined;
    this.take = undefined;
    if (this.deadline) clearTimeout(this.deadline);
    this.page.show('microphone', null);
    if (wasRecording) announce('recordingStopped');
  }

  private setDeadline(ms: number, onDue: () => void): void {
    if (this.deadline) clearTimeout(this.deadline);
    this.deadline = setTimeout(onDue, ms);
  }
}
