import { createRoot } from 'react-dom/client';
import { followGame, post } from './game';
import { Layers } from './layers/layers';
import { playSounds } from './speech/playback';

// Outside React, so that it works whatever has become of the screens.
window.addEventListener('keydown', ({ key, repeat }) => {
  if (key === 'Escape' && !repeat) void post('escape', {});
});

const root = document.getElementById('root');
if (root) createRoot(root).render(<Layers />);
playSounds();
void followGame();
