import { MAX_SENTENCE_LENGTH } from '@hotdrop/core/voice';
import { type KeyboardEvent, useState } from 'react';
import { post, t } from '../game';
import type { LayerProps } from '../layers/layer';
import { Action } from '../parts/controls';
import { Icon } from '../parts/icon';

const focus = (input: HTMLInputElement | null) => input?.focus();

export function Talk({ act }: LayerProps<'talk'>) {
  const [text, setText] = useState('');
  const isEmpty = text.trim() === '';

  function sendOnEnter({ key, nativeEvent }: KeyboardEvent) {
    if (key === 'Enter' && !nativeEvent.isComposing && !isEmpty) act({ text });
  }

  return (
    <div className="talk" role="dialog" aria-label={t('voice.talk.title')}>
      <label className="search">
        <Icon name="comment" />
        <input
          ref={focus}
          aria-label={t('voice.talk.prompt')}
          placeholder={t('voice.talk.prompt')}
          maxLength={MAX_SENTENCE_LENGTH}
          spellCheck={false}
          value={text}
          onChange={({ target }) => setText(target.value)}
          onKeyDown={sendOnEnter}
        />
      </label>
      <Action label={t('voice.talk.send')} isOff={isEmpty} onClick={() => act({ text })} />
      <Action label={t('voice.talk.cancel')} isQuiet onClick={() => void post('escape', {})} />
    </div>
  );
}
