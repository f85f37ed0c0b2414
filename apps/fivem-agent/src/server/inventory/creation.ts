import { type Grant, hasInside, MAX_STACKS } from '@hotdrop/core/inventory';
import { itemKind } from '@hotdrop/core/items';
import { dropsOf, itemGrants } from '@hotdrop/core/loot';
import type { ContentStore } from '../content/content-store';
import type { LootTables } from '../loot/tables';
import { type PortResult, refusal } from '../ports/results';
import type { InventoryHooks } from './hooks';

/** What happens to every new item before it is made: scripts' hooks, and a container's loot. */
export class Creation {
  constructor(
    private readonly content: ContentStore,
    private readonly hooks: InventoryHooks,
    private readonly tables: LootTables,
  ) {}

  /** Call it before the transaction, since hooks are other resources' code. */
  prepare(inventoryId: string, grants: Grant[]): PortResult<{ grants: Grant[] }> {
    const prepared: Grant[] = [];
    for (const unit of grants.flatMap((grant) => this.unitsOf(grant))) {
      const made = this.hooked(inventoryId, unit);
      if (!made) return refusal('cancelled', `A hook has forbidden a new "${unit.item}"`);
      prepared.push({ ...made, contents: this.fillingOf(inventoryId, unit) });
    }
    return { ok: true, grants: prepared };
  }

  /** The items of one roll, without what hooks forbid. Undefined if there is no such table. */
  loot(inventoryId: string, tableKey: string): Grant[] | undefined {
    const roll = this.tables.roll(tableKey);
    const units = roll && itemGrants(dropsOf(roll)).flatMap((grant) => this.unitsOf(grant));
    return units?.flatMap((unit) => this.hooked(inventoryId, unit) ?? []);
  }

  /** Items that do not stack are made one at a time, so that each gets metadata of its own. */
  private unitsOf(grant: Grant): Grant[] {
    const item = this.content.get(itemKind, grant.item)?.data;
    const differs = item?.fillType || this.hooks.has('createItem', grant.item);
    const isSingle = item && (!item.stack || hasInside(item));
    const isCountable =
      Number.isInteger(grant.count) && grant.count > 1 && grant.count <= MAX_STACKS;
    if (!differs || !isSingle || !isCountable) return [grant];
    return Array.from({ length: grant.count }, () => ({ ...grant, count: 1 }));
  }

  private hooked(inventoryId: string, grant: Grant): Grant | undefined {
    const { item: name, count, movedFrom } = grant;
    const item = this.content.get(itemKind, name)?.data;
    if (!item || movedFrom || !this.hooks.has('createItem', name)) return grant;
    const payload = { inventoryId, count, item: { ...item, name } };
    const metadata = this.hooks.create(name, payload, { ...item.metadata, ...grant.metadata });
    return metadata ? { ...grant, metadata, isMetadataFinal: true } : undefined;
  }

  private fillingOf(inventoryId: string, { item, movedFrom }: Grant): Grant[] | undefined {
    const table = this.content.get(itemKind, item)?.data.fillType;
    return table && !movedFrom ? this.loot(inventoryId, table) : undefined;
  }
}
