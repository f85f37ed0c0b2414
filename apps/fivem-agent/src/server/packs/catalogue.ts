import { itemKind } from '@hotdrop/core/items';
import { type PackRules, type PackSettings, packedKey, packKey } from '@hotdrop/core/packs';
import type { Agent } from '../agent';
import { type PortResult, refusal } from '../ports/results';
import { OlderPacks } from './older-packs';

const PREFIX = 'pack-size:';

/** Which items have packs, or once had: the packs that exist outlive their setting. */
export class PackCatalogue {
  readonly older: OlderPacks;
  /** The latest size of each item's pack. */
  private readonly sizes = new Map<string, number>();

  constructor(private readonly agent: Agent) {
    const { journal, content, inventory } = agent;
    this.older = new OlderPacks(agent);
    for (const [item, { size }] of journal.entries<{ size: number }>(PREFIX)) {
      this.sizes.set(item, size);
    }
    content.applyWith(itemKind, (item) => {
      const size = this.settingsOf(item)?.amount;
      if (size === undefined || size === this.sizes.get(item)) return;
      const earlier = this.sizes.get(item);
      this.sizes.set(item, size);
      journal.asOne(() => {
        if (earlier && !inventory.keepsMetadata) this.older.keep(item, earlier);
        journal.commit([[PREFIX + item, { size }]]);
      });
    });
  }

  /** Undefined unless new packs of it can be made. */
  settingsOf(item: string): PackSettings | undefined {
    const { data, retired } = this.agent.content.get(itemKind, item) ?? {};
    return data?.pack?.enabled && !retired ? data.pack : undefined;
  }

  /** As `settingsOf`, with the reason for staff and scripts. */
  forNewPack(item: string): PortResult<{ settings: PackSettings }> {
    const { content } = this.agent;
    const settings = this.settingsOf(item);
    if (settings && content.get(itemKind, packKey(item))) return { ok: true, settings };
    const packed = packedKey(item);
    if (packed && this.settingsOf(packed)) {
      return refusal('no_pack', `Name what the pack holds: "${packed}", not "${item}"`);
    }
    if (content.get(itemKind, item)?.retired !== false) {
      return refusal('unknown_item', `There is no item "${item}"`);
    }
    return refusal('no_pack', `The item "${item}" has no packs`);
  }

  rulesOf(item: string): PackRules {
    const { keepsMetadata } = this.agent.inventory;
    return { item, size: this.sizes.get(item) ?? 1, keepsMetadata };
  }

  /** Undefined unless the item of this key is a pack. */
  rulesOfPack(key: string): PackRules | undefined {
    const item = packedKey(key);
    if (item === undefined || !this.sizes.has(item)) return undefined;
    // Staff have since made an item of their own under the name.
    const hasOtherUse = this.agent.content.get(itemKind, key)?.data.onUse !== undefined;
    return hasOtherUse ? undefined : this.rulesOf(item);
  }
}
