import type { Reward } from '@hotdrop/core/loot';
import type { Journal } from '../storage/journal';

const PREFIX = 'reward:';

/** The rewards that are owed. Each change is stored and reported to the dashboard as one. */
export class RewardStore {
  private readonly byId = new Map<string, Reward>();
  private readonly idsByCharacter = new Map<string, Set<string>>();

  constructor(private readonly journal: Journal) {
    for (const [, reward] of journal.entries<Reward>(PREFIX)) this.index(reward);
  }

  get(id: string): Reward | undefined {
    return this.byId.get(id);
  }

  all(): Reward[] {
    return [...this.byId.values()];
  }

  /** The oldest first. */
  of(characterId: string): Reward[] {
    const ids = [...(this.idsByCharacter.get(characterId) ?? [])];
    return ids.flatMap((id) => this.byId.get(id) ?? []).sort((a, b) => a.wonAt - b.wonAt);
  }

  /** One without drops is settled and goes, unless staff have yet to check it. */
  put(reward: Reward): void {
    if (reward.drops.length === 0 && reward.state === 'waiting') {
      this.remove(reward.id);
      return;
    }
    this.index(reward);
    this.journal.commit([[PREFIX + reward.id, reward]], { rewards: [{ id: reward.id, reward }] });
  }

  remove(id: string): void {
    const characterId = this.byId.get(id)?.characterId ?? '';
    const ids = this.idsByCharacter.get(characterId);
    this.byId.delete(id);
    ids?.delete(id);
    if (ids?.size === 0) this.idsByCharacter.delete(characterId);
    this.journal.commit([[PREFIX + id, null]], { rewards: [{ id, reward: null }] });
  }

  private index(reward: Reward): void {
    const ids = this.idsByCharacter.get(reward.characterId) ?? new Set();
    this.byId.set(reward.id, reward);
    this.idsByCharacter.set(reward.characterId, ids.add(reward.id));
  }
}
