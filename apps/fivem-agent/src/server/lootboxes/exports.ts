import { type Odds, scriptReward, totalWeight } from '@hotdrop/core/loot';
import type { Agent } from '../agent';
import { type Implementations, loadedCharacter, refuse } from '../api/exports';
import { entryLook } from '../loot/looks';
import type { RewardHooks } from '../loot/reward-hooks';
import type { Boxes } from './boxes';
import type { Opener } from './opener';
import { ScriptBoxes } from './script-boxes';

export function lootboxExports(agent: Agent, boxes: Boxes, opener: Opener, hooks: RewardHooks) {
  const scriptBoxes = new ScriptBoxes(agent.content);
  const oddsOf = (key: string) => boxes.get(key)?.roller.odds;

  function rewardsIn(odds: Odds) {
    return odds.outcomes.map((outcome) => {
      const { label, image } = entryLook(agent, outcome.entry);
      const reward = scriptReward(odds, outcome);
      return { ...reward, label, image: image ?? reward.image };
    });
  }

  function describe(odds: Odds) {
    const { label, description, lootbox } = odds.table;
    const rewards = rewardsIn(odds);
    const thresholds = odds.table.rarities?.map(({ key, minWeight }) => [key, minWeight]);
    return {
      ...{ label, description, image: lootbox?.image },
      items: rewards.map(({ weight, chance, rarityLabel, rarityColor, ...item }) => [weight, item]),
      totalWeight: totalWeight(odds.table.entries),
      rarityThresholds: thresholds && Object.fromEntries(thresholds),
    };
  }

  return {
    *openLootbox(caller, player, key, skipItemRemoval) {
      const { characterId } = loadedCharacter(agent.framework, player);
      const cost = skipItemRemoval ? 'free' : 'case';
      const opened = yield* opener.open({ characterId, key, cost, by: caller });
      return opened.ok || refuse(opened.message);
    },

    registerLootbox(caller, key, data) {
      const registered = scriptBoxes.register(caller, key, data);
      return registered.ok || refuse(registered.message);
    },

    unregisterLootbox: (_caller, key) =>
      scriptBoxes.unregister(key) ? null : refuse(`No script has registered a lootbox "${key}"`),

    getLootbox(_caller, key) {
      const odds = oddsOf(key);
      return odds ? describe(odds) : null;
    },

    getAllLootboxes() {
      const all = boxes.keys().flatMap((key) => oddsOf(key) ?? []);
      return Object.fromEntries(all.map((odds) => [odds.key, describe(odds)]));
    },

    getLootboxPreview(_caller, key) {
      const odds = oddsOf(key);
      return odds ? rewardsIn(odds).sort((a, b) => b.weight - a.weight) : null;
    },

    registerRewardHook(caller, type, callback) {
      hooks.register(type, { resource: caller, callback });
      return null;
    },

    removeRewardHook: (_caller, type) =>
      hooks.remove(type) ? null : refuse(`There is no "${type}" reward hook`),
  } satisfies Partial<Implementations>;
}
