import { MAX_RECORDING_SECONDS } from '@hotdrop/core/voice';
import { useEffect, useEffectEvent, useState } from 'react';
import { t } from '../game';
import type { LayerProps } from '../layers/layer';
import { Icon } from '../parts/icon';
import { record } from './recorder';

/** Only this opens the microphone, so it is never open without the indicator. */
export function Microphone({ view: { take, isHeld }, act }: LayerProps<'microphone'>) {
  const [startedTake, setStartedTake] = useState<number>();
  const tell = useEffectEvent(act);

  useEffect(() => {
    if (!isHeld) return;
    const holding = new AbortController();
    void record(holding.signal, (report) => {
      if (report.type === 'started') setStartedTake(take);
      tell({ ...report, take });
    });
    return () => holding.abort();
  }, [take, isHeld]);

  const isRecording = startedTake === take;
  return (
    <div className="heard" data-state={isRecording ? 'recording' : 'waiting'} role="status">
      <Icon name="microphone" />
      <div className="words">
        {isRecording ? t('voice.listening') : t('voice.opening')}
        {isRecording && (
          <div className="bar">
            <div className="filling" style={{ animationDuration: `${MAX_RECORDING_SECONDS}s` }} />
          </div>
        )}
      </div>
    </div>
  );
}
