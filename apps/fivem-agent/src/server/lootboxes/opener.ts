import { playerInventoryId, type Taking } from '@hotdrop/core/inventory';
import { dropsOf, type Reward, type Roll } from '@hotdrop/core/loot';
import type { Agent } from '../agent';
import { Risks } from '../inventory/foreign/risks';
import type { Operation } from '../inventory/operations';
import { listDrops } from '../loot/paying';
import { type Rewards, rewardOf } from '../loot/rewards';
import { type PortResult, refusal, UNCERTAIN } from '../ports/results';
import { log, messageOf } from '../runtime/log';
import { secureRandom } from '../runtime/random';
import { done, type Task } from '../runtime/task';
import type { Boxes } from './boxes';
import { reelOf } from './reel';
import type { Spins } from './spins';

export const BUSY = 'busy';

export type Opening = {
  characterId: string;
  key: string;
  by: string;
  /** `spent` means that the inventory has taken the case itself. */
  cost: 'case' | 'spent' | 'free';
  stackId?: string;
};

const noLootbox = (key: string) =>
  refusal('unknown_lootbox', `This server has no lootbox "${key}"`);

const takingOf = ({ key, stackId }: Opening): Taking => ({ item: key, count: 1, stackId });

/** Turns a case into a reward, in one record. */
export class Opener {
  private readonly risks: Risks<Reward>;
  /** The rewards whose case is being taken. */
  private readonly unpaid = new Set<Reward>();

  constructor(
    private readonly agent: Agent,
    private readonly rewards: Rewards,
    private readonly boxes: Boxes,
    private readonly spins: Spins,
  ) {
    this.risks = new Risks<Reward>(agent, 'lootbox', (won, why) => this.doubt(won, why));
    rewards.holdWhile(({ id }) =>
      [...this.unpaid, ...this.risks.undecided()].some((reward) => reward.id === id),
    );
  }

  open(opening: Opening): Task<PortResult> {
    const { journal, loot } = this.agent;
    const admitted = this.admit(opening);
    if (!admitted.ok) return done(admitted);
    const perform = ([roll]: Roll[]) => this.perform(opening, roll);
    return journal.together(loot.rollFor(opening.characterId, [opening.key], perform));
  }

  private admit(opening: Opening): PortResult {
    const { characterId, key, cost } = opening;
    if (!this.boxes.get(key)) return noLootbox(key);
    // A case that is gone has to pay out, even during another spin.
    if (cost === 'spent') return { ok: true };
    const isPaying = [...this.unpaid].some((reward) => reward.characterId === characterId);
    if (isPaying || this.spins.has(characterId)) {
      return refusal(BUSY, `${characterId} is opening a case already`);
    }
    if (cost === 'free') return { ok: true };
    const exchange = { takes: [takingOf(opening)], grants: [] };
    return this.agent.inventory.check(playerInventoryId(characterId), exchange);
  }

  private *perform(opening: Opening, roll: Roll | undefined): Task<PortResult> {
    const { framework } = this.agent;
    const { characterId, key, by } = opening;
    const box = this.boxes.get(key);
    if (!box || !roll) return noLootbox(key);

    const operation = { cause: 'lootbox', by, note: key };
    const reward = rewardOf(characterId, roll, dropsOf(roll), operation);
    const paid = yield* this.pay(opening, reward, operation);
    if (!paid.ok) return paid;

    if (framework.byCharacterId(characterId) && !this.spins.has(characterId)) {
      this.spins.start(characterId, reelOf(reward.id, box, roll, secureRandom));
    }
    return { ok: true };
  }

  /** The reward comes first, so that it is on disk before another inventory gives up the case. */
  private *pay(opening: Opening, reward: Reward, operation: Operation): Task<PortResult> {
    const { characterId, key, cost } = opening;
    const { store } = this.rewards;
    if (reward.drops.length > 0) store.put(reward);
    if (cost === 'free') return { ok: true };

    const taking = cost === 'spent' ? done({ ok: true } as const) : this.take(opening, operation);
    this.unpaid.add(reward);
    try {
      const paid = yield* this.risks.take({ characterId, items: [key], stake: reward }, taking);
      if (!paid.ok && paid.code !== UNCERTAIN) store.remove(reward.id);
      return paid;
    } catch (error) {
      this.doubt(reward, messageOf(error));
      return refusal(UNCERTAIN, messageOf(error));
    } finally {
      this.unpaid.delete(reward);
    }
  }

  /** A generator, so that nothing is taken before the risk is marked. */
  private *take(opening: Opening, operation: Operation): Task<PortResult> {
    return yield* this.agent.inventory.take(opening.characterId, takingOf(opening), operation);
  }

  /** What has been given is not owed again, but staff are told of it all the same. */
  private doubt(won: Reward, why: string): void {
    const { store } = this.rewards;
    const drops = store.get(won.id)?.drops ?? [];
    const prize = listDrops(this.agent.content, won.drops) || 'nothing';
    const held = drops.length > 0 ? `It held ${prize}` : `It held ${prize}, and no more is owed`;
    const reason = `They may still have the case that they opened. ${why} (${held}.)`;
    log.warn(`Check a "${won.table}" that ${won.characterId} opened. ${reason}`);
    store.put({ ...won, drops, state: 'needs_checking', reason: reason.slice(0, 500) });
  }
}
