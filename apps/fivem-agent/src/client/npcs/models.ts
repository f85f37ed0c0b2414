const DEADLINE_MS = 5000;

export type ModelState = 'loaded' | 'loading' | 'unknown' | 'timeout';

/** The ped models that are being loaded. Several NPCs may wait for one. */
export class PedModels {
  private readonly requestedAt = new Map<number, number>();
  private readonly needed = new Set<number>();

  get isLoading(): boolean {
    return [...this.requestedAt.keys()].some((model) => !HasModelLoaded(model));
  }

  need(model: number): ModelState {
    if (!IsModelInCdimage(model) || !IsModelAPed(model)) return 'unknown';
    const since = this.requestedAt.get(model) ?? GetGameTimer();
    this.requestedAt.set(model, since);
    RequestModel(model);
    if (HasModelLoaded(model)) return 'loaded';
    if (GetGameTimer() - since >= DEADLINE_MS) return 'timeout';
    this.needed.add(model);
    return 'loading';
  }

  /** Keeps a loaded model for an NPC that could not be created yet. */
  keep(model: number): void {
    this.needed.add(model);
  }

  releaseAll(): void {
    this.needed.clear();
    this.releaseRest();
  }

  /** Lets go of those that nobody has waited for since the last call. */
  releaseRest(): void {
    for (const model of [...this.requestedAt.keys()]) {
      if (this.needed.has(model)) continue;
      SetModelAsNoLongerNeeded(model);
      this.requestedAt.delete(model);
    }
    this.needed.clear();
  }
}
