import { playerInventoryId } from '@hotdrop/core/inventory';
import { type CustomDrop, type Drop, isCash, type Reward } from '@hotdrop/core/loot';
import type { Agent } from '../agent';
import { type Risk, Risks } from '../inventory/foreign/risks';
import type { Operation } from '../inventory/operations';
import { NOT_LOADED, notLoaded, type PortResult, refusal, UNCERTAIN } from '../ports/results';
import { log } from '../runtime/log';
import { randomId } from '../runtime/random';
import type { Task } from '../runtime/task';
import { itemLook } from './looks';
import { checkPayOut, payOut } from './paying';
import { DECLINED, type RewardHooks } from './reward-hooks';
import type { RewardStore } from './reward-store';

// After Hotdrop starts, scripts need a moment to register their hooks again.
const HOOK_GRACE_MS = 10_000;

const operationOf = ({ cause, by, table }: Reward): Operation => ({ cause, by, note: table });

function fallbackOf({ item, count, metadata }: CustomDrop): Drop {
  if (isCash(item)) return { type: 'money', account: 'cash', count };
  return { type: 'item', item, count, metadata };
}

/** Hands over one drop of a reward. At every moment it is owed, given or marked, and never two. */
export class Delivery {
  private readonly risks: Risks<Reward>;
  private readonly startedAt = Date.now();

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

  /** Says what the player got, which for a custom reward may be its item. */
  *deliver(reward: Reward, drop: Drop): Task<PortResult<{ drop: Drop }>> {
    if (drop.type !== 'custom') {
      const paid = yield* this.pay(reward, drop);
      return paid.ok ? { ok: true, drop } : paid;
    }

    const fallback = fallbackOf(drop);
    const fits = checkPayOut(this.agent, reward.characterId, [fallback], reward.by);
    if (!fits.ok && fits.code === NOT_LOADED) return fits;
    const isItem = fits.ok || fits.code !== 'unknown_item';
    const offered = yield* this.offer(reward, drop, isItem);
    if (offered.ok) return { ok: true, drop };
    if (offered.code !== DECLINED) return offered;
    if (!isItem) {
      return refusal(DECLINED, `${offered.message}, and there is no item "${drop.item}"`);
    }

    log.warn(`${offered.message}, so "${drop.item}" is given as an item.`);
    // From now on it is the item, so that no hook is asked again while it waits for room.
    this.replace(reward, drop, [fallback]);
    return yield* this.deliver(reward, fallback);
  }

  private *offer(reward: Reward, drop: CustomDrop, isItem: boolean): Task<PortResult> {
    const { framework, operations } = this.agent;
    const { characterId, table } = reward;
    const character = framework.byCharacterId(characterId);
    if (!character) return notLoaded(characterId);
    if (!this.hooks.has(drop.rewardType)) {
      const message = `No script has registered a "${drop.rewardType}" reward hook`;
      const isEarly = reward.wonAt < this.startedAt && Date.now() < this.startedAt + HOOK_GRACE_MS;
      return refusal(isEarly ? NOT_LOADED : DECLINED, message);
    }

    const answering = this.hooks.offer(character.source, this.described(drop), table, isItem);
    function* steps(): Task<PortResult> {
      const answer = yield* answering;
      const line = { inventoryId: playerInventoryId(characterId), item: drop.item, delta: 0 };
      const note = `${table}: ${drop.count} given by the "${drop.rewardType}" hook`;
      if (answer.ok) operations.record({ ...operationOf(reward), note }, [line], []);
      return answer;
    }
    return yield* this.attempt(reward, drop, { items: [], isOutside: true }, steps());
  }

  /** With the label and the image of its item, where it has none of its own. */
  private described(drop: CustomDrop): CustomDrop {
    const usual = itemLook(this.agent, drop.item);
    const { label, image } = drop.details;
    const filled = { label: label || usual.label, image: image || usual.image };
    return { ...drop, details: { ...drop.details, ...filled } };
  }

  private *pay(reward: Reward, drop: Drop): Task<PortResult> {
    const { agent } = this;
    const fits = checkPayOut(agent, reward.characterId, [drop], reward.by);
    if (!fits.ok) return fits;
    const items = drop.type === 'money' ? [] : [drop.item];
    // Only a standalone balance is in the journal.
    const isMoney = drop.type === 'money' && !agent.framework.driver?.setGroup;
    const steps = payOut(agent, reward.characterId, [drop], operationOf(reward));
    return yield* this.attempt(reward, drop, { items, isMoney }, steps);
  }

  private attempt(
    reward: Reward,
    drop: Drop,
    risk: Pick<Risk<Reward>, 'items' | 'isOutside' | 'isMoney'>,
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
