import { lootTableKind } from '@hotdrop/core/loot';
import { denial, inventoryDenial } from '../actions/wording';
import type { Agent } from '../agent';
import { foreignDefinition } from '../loot/looks';
import { type PortResult, UNCERTAIN } from '../ports/results';
import type { Boxes } from './boxes';
import { BUSY, type Opener } from './opener';

/** Using a case opens it. */
export function openCasesOnUse(agent: Agent, boxes: Boxes, opener: Opener): void {
  const { uses, content } = agent;

  function forPlayer(result: PortResult): PortResult {
    if (result.ok) return result;
    if (result.code === BUSY) return denial('lootbox.busy');
    if (result.code === UNCERTAIN) return denial('lootbox.uncertain');
    return inventoryDenial(content, result);
  }

  // ox calls an item's own export besides, which may open the box too: two rolls for one case.
  const hasOwnExport = (item: string) => foreignDefinition(agent, item)?.cb !== undefined;

  uses.addFeature({
    handles: (item) => boxes.tableOf(item)?.lootbox?.usable === true && !hasOwnExport(item),
    *use({ characterId }, { item: key, stackId, isSpent }) {
      const cost = isSpent ? 'spent' : 'case';
      return forPlayer(yield* opener.open({ characterId, key, stackId, cost, by: `item/${key}` }));
    },
  });
  // A table can make a case of an item that has not changed itself.
  content.onChange(lootTableKind, () => uses.registrations.tell());
}
