import { itemKind } from '@hotdrop/core/items';
import type { Agent } from '../agent';
import type { Boxes } from './boxes';

const PREFIX = 'borrowed-case:';

/**
 * A case can be an item that another inventory defines itself. When its lootbox goes, that item
 * must not retire, or Hotdrop could never give it again.
 */
export function returnBorrowedCases({ content, inventory, journal }: Agent, boxes: Boxes): void {
  const borrowed = new Set(journal.keys(PREFIX).map((key) => key.slice(PREFIX.length)));

  inventory.passes.listen(() => {
    for (const key of [...borrowed].filter((each) => !content.isBareCase(each))) {
      if (content.get(itemKind, key)?.retired) content.forget({ kind: itemKind.name, key });
      borrowed.delete(key);
      journal.commit([[PREFIX + key, null]]);
    }
    for (const key of boxes.keys()) {
      if (borrowed.has(key) || !content.isBareCase(key) || !inventory.hasOwnItem(key)) continue;
      borrowed.add(key);
      journal.commit([[PREFIX + key, {}]]);
    }
  });
}
