import { modelHash } from '../../shared/model-hash';

const LOAD_DEADLINE_MS = 5000;

/** The models that one feature's objects are waiting for. */
export class ObjectModels {
  private readonly requestedAt = new Map<number, number>();
  private readonly awaited = new Set<number>();
  private readonly unloadable = new Set<number>();

  /** The first of these that the game can load, once it has. Ask again until then. */
  load(...names: string[]): number | undefined {
    const model = names
      .map(modelHash)
      .find((each) => IsModelInCdimage(each) && !this.unloadable.has(each));
    if (model === undefined) return undefined;
    const since = this.requestedAt.get(model) ?? GetGameTimer();
    this.requestedAt.set(model, since);
    RequestModel(model);
    if (HasModelLoaded(model)) return model;
    // The last resort is waited for however long it takes.
    const isLastResort = model === modelHash(names[names.length - 1] ?? '');
    if (!isLastResort && GetGameTimer() - since > LOAD_DEADLINE_MS) this.unloadable.add(model);
    this.awaited.add(model);
    return undefined;
  }

  /** Lets go of those that nobody has waited for since the last call. */
  releaseRest(): void {
    for (const model of this.requestedAt.keys()) {
      if (this.awaited.has(model)) continue;
      SetModelAsNoLongerNeeded(model);
      this.requestedAt.delete(model);
    }
    this.awaited.clear();
  }
}
