import type { Progress } from '@hotdrop/core/actions';
import { positionOf } from '../world/sweep';
import { waitUntil } from './waiting';

const LOADING_DEADLINE_MS = 5000;
const BLEND_SPEED = 4;
const UNTIL_STOPPED = -1;
const FLAGS = { looping: 1, upperBody: 16, keepsControl: 32 };

/** What the player's character does and holds during one progress bar. */
export class Pose {
  private readonly ped = PlayerPedId();
  private readonly undo: Array<() => void> = [];
  private hasEnded = false;

  constructor({ animation, scenario, prop, canMove }: Progress) {
    if (animation) this.animate(animation, canMove);
    // A scenario would pull the character out of its seat.
    else if (scenario && !IsPedInAnyVehicle(this.ped, false)) {
      TaskStartScenarioInPlace(this.ped, scenario, UNTIL_STOPPED, true);
      this.undo.push(() => ClearPedTasks(this.ped));
    }
    if (prop) this.hold(prop);
  }

  end(): void {
    this.hasEnded = true;
    for (const step of this.undo.splice(0).reverse()) step();
  }

  private animate(
    { dictionary, clip }: NonNullable<Progress['animation']>,
    canMove: boolean,
  ): void {
    const { ped } = this;
    const keepsLegs = canMove || IsPedInAnyVehicle(ped, false);
    const flags = FLAGS.looping | (keepsLegs ? FLAGS.upperBody | FLAGS.keepsControl : 0);
    RequestAnimDict(dictionary);
    this.undo.push(() => RemoveAnimDict(dictionary));
    const play = () => {
      const speeds = [BLEND_SPEED, BLEND_SPEED] as const;
      TaskPlayAnim(ped, dictionary, clip, ...speeds, UNTIL_STOPPED, flags, 0, false, false, false);
      this.undo.push(() => StopAnimTask(ped, dictionary, clip, BLEND_SPEED));
    };
    this.onceLoaded(`animation "${dictionary}"`, () => HasAnimDictLoaded(dictionary), play);
  }

  private hold({ model: name, bone, offset, rotation }: NonNullable<Progress['prop']>): void {
    const { ped } = this;
    const model = GetHashKey(name);
    if (!IsModelInCdimage(model)) {
      console.warn(`A progress bar's prop "${name}" is not a model in this game.`);
      return;
    }
    RequestModel(model);
    this.undo.push(() => SetModelAsNoLongerNeeded(model));
    const attach = () => {
      const { x, y, z } = positionOf(ped);
      // Local, since entity lockdown refuses a networked one, and a crash would leave it behind.
      const prop = CreateObject(model, x, y, z, false, false, false);
      if (!prop) return;
      this.undo.push(() => DeleteEntity(prop));
      const at = [offset.x, offset.y, offset.z, rotation.x, rotation.y, rotation.z] as const;
      const index = GetPedBoneIndex(ped, bone);
      AttachEntityToEntity(prop, ped, index, ...at, true, true, false, true, 0, true);
    };
    this.onceLoaded(`prop "${name}"`, () => HasModelLoaded(model), attach);
  }

  private onceLoaded(what: string, hasLoaded: () => boolean, use: () => void): void {
    waitUntil(() => this.hasEnded || hasLoaded(), LOADING_DEADLINE_MS)
      .then((isInTime) => {
        if (!isInTime) throw new Error('it did not load in 5 seconds');
        if (!this.hasEnded) use();
      })
      .catch((error) => console.warn(`A progress bar goes without its ${what}: ${error.message}`));
  }
}
