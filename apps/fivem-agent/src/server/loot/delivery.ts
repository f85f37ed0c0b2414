import { playerInventoryId } from '@hotdrop/core/inventory';
import type { CustomDrop, Drop, Reward } from '@hotdrop/core/loot';
import type { Agent } from '../agent';
import { type Risk, Risks } from '../inventory/foreign/risks';
import type { Operation } from '../inventory/operations';
import { notLoaded, type PortResult, refusal, UNCERTAIN } from '../ports/results';
import { log } from '../runtime/log';
import { randomId } from '../runtime/random';
import type { Task } from '../runtime/task';
import { checkPayOut, payOut } from './paying';
import { DECLINED, type RewardHooks } from './reward-hooks';
import type { RewardStore } from './reward-store';

const operationOf = ({ cause, by, table }: Reward): Operation => ({ cause, by, note: table });

const asItem = ({ item, count, metadata }: CustomDrop): Drop => ({
  type: 'item',
  ...{ item, count, metadata },
});

/** Hands over one drop of a reward. At every moment it is owed, given or marked, and never two. */
export class Delivery {
  private readonly risks: Risks<Reward>;

  constructor(
    private readonly agent: Agent,
    private readonly store: RewardStore,
    private readonly hooks: RewardHooks,
  ) {
    this.risks = new Risks<Reward>(agent, 'reward', (reward, why) => {
      log.warn(`Check whether ${reward.characterId} has a reward of "${reward.table}". ${why}`);
      store.put({ ...reward, id: randomId(), state: 'needs_checking', reason: why.slice(0, 500) });
    });
  }

  *deliver(reward: Reward, drop: Drop): Task<PortResult> {
    if (drop.type !== 'custom') return yield* this.pay(reward, drop);

    const fits = checkPayOut(this.agent, reward.characterId, [asItem(drop)], reward.by);
    const isItem = fits.ok || fits.code !== 'unknown_item';
    const offered = yield* this.offer(reward, drop, isItem);
    if (offered.ok || offered.code !== DECLINED) return offered;
    if (!isItem)
      return refusal(DECLINED, `${offered.message}, and there is no item "${drop.item}"`);

    // From now on it is the item, so that no hook is asked again while it waits for room.
    const item = asItem(drop);
    this.replace(reward, drop, [item]);
    return yield* this.pay(reward, item);
  }

  private *offer(reward: Reward, drop: CustomDrop, isItem: boolean): Task<PortResult> {
    const { framework, operations } = this.agent;
    const { characterId, table } = reward;
    const character = framework.byCharacterId(characterId);
    if (!character) return notLoaded(characterId);
    if (!this.hooks.has(drop.rewardType)) {
      const message = `No script has registered a "${drop.rewardType}" reward hook`;
      log.warn(`${message}, so "${drop.item}" falls back to an item.`);
      return refusal(DECLINED, message);
    }

    const answering = this.hooks.offer(character.source, drop, table, isItem);
    function* steps(): Task<PortResult> {
      const answer = yield* answering;
      const line = { inventoryId: playerInventoryId(characterId), item: drop.item, delta: 0 };
      const note = `${table}: ${drop.count} given by the "${drop.rewardType}" hook`;
      if (answer.ok) operations.record({ ...operationOf(reward), note }, [line], []);
      return answer;
    }
    return yield* this.attempt(reward, drop, { items: [], isOutside: true }, steps());
  }

  private *pay(reward: Reward, drop: Drop): Task<PortResult> {
    const { agent } = this;
    const fits = checkPayOut(agent, reward.characterId, [drop], reward.by);
    if (!fits.ok) return fits;
    const items = [drop.type === 'money' ? 'money' : drop.item];
    // Only a standalone balance is in the journal.
    const isOutside = drop.type === 'money' && !agent.framework.driver?.setGroup;
    const steps = payOut(agent, reward.characterId, [drop], operationOf(reward));
    return yield* this.attempt(reward, drop, { items, isOutside }, steps);
  }

  private attempt(
    reward: Reward,
    drop: Drop,
    risk: Pick<Risk<Reward>, 'items' | 'isOutside'>,
    steps: Task<PortResult>,
  ): Task<PortResult> {
    const stake = { ...reward, drops: [drop] };
    const taking = this.risks.take({ ...risk, characterId: reward.characterId, stake }, steps);
    return this.agent.journal.together(this.withoutDrop(reward, drop, taking));
  }

  private *withoutDrop(reward: Reward, drop: Drop, steps: Task<PortResult>): Task<PortResult> {
    this.replace(reward, drop, []);
    const result = yield* steps;
    if (!result.ok && result.code !== UNCERTAIN) {
      const rest = this.store.get(reward.id) ?? { ...reward, drops: [] };
      this.store.put({ ...rest, drops: [drop, ...rest.drops] });
    }
    return result;
  }

  private replace({ id }: Reward, drop: Drop, by: Drop[]): void {
    const now = this.store.get(id);
    const drops = now?.drops.flatMap((each) => (each === drop ? by : [each]));
    if (now && drops) this.store.put({ ...now, drops });
  }
}
