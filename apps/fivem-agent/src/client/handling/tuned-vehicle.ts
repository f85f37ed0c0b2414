import { type HandlingSetting, type HandlingView, settingsOf } from '@hotdrop/core/handling';

/** The game keeps 32 bits, and converts some units on the way in and out. */
const FLOAT_TOLERANCE = 1e-6;
const NO_TOP_SPEED_MODIFIER = -1;

function isSame({ isFloat, value }: HandlingSetting, other: number): boolean {
  return Math.abs(value - other) <= (isFloat ? Math.abs(value) * FLOAT_TOLERANCE : 0);
}

const idOf = ({ section, name }: HandlingSetting) => `${section}.${name}`;

/** A vehicle, and what Hotdrop has changed of its handling. */
export class TunedVehicle {
  private view: HandlingView | undefined;
  private wanted = new Map<string, HandlingSetting>();
  private readonly originals = new Map<string, HandlingSetting>();

  constructor(
    private readonly handle: number,
    readonly nameHash: number,
  ) {}

  /**
   * Touches only what differs from the view before, so that other scripts' tuning of the rest
   * stays. Without a view, the vehicle gets its own values back.
   */
  follow(view: HandlingView | undefined): void {
    if (view === this.view) return;
    const before = this.wanted;
    this.view = view;
    this.wanted = new Map((view ? settingsOf(view) : []).map((each) => [idOf(each), each]));
    let hasChanged = false;

    for (const [id, original] of this.originals) {
      if (this.wanted.has(id)) continue;
      this.write(original);
      this.originals.delete(id);
      hasChanged = true;
    }
    for (const [id, setting] of this.wanted) {
      if (before.get(id)?.value === setting.value) continue;
      const current = this.read(setting);
      if (isSame(setting, current)) continue;
      if (!this.originals.has(id)) this.originals.set(id, { ...setting, value: current });
      this.write(setting);
      hasChanged = true;
    }
    if (hasChanged) this.setUpTransmission();
  }

  private read({ section, name, isFloat }: HandlingSetting): number {
    return (isFloat ? GetVehicleHandlingFloat : GetVehicleHandlingInt)(this.handle, section, name);
  }

  private write({ section, name, isFloat, value }: HandlingSetting): void {
    (isFloat ? SetVehicleHandlingFloat : SetVehicleHandlingInt)(this.handle, section, name, value);
  }

  /** Only this native makes the game read force, top speed, gears and drag again. */
  private setUpTransmission(): void {
    const percent = GetVehicleTopSpeedModifier(this.handle);
    ModifyVehicleTopSpeed(this.handle, percent === NO_TOP_SPEED_MODIFIER ? 0 : percent);
  }
}
