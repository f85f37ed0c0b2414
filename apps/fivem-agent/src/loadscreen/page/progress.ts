import {
  FADE_OUT_MS,
  followLoading,
  type LoadingProgress,
  NO_PROGRESS,
} from '@hotdrop/core/loading-screen';
import { part } from './elements';
import { t } from './game';

function draw({ fraction, stage, detail }: LoadingProgress): void {
  const percent = Math.floor(fraction * 100);
  part('stage').textContent = t(`loading.stage.${stage}`);
  part('detail').textContent = detail;
  part('percent').textContent = t('format.percent', { amount: percent });
  part('progress').ariaValueNow = String(percent);
  part('fill').style.transform = `scaleX(${fraction})`;
}

/** Follows the game, and fades the page out at the end. */
export function showProgress(): void {
  let progress = NO_PROGRESS;
  let frame = 0;
  window.addEventListener('message', ({ data }) => {
    const before = progress;
    progress = followLoading(before, data);
    if (progress === before) return;
    // The game sends thousands of messages, in bursts.
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(() => draw(progress));
    if (progress.stage !== 'done') return;
    document.body.animate({ opacity: 0 }, { duration: FADE_OUT_MS, fill: 'forwards' });
    window.dispatchEvent(new Event('fadeout'));
  });
  draw(progress);
}
