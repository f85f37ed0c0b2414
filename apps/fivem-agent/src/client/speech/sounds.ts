import { type Acoustics, type Listener, type Mix, mixOf } from '@hotdrop/core/speaking';
import type { Position } from '@hotdrop/core/world';
import type { NuiMessage } from '../../shared/nui';
import type { SoundCommand, SoundFile, SoundReport } from '../../shared/sounds';
import type { Nui } from '../nui/nui';
import { answer } from '../nui/page';
import { positionOf } from '../world/sweep';

const FOLLOW_MS = 50;
const START_DEADLINE_MS = 10_000;
const END_GRACE_MS = 10_000;

export type Sound = {
  file: SoundFile;
  acoustics: Acoustics;
  /** Absent for a sound that is nowhere. Undefined from it ends the sound. */
  locate?(): Position | undefined;
  onStart(): void;
  /** Not called for a sound that was stopped. */
  onEnd(error?: string): void;
};

type Playing = Sound & { mix: Mix; deadline?: ReturnType<typeof setTimeout> };

function send(command: SoundCommand): void {
  SendNuiMessage(JSON.stringify({ type: 'sound', command } satisfies NuiMessage));
}

function listenerNow(): Listener {
  const [x = 0, y = 0, z = 0] = GetFinalRenderedCamCoord();
  const [, , yaw = 0] = GetFinalRenderedCamRot(2);
  return { position: positionOf(PlayerPedId()), camera: { x, y, z }, yaw };
}

/** What the page plays. The camera is followed only while a sound that has a place is playing. */
export class Sounds {
  private readonly playing = new Map<number, Playing>();
  private following: ReturnType<typeof setInterval> | undefined;
  private lastId = 0;

  constructor(private readonly nui: Nui) {
    answer('sound', (report) => this.hear(report));
  }

  /** Gives a function that stops it. No handler is called before this has returned. */
  play(sound: Sound): () => void {
    const id = ++this.lastId;
    const source = sound.locate?.();
    const mix = mixOf(sound.acoustics, source && { source, listener: listenerNow() });
    this.playing.set(id, { ...sound, mix });
    if (this.nui.isLoaded) {
      send({ do: 'play', id, file: sound.file, mix });
      this.endAfter(id, START_DEADLINE_MS, 'It did not start in 10 seconds');
    } else this.endAfter(id, 0, 'The page has not loaded');
    this.updateFollowing();
    return () => this.stop(id);
  }

  private hear(report: SoundReport): void {
    const { id } = report;
    const sound = this.playing.get(id);
    if (!sound) return;
    if (report.state !== 'started') {
      this.end(id, report.state === 'failed' ? report.error : undefined);
      return;
    }
    if (sound.deadline) clearTimeout(sound.deadline);
    if (report.seconds !== null) this.endAfter(id, report.seconds * 1000 + END_GRACE_MS);
    sound.onStart();
  }

  private endAfter(id: number, ms: number, error?: string): void {
    const sound = this.playing.get(id);
    if (sound) sound.deadline = setTimeout(() => this.end(id, error), ms);
  }

  private end(id: number, error?: string): void {
    const sound = this.playing.get(id);
    this.stop(id);
    sound?.onEnd(error);
  }

  private stop(id: number): void {
    const deadline = this.playing.get(id)?.deadline;
    if (deadline) clearTimeout(deadline);
    if (this.playing.delete(id) && this.nui.isLoaded) send({ do: 'stop', id });
    this.updateFollowing();
  }

  private updateFollowing(): void {
    if ([...this.playing.values()].some(({ locate }) => locate)) {
      this.following ??= setInterval(() => this.follow(), FOLLOW_MS);
    } else if (this.following) {
      clearInterval(this.following);
      this.following = undefined;
    }
  }

  private follow(): void {
    const listener = listenerNow();
    for (const [id, sound] of this.playing) {
      if (!sound.locate) continue;
      const source = sound.locate();
      if (!source) {
        this.end(id);
        continue;
      }
      const mix = mixOf(sound.acoustics, { source, listener });
      if (mix.gain !== sound.mix.gain || mix.pan !== sound.mix.pan) send({ do: 'mix', id, mix });
      sound.mix = mix;
    }
  }
}
