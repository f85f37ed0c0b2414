import { FADE_OUT_MS, type ShownScreen, SOUND_SETTINGS_KEY } from '@hotdrop/core/loading-screen';
import { part } from './elements';
import { t } from './game';

const FADE_STEPS = 10;

type Settings = { volume?: number; paused?: boolean };

/** The music, or the background video. `setOn` rejects if the browser wants a click first. */
type Source = { media: HTMLMediaElement; setOn(isOn: boolean): Promise<void> };

function recall(): Settings {
  try {
    const { volume, paused } = JSON.parse(localStorage.getItem(SOUND_SETTINGS_KEY) ?? '{}');
    const isVolume = typeof volume === 'number' && volume >= 0 && volume <= 100;
    return { volume: isVolume ? volume : undefined, paused: paused === true };
  } catch {
    return {};
  }
}

function remember(change: Settings): void {
  localStorage.setItem(SOUND_SETTINGS_KEY, JSON.stringify({ ...recall(), ...change }));
}

/** Skips a track that does not load, and gives up when none does. */
function playlist(tracks: ShownScreen['music']): Source {
  const media = new Audio();
  let isWanted = false;
  let turn = 0;
  let failures = 0;

  function loadNext() {
    const { url = '', title = '' } = tracks[turn++ % tracks.length] ?? {};
    part('track').textContent = title;
    media.src = url;
    // A track that cannot play also raises `error`.
    if (isWanted) media.play().catch(() => undefined);
  }
  media.onended = loadNext;
  media.oncanplay = () => {
    failures = 0;
  };
  media.onerror = () => {
    if (++failures < tracks.length) loadNext();
    else part('sound').hidden = true;
  };
  loadNext();

  return {
    media,
    async setOn(isOn) {
      isWanted = isOn;
      await (isOn ? media.play() : media.pause());
    },
  };
}

/** The picture goes on while its sound is off. */
function soundtrack(media: HTMLVideoElement): Source {
  media.onerror = () => {
    part('sound').hidden = true;
  };
  return {
    media,
    setOn(isOn) {
      media.muted = !isOn;
      return media.play();
    },
  };
}

function sourceOf({ music, videoSound }: ShownScreen): Source | undefined {
  if (music.length > 0) return playlist(music);
  const video = document.querySelector('video');
  return video && videoSound ? soundtrack(video) : undefined;
}

function fadeOut(media: HTMLMediaElement): void {
  const step = media.volume / FADE_STEPS;
  const timer = setInterval(() => {
    media.volume = Math.max(0, media.volume - step);
    if (media.volume === 0) clearInterval(timer);
  }, FADE_OUT_MS / FADE_STEPS);
}

export function playSound(screen: ShownScreen): void {
  const source = sourceOf(screen);
  if (!source) return;
  const { volume = screen.volume, paused = false } = recall();
  const button = part('pause');
  const slider = part<HTMLInputElement>('volume');
  let isPlaying = false;

  const setPlaying = (isOn: boolean) => {
    isPlaying = isOn;
    button.ariaLabel = t(isOn ? 'loading.pause' : 'loading.play');
    button.classList.toggle('playing', isOn);
    source.setOn(isOn).catch(({ name }: Error) => {
      if (isOn && name === 'NotAllowedError') setPlaying(false);
    });
  };
  const setVolume = (percent: number) => {
    source.media.volume = percent / 100;
    slider.valueAsNumber = percent;
    slider.style.setProperty('--level', `${percent}%`);
  };

  button.onclick = () => {
    setPlaying(!isPlaying);
    remember({ paused: !isPlaying });
  };
  slider.ariaLabel = t('loading.volume');
  slider.oninput = () => {
    setVolume(slider.valueAsNumber);
    remember({ volume: slider.valueAsNumber });
  };
  window.addEventListener('fadeout', () => fadeOut(source.media));
  setVolume(volume);
  setPlaying(!paused);
  part('sound').hidden = false;
}
