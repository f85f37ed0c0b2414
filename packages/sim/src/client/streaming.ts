import type { EntityKind } from '../engine/entities';
import type { TickLoop } from '../engine/tick-loop';
import { joaat } from '../support/joaat';

export interface ModelOptions {
  /** Names or hashes that the game does not have. Every other model exists, and is a ped. */
  invalidModels?: readonly (string | number)[];
  /** Models that exist but never finish loading. */
  neverLoadingModels?: readonly (string | number)[];
  /** Models that exist but are not peds. */
  vehicleModels?: readonly (string | number)[];
  objectModels?: readonly (string | number)[];
  /** By model, for vehicles whose handling has another name, as vehicles.meta allows. */
  handlingNames?: Readonly<Record<string, string>>;
  /** `mp_f_freemode_01` by default. */
  femaleModels?: readonly (string | number)[];
}

const FRAMES_TO_LOAD = 3;

/** Assets that have to be requested, and arrive some frames later. */
export class AssetLoader<Key> {
  private readonly requests = new Map<Key, { loaded: boolean }>();

  constructor(
    private readonly loop: TickLoop,
    private readonly neverLoads: (key: Key) => boolean = () => false,
  ) {}

  /** Requested and not yet released. */
  get held(): Key[] {
    return [...this.requests.keys()];
  }

  request(key: Key): void {
    if (this.requests.has(key)) return;
    const request = { loaded: false };
    this.requests.set(key, request);
    const advance = (framesLeft: number) => {
      if (framesLeft === 0) request.loaded = true;
      else this.loop.soon(() => advance(framesLeft - 1));
    };
    if (!this.neverLoads(key)) advance(FRAMES_TO_LOAD);
  }

  hasLoaded(key: Key): boolean {
    return this.requests.get(key)?.loaded ?? false;
  }

  release(key: Key): void {
    this.requests.delete(key);
  }
}

/** Which models the game has. The simulator ships no list of them, so tests name the exceptions. */
export class ModelCatalogue {
  constructor(private readonly options: ModelOptions) {}

  exists(model: number): boolean {
    return model !== 0 && !lists(this.options.invalidModels, model);
  }

  neverLoads(model: number): boolean {
    return !this.exists(model) || lists(this.options.neverLoadingModels, model);
  }

  isVehicle(model: number): boolean {
    return lists(this.options.vehicleModels, model);
  }

  handlingName(model: number): number {
    const names = Object.entries(this.options.handlingNames ?? {});
    const name = names.find(([each]) => joaat(each) === model)?.[1];
    return name === undefined ? model : joaat(name);
  }

  isFemale(model: number): boolean {
    return lists(this.options.femaleModels ?? ['mp_f_freemode_01'], model);
  }

  kindOf(model: number): EntityKind {
    if (this.isVehicle(model)) return 'vehicle';
    return this.isPed(model) ? 'ped' : 'object';
  }

  isPed(model: number): boolean {
    const isObject = lists(this.options.objectModels, model);
    return this.exists(model) && !this.isVehicle(model) && !isObject;
  }
}

function lists(models: readonly (string | number)[] = [], hash: number): boolean {
  return models.some((model) => (typeof model === 'string' ? joaat(model) : model | 0) === hash);
}
