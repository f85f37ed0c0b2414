import { countInSlots } from '@hotdrop/core/bridges';
import type { Stack } from '@hotdrop/core/inventory';
import { packKey } from '@hotdrop/core/packs';
import type { Agent } from '../agent';

const PREFIX = 'older-packs:';

/** `held` is how many packs they had when last seen. `runs` are the older ones, oldest first. */
type Holding = { item: string; held: number; runs: Array<{ size: number; count: number }> };

/** After the oldest have gone first, for as many as are no longer held. */
function caughtUp({ item, held: before, runs }: Holding, stacks: Stack[]): Holding {
  const held = countInSlots(stacks, packKey(item));
  let gone = Math.max(before - held, 0);
  const rest = runs.map(({ size, count }) => {
    const lost = Math.min(count, gone);
    gone -= lost;
    return { size, count: count - lost };
  });
  return { item, held, runs: rest.filter(({ count }) => count > 0) };
}

/** Where a pack cannot carry its size, this remembers who held how many when the size changed. */
export class OlderPacks {
  private readonly holders: Set<string>;

  constructor(private readonly agent: Agent) {
    const { journal, inventory } = agent;
    this.holders = new Set(journal.keys(PREFIX).map((key) => key.slice(PREFIX.length)));
    inventory.changes.listen((id) => {
      if (this.holders.has(id)) this.look(id, inventory.lastCarried(id));
    });
  }

  /** Every pack that is held now, and is not older still, has `size` servings. */
  keep(item: string, size: number): void {
    const { inventory } = this.agent;
    for (const id of inventory.lastHoldersOf(packKey(item))) {
      const stacks = inventory.lastCarried(id);
      const all = this.look(id, stacks);
      const runs = all.find((each) => each.item === item)?.runs ?? [];
      const held = countInSlots(stacks, packKey(item));
      const count = held - runs.reduce((sum, run) => sum + run.count, 0);
      if (count <= 0) continue;
      const others = all.filter((each) => each.item !== item);
      this.store(id, [...others, { item, held, runs: [...runs, { size, count }] }]);
    }
  }

  /** Of the pack that the character would use next, if it is an older one. */
  sizeOf(characterId: string, item: string): number | undefined {
    if (!this.holders.has(characterId)) return undefined;
    const holdings = this.look(characterId, this.agent.inventory.carried(characterId));
    return holdings.find((each) => each.item === item)?.runs[0]?.size;
  }

  private look(characterId: string, stacks: Stack[]): Holding[] {
    const before = this.agent.journal.read<Holding[]>(PREFIX + characterId) ?? [];
    const now = before.map((holding) => caughtUp(holding, stacks));
    const left = now.filter(({ runs }) => runs.length > 0);
    if (now.some(({ held }, index) => held !== before[index]?.held)) this.store(characterId, left);
    return left;
  }

  private store(characterId: string, holdings: Holding[]): void {
    if (holdings.length > 0) this.holders.add(characterId);
    else this.holders.delete(characterId);
    this.agent.journal.commit([[PREFIX + characterId, holdings.length > 0 ? holdings : null]]);
  }
}
