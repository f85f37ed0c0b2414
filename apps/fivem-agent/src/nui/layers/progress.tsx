import { useEffect } from 'react';
import { t } from '../game';
import type { LayerProps } from './layer';

export function Progress({ view, act }: LayerProps<'progress'>) {
  const { label, seconds, canCancel, run } = view;

  useEffect(() => {
    function cancel({ code, repeat, target }: KeyboardEvent) {
      const isTyping = target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement;
      if (canCancel && code === 'KeyX' && !repeat && !isTyping) act('cancel');
    }
    window.addEventListener('keydown', cancel);
    return () => window.removeEventListener('keydown', cancel);
  }, [canCancel, act]);

  return (
    <div className="progress">
      <div className="progress-words">
        <span>{label}</span>
        {canCancel && (
          <button type="button" className="hint" onClick={() => act('cancel')}>
            <kbd>{t('keys.cancel')}</kbd> {t('progress.cancel')}
          </button>
        )}
      </div>
      <div className="bar" role="progressbar" aria-label={label}>
        <div key={run} className="filling" style={{ animationDuration: `${seconds}s` }} />
      </div>
    </div>
  );
}
