import { itemKind } from '@hotdrop/core/items';
import { type LootRoller, type LootTable, lootTableKind } from '@hotdrop/core/loot';
import type { Agent } from '../agent';
import { entryLook } from '../loot/looks';
import { type Box, prizesOf } from './prizes';

/** The loot tables that are lootboxes, published or registered. */
export class Boxes {
  private known = new WeakMap<LootRoller, Box>();

  constructor(private readonly agent: Agent) {
    // Prizes take their labels and images from items.
    const forget = () => {
      this.known = new WeakMap();
    };
    agent.content.onChange(itemKind, forget);
    agent.inventory.passes.listen(forget);
  }

  keys(): string[] {
    return this.agent.content.keysOf(lootTableKind).filter((key) => this.tableOf(key));
  }

  tableOf(key: string): LootTable | undefined {
    const table = this.agent.content.get(lootTableKind, key)?.data;
    return table?.lootbox && table;
  }

  /** Undefined also for one that cannot be rolled. */
  get(key: string): Box | undefined {
    const roller = this.tableOf(key) && this.agent.loot.rollerOf(key);
    if (!roller) return undefined;
    const box = this.known.get(roller) ?? {
      roller,
      prizes: prizesOf(roller.odds, (entry) => entryLook(this.agent, entry)),
    };
    this.known.set(roller, box);
    return box;
  }
}
