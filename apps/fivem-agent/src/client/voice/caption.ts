import type { ListeningError } from '@hotdrop/core/voice';
import { t } from '../../shared/locale';
import type { HeardView } from '../../shared/voice-input-view';
import type { Page } from '../nui/page';
import { announce } from './events';

const SHOWN_MS = 5000;

/** Tells the player what became of their sentence. */
export class Caption {
  private hiding: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly page: Page) {}

  show(view: HeardView | null): void {
    if (this.hiding) clearTimeout(this.hiding);
    this.page.show('heard', view);
    const isFinal = view && view.state !== 'waiting';
    this.hiding = isFinal ? setTimeout(() => this.show(null), SHOWN_MS) : undefined;
  }

  /** Scripts hear of it too. */
  fail(error: ListeningError, sentence?: string): void {
    const note = t(`voice.error.${error}`);
    this.show({ state: 'failed', sentence, note });
    announce('error', error, note);
  }
}
