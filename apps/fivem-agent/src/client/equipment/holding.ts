import type { Frames } from '../world/frames';
import { LentWeapon } from './lent-weapon';

const BLEND_SPEED = 4;
/** Looping, on the upper body, and leaving the player in control. */
const FLAGS = 1 | 16 | 32;
const ANY_TASK = 3;
const LOADING_DEADLINE_MS = 5000;

export type Manner = { animation?: string; fakeWeapon?: string };

/** How the player holds a prop: an animation, and an unseen weapon that makes the ped aim it. */
export class Holding {
  private clip: { dictionary: string; name: string; giveUpAt: number } | undefined;
  private readonly fake: LentWeapon | undefined;

  constructor(
    private readonly frames: Frames,
    { animation, fakeWeapon }: Manner,
  ) {
    // A dictionary's own name has @ in it too.
    const [, dictionary, name] = /^(.+)@([^@]+)$/.exec(animation ?? '') ?? [];
    if (dictionary && name) {
      this.clip = { dictionary, name, giveUpAt: GetGameTimer() + LOADING_DEADLINE_MS };
      RequestAnimDict(dictionary);
    } else if (animation) console.warn(`The animation "${animation}" is not dictionary@clip.`);

    if (fakeWeapon && IsWeaponValid(GetHashKey(fakeWeapon))) this.fake = new LentWeapon(fakeWeapon);
    else if (fakeWeapon) console.warn(`"${fakeWeapon}" is not a weapon in this game.`);
    frames.set(this.frame, this.fake !== undefined);
  }

  keep(mayAnimate: boolean): void {
    const ped = PlayerPedId();
    if (IsEntityDead(ped)) return;
    if (this.fake && !this.fake.isOnPed) {
      this.fake.give();
      this.fake.draw();
    }
    if (mayAnimate && !IsPedInAnyVehicle(ped, false)) this.animate(ped);
  }

  end(): void {
    this.frames.set(this.frame, false);
    // A weapon that the player had anyway stays in their hand.
    if (this.isFakeDrawn) SetPedCurrentWeaponVisible(PlayerPedId(), true, false, false, false);
    this.fake?.takeBack();
    this.dropClip();
  }

  private get isFakeDrawn(): boolean {
    return GetSelectedPedWeapon(PlayerPedId()) === this.fake?.hash;
  }

  private readonly frame = (): void => {
    if (!this.isFakeDrawn) return;
    SetPedCurrentWeaponVisible(PlayerPedId(), false, false, false, false);
    DisablePlayerFiring(PlayerId(), true);
  };

  private animate(ped: number): void {
    if (!this.clip) return;
    const { dictionary, name, giveUpAt } = this.clip;
    if (HasAnimDictLoaded(dictionary)) {
      this.clip.giveUpAt = Infinity;
      if (IsEntityPlayingAnim(ped, dictionary, name, ANY_TASK)) return;
      const speeds = [BLEND_SPEED, BLEND_SPEED] as const;
      TaskPlayAnim(ped, dictionary, name, ...speeds, -1, FLAGS, 0, false, false, false);
    } else if (GetGameTimer() < giveUpAt) RequestAnimDict(dictionary);
    else {
      console.warn(`The animation dictionary "${dictionary}" did not load in 5 seconds.`);
      this.dropClip();
    }
  }

  private dropClip(): void {
    if (!this.clip) return;
    StopAnimTask(PlayerPedId(), this.clip.dictionary, this.clip.name, BLEND_SPEED);
    RemoveAnimDict(this.clip.dictionary);
    this.clip = undefined;
  }
}
