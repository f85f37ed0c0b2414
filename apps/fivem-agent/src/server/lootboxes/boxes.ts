import { itemKind } from '@hotdrop/core/items';
import { type LootRoller, type LootTable, lootTableKind } from '@hotdrop/core/loot';
import type { Agent } from '../agent';
import { entryLook } from '../loot/looks';
import { log } from '../runtime/log';
import { type Box, prizesOf } from './prizes';

/** The loot tables that are lootboxes, published or registered. */
export class Boxes {
  private known = new WeakMap<LootRoller, Box | undefined>();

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
    if (!this.known.has(roller)) this.known.set(roller, this.boxOf(roller));
    return this.known.get(roller);
  }

  private boxOf(roller: LootRoller): Box | undefined {
    const { key, table } = roller.odds;
    // A release cannot name a retired item, but a script can.
    const retired = lootTableKind
      .references?.(table)
      .find((each) => each.kind === itemKind.name && this.isRetired(each.key));
    if (retired) {
      log.warn(`The lootbox "${key}" cannot be opened, since "${retired.key}" is retired.`);
      return undefined;
    }
    return { roller, prizes: prizesOf(roller.odds, (entry) => entryLook(this.agent, entry)) };
  }

  private isRetired(item: string): boolean {
    return this.agent.content.get(itemKind, item)?.retired === true;
  }
}
