import type { Prize, Reel } from '@hotdrop/core/loot';
import { type CSSProperties, useEffect, useRef, useState } from 'react';
import { SPIN_MS, type SpinPhase } from '../../shared/lootbox-view';
import { post, t } from '../game';
import { useKey } from '../inventory/use-key';
import { Action } from '../parts/controls';
import { Icon } from '../parts/icon';
import { amountOf, PrizeCard, tinted } from './prize';

/** How far from the winner's middle the reel may stop, in cells. */
const LEEWAY = 0.35;

const STATUS = {
  spinning: { icon: 'hourglass-half', text: 'lootbox.opening' },
  stopped: { icon: 'hourglass-half', text: 'lootbox.collecting' },
  received: { icon: 'circle-check', text: 'lootbox.received' },
  waiting: { icon: 'clock', text: 'lootbox.waiting' },
} as const;

function Strip({ reel, isSpinning }: { reel: Reel; isSpinning: boolean }) {
  const [offset] = useState(() => (Math.random() * 2 - 1) * LEEWAY);
  const motion = { '--stop': reel.stopsAt + offset, animationDuration: `${SPIN_MS}ms` };
  const cells = reel.strip.map((face, place) => ({ place, prize: reel.faces[face] }));
  return (
    <div className="reel" aria-hidden>
      <ol style={motion as CSSProperties}>
        {cells.map(({ place, prize }) => {
          const isWinner = !isSpinning && place === reel.stopsAt;
          return prize && <PrizeCard key={place} box={reel} prize={prize} isWinner={isWinner} />;
        })}
      </ol>
    </div>
  );
}

const describe = (prize: Prize) => `${amountOf(prize)} ${prize.label}`.trim();

function Winnings({ reel }: { reel: Reel }) {
  const [best, ...others] = reel.won.flatMap(({ face, count }) => {
    const prize = reel.faces[face];
    return prize ? [{ ...prize, face, min: count, max: count }] : [];
  });
  if (!best) return <h2>{t('lootbox.empty')}</h2>;
  return (
    <>
      <span className="tier-name">{reel.tiers[best.tier]?.label}</span>
      <h2>{describe(best)}</h2>
      {others.length > 0 && (
        <ul>
          {others.map((prize) => (
            <li key={prize.face} style={tinted(reel, prize.tier)}>
              {describe(prize)}
            </li>
          ))}
        </ul>
      )}
    </>
  );
}

type Props = { reel: Reel; phase: SpinPhase; onPreview(): void };

export function Spin({ reel, phase, onPreview }: Props) {
  const isSpinning = phase === 'spinning';
  const buttons = useRef<HTMLDivElement>(null);
  const bestTier = reel.faces[reel.strip[reel.stopsAt] ?? 0]?.tier ?? 0;
  const { icon, text } = STATUS[phase];

  useKey(({ key }) => isSpinning && key === 'Escape');
  useEffect(() => {
    if (!isSpinning) buttons.current?.querySelector<HTMLElement>('button:last-child')?.focus();
  }, [isSpinning]);

  return (
    <div className="backdrop">
      <section
        className="spin"
        role="dialog"
        aria-label={reel.label}
        data-phase={phase}
        style={isSpinning ? undefined : tinted(reel, bestTier)}
      >
        <h1>{reel.label}</h1>
        <Strip reel={reel} isSpinning={isSpinning} />
        <div className="winnings">{!isSpinning && <Winnings reel={reel} />}</div>
        <footer>
          <p role="status" className="notice">
            {(isSpinning || reel.won.length > 0) && (
              <>
                <Icon name={icon} />
                {t(text)}
              </>
            )}
          </p>
          <div ref={buttons}>
            <Action label={t('lootbox.contents')} isQuiet isOff={isSpinning} onClick={onPreview} />
            <Action
              label={t('lootbox.done')}
              isOff={isSpinning}
              onClick={() => void post('escape', {})}
            />
          </div>
        </footer>
      </section>
    </div>
  );
}
