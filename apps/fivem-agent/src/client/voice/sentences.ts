import { type Heard, MAX_SENTENCE_LENGTH, type VoiceMatch } from '@hotdrop/core/voice';
import { t } from '../../shared/locale';
import { NET_EVENTS } from '../../shared/net-events';
import type { Client } from '../client';
import { Awaited } from './awaited';
import type { Caption } from './caption';
import { announce } from './events';
import type { ScriptMatch, ScriptMatching } from './matching';
import type { VoiceRegistry } from './registry';

const ANSWER_DEADLINE_MS = 10_000;
// Within the server's own limit, beyond which it would not answer at all.
const MOST_QUESTIONS = { count: 5, withinMs: 5000 };

type Said = { transcript: string; confidence: number };
type Parts = { registry: VoiceRegistry; matching: ScriptMatching; caption: Caption };

function publishedDefinition({ id, label, phrase }: NonNullable<Heard['match']>) {
  return { name: id, label, phrases: [phrase], published: true };
}

/** Takes a sentence, spoken or typed, to staff's phrases or to a script's action. */
export class Sentences {
  private readonly answers = new Awaited<Heard>(ANSWER_DEADLINE_MS);
  private askedAt: number[] = [];

  constructor(
    private readonly client: Client,
    private readonly parts: Parts,
  ) {
    client.messages.on('heard', (heard) => this.answers.settle(heard.id, heard));
  }

  hear(text: string, confidence: number): void {
    const transcript = text.trim();
    if (!transcript) {
      this.parts.caption.show({ state: 'unmatched', note: t('voice.silence') });
      return;
    }
    emit('voicesdk:onTranscript', transcript, confidence);
    const said = { transcript, confidence };
    const own = this.parts.matching.best(transcript);
    if (!this.isForServer(transcript)) this.runOwn(said, own);
    else if (this.takeTurn()) this.askServer(said, own);
    else this.parts.caption.fail('rate_limited', transcript);
  }

  private isForServer(sentence: string): boolean {
    const { content, own } = this.client;
    const hasCharacter = own.state.characterId !== '';
    return hasCharacter && content.all('voice').size > 0 && sentence.length <= MAX_SENTENCE_LENGTH;
  }

  private takeTurn(): boolean {
    const now = GetGameTimer();
    this.askedAt = this.askedAt.filter((at) => now - at < MOST_QUESTIONS.withinMs);
    if (this.askedAt.length >= MOST_QUESTIONS.count) return false;
    this.askedAt.push(now);
    return true;
  }

  private askServer(said: Said, own: ScriptMatch | undefined): void {
    const { caption } = this.parts;
    caption.show({ state: 'waiting', sentence: said.transcript });
    const id = this.answers.expect((heard) => {
      // The server may have acted on it, so the script's action must not run as well.
      if (!heard) caption.fail('timeout', said.transcript);
      else if (heard.match) this.conclude(said, heard.match, publishedDefinition(heard.match));
      else this.runOwn(said, own);
    });
    emitNet(NET_EVENTS.say, id, said.transcript, own?.score ?? 0);
  }

  private runOwn(said: Said, own: ScriptMatch | undefined): void {
    // It may have gone while the server was asked.
    if (!own || !this.parts.registry.isEnabled(own.action)) {
      this.leaveUnmatched(said);
      return;
    }
    const { action, phrase, score, tier, values } = own;
    action.run({ ...said, name: action.name, phrase, score, tier, extractedVariables: values });
    this.conclude(said, own, action.definition);
  }

  private conclude({ transcript, confidence }: Said, match: VoiceMatch, definition: unknown): void {
    const { id, score, tier, values } = match;
    this.parts.caption.show({ state: 'matched', sentence: transcript });
    announce('command:executed', id, definition, score, tier, transcript, confidence, values);
  }

  private leaveUnmatched(said: Said): void {
    const { registry, caption } = this.parts;
    const sentence = said.transcript.slice(0, MAX_SENTENCE_LENGTH);
    caption.show({ state: 'unmatched', sentence, note: t('voice.noMatch') });
    announce('noMatch', { ...said, enabledGroups: registry.enabledGroups });
  }
}
