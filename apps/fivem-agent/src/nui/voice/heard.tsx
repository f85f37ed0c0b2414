import type { HeardView } from '../../shared/voice-input-view';
import type { LayerProps } from '../layers/layer';
import { Icon } from '../parts/icon';

const ICONS: Record<HeardView['state'], string> = {
  waiting: 'ellipsis',
  matched: 'check',
  unmatched: 'question',
  failed: 'triangle-exclamation',
};

export function Heard({ view: { state, sentence, note } }: LayerProps<'heard'>) {
  return (
    <div className="heard" data-state={state} role="status">
      <Icon name={ICONS[state]} />
      <div className="words">
        {sentence && <q>{sentence}</q>}
        {note && (sentence ? <small>{note}</small> : note)}
      </div>
    </div>
  );
}
