import { TALK_COMMAND } from '@hotdrop/core/voice';
import { t } from '../../shared/locale';
import { pushToTalkKey, VOICE_KEY_CONVAR } from '../../shared/voice-input';
import type { Client } from '../client';
import { bindKey } from '../key-mapping';
import type { Page } from '../nui/page';
import { Caption } from './caption';
import { registerVoiceExports } from './exports';
import { ScriptMatching } from './matching';
import { PushToTalk } from './push-to-talk';
import { VoiceRegistry } from './registry';
import { Sentences } from './sentences';

const TYPED_CONFIDENCE = 1;

/** The game keeps a command's binding for good, so each key has a command of its own. */
function offerPushToTalk(pushToTalk: PushToTalk, isWanted: () => boolean): void {
  const mapped = new Set<string>();

  function map(): void {
    const key = pushToTalkKey();
    if (!key || mapped.has(key)) return;
    mapped.add(key);
    const command = `hotdrop_voice_${key.toLowerCase()}`;
    const press = () => pushToTalkKey() === key && isWanted() && pushToTalk.press();
    RegisterCommand(`+${command}`, press, false);
    RegisterCommand(`-${command}`, () => pushToTalk.release(), false);
    bindKey(`+${command}`, t('voice.key.speak'), key);
  }

  map();
  AddConvarChangeListener(VOICE_KEY_CONVAR, map);
}

function offerTyping(page: Page, sentences: Sentences): void {
  function onAction({ text }: { text: string }): void {
    page.show('talk', null);
    sentences.hear(text, TYPED_CONFIDENCE);
  }

  function talk(_source: number, words: string[]): void {
    if (words.length > 0) sentences.hear(words.join(' '), TYPED_CONFIDENCE);
    else if (!IsPauseMenuActive()) page.show('talk', {}, { takesFocus: true, onAction });
  }

  RegisterCommand(TALK_COMMAND, talk, false);
  RegisterKeyMapping(TALK_COMMAND, t('voice.key.type'), 'keyboard', '');
  // Not /say, which is the chat's.
  const shortName = GetConvar('hotdrop_talk_command', 'talk');
  if (shortName) RegisterCommand(shortName, talk, false);
}

/** There is no key and no command until there is something to say to. */
export function startVoice(client: Client): void {
  const { content, provider, nui } = client;
  const matching = new ScriptMatching(content, () => registry.stack);
  const registry = new VoiceRegistry(() => {
    matching.forget();
    offerInput();
  });
  const isWanted = () => !registry.isEmpty || content.all('voice').size > 0;
  let isOffered = false;

  function offerInput(): void {
    if (isOffered || !isWanted()) return;
    isOffered = true;
    const caption = new Caption(nui.page);
    const sentences = new Sentences(client, { registry, matching, caption });
    offerPushToTalk(new PushToTalk(client, sentences, caption), isWanted);
    offerTyping(nui.page, sentences);
  }

  content.onChange('voice', offerInput);
  registerVoiceExports(provider, registry);
}
