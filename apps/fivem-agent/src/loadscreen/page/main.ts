import type { ShownScreen } from '@hotdrop/core/loading-screen';
import { part } from './elements';
import { content } from './game';
import { showBackground, showLogo } from './media';
import { showProgress } from './progress';
import { playSound } from './sound';
import { showCards, showGreeting, showLinks, showTips } from './words';

function applyTheme(): void {
  for (const [name, value] of Object.entries(content?.theme ?? {})) {
    document.documentElement.style.setProperty(name, value);
  }
}

function arrange({ layout, showDetail }: ShownScreen): void {
  part('screen').dataset.layout = layout;
  part('detail').hidden = !showDetail;
}

/** The two resources are updated apart, so content may not be what a part expects. */
function attempt(draw: () => void): void {
  try {
    draw();
  } catch (error) {
    console.error('A part of the loading screen failed:', error);
  }
}

const screen = content?.screen;
attempt(showProgress);
attempt(applyTheme);
attempt(() => showGreeting(screen));
if (screen) {
  const parts = [arrange, showBackground, showLogo, showLinks, showCards, showTips, playSound];
  for (const draw of parts) attempt(() => draw(screen));
}
