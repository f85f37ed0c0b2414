import type { Mix } from '@hotdrop/core/speaking';
import type { NuiMessage } from '../../shared/nui';
import type { SoundFile, SoundReport } from '../../shared/sounds';
import { post } from '../game';
import { clipSource, type Source, streamSource } from './sources';

/** A new mix is eased into, since a step would click. */
const EASING_SECONDS = 0.04;

type Playing = { source: Source; volume: GainNode; panner: StereoPannerNode };

const playing = new Map<number, Playing>();
let context: AudioContext | undefined;

function report(news: SoundReport): void {
  if (playing.has(news.id)) void post('sound', news);
}

async function play(id: number, file: SoundFile, { gain, pan }: Mix): Promise<void> {
  context ??= new AudioContext();
  const handlers = {
    onEnd: () => report({ id, state: 'ended' }),
    onError: (error: unknown) => report({ id, state: 'failed', error: String(error) }),
  };
  const source =
    'audio' in file
      ? clipSource(context, file.audio, handlers)
      : streamSource(context, file, handlers);
  const volume = new GainNode(context, { gain });
  const panner = new StereoPannerNode(context, { pan });
  source.node.connect(volume).connect(panner).connect(context.destination);
  playing.set(id, { source, volume, panner });
  try {
    await context.resume();
    if (playing.has(id)) report({ id, state: 'started', seconds: await source.start() });
  } catch (error) {
    handlers.onError(error);
  }
}

function remix(id: number, { gain, pan }: Mix): void {
  const sound = playing.get(id);
  if (!sound || !context) {
    void post('sound', { id, state: 'failed', error: 'The page was reloaded' });
    return;
  }
  sound.volume.gain.setTargetAtTime(gain, context.currentTime, EASING_SECONDS);
  sound.panner.pan.setTargetAtTime(pan, context.currentTime, EASING_SECONDS);
}

function stop(id: number): void {
  const sound = playing.get(id);
  playing.delete(id);
  sound?.source.stop();
  sound?.panner.disconnect();
  // A running context keeps an audio thread busy, even in silence.
  if (playing.size === 0) void context?.suspend();
}

/** The client stops every sound that it has started, also one that has ended. */
export function playSounds(): void {
  window.addEventListener('message', ({ data }: MessageEvent<NuiMessage>) => {
    if (data.type !== 'sound') return;
    const { command } = data;
    if (command.do === 'play') void play(command.id, command.file, command.mix);
    else if (command.do === 'mix') remix(command.id, command.mix);
    else stop(command.id);
  });
}
