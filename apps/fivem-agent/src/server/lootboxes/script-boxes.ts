import { type JsonObject, keySchema } from '@hotdrop/core/content';
import { lootTableFromReference, lootTableKind } from '@hotdrop/core/loot';
import type { ContentStore } from '../content/content-store';
import { type PortResult, refusal } from '../ports/results';
import { log } from '../runtime/log';

/** The lootboxes that scripts have registered. Each goes when its resource stops. */
export class ScriptBoxes {
  private readonly owners = new Map<string, string>();

  constructor(private readonly content: ContentStore) {
    on('onResourceStop', (stopped: string) => {
      for (const [key, owner] of this.owners) if (owner === stopped) this.unregister(key);
    });
  }

  register(owner: string, key: string, data: JsonObject): PortResult {
    const badKey = keySchema.safeParse(key).error?.issues[0];
    if (badKey) return refusal('invalid', `"name": ${badKey.message}`);
    if (this.content.get(lootTableKind, key)) {
      return refusal('taken', `There is a loot table "${key}" already`);
    }
    const { table, errors, warnings } = lootTableFromReference(data, { key });
    if (!table) {
      return refusal('invalid', `"${key}", ${errors.map(({ message }) => message).join(' ')}`);
    }
    for (const { message } of warnings) log.warn(`The lootbox "${key}" of ${owner}, ${message}`);
    this.owners.set(key, owner);
    this.content.edit('script', [{ kind: lootTableKind.name, key, data: table }]);
    return { ok: true };
  }

  unregister(key: string): boolean {
    if (!this.owners.delete(key)) return false;
    this.content.edit('script', [{ kind: lootTableKind.name, key }]);
    return true;
  }
}
