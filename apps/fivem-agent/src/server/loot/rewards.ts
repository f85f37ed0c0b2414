import { itemKind } from '@hotdrop/core/items';
import { customDrops, type Drop, dropsOf, type Reward, type Roll } from '@hotdrop/core/loot';
import { t } from '../../shared/locale';
import type { Agent } from '../agent';
import type { Operation } from '../inventory/operations';
import { NOT_LOADED, type PortRefusal, UNCERTAIN } from '../ports/results';
import { log } from '../runtime/log';
import { randomId } from '../runtime/random';
import { Scope } from '../runtime/scope';
import { spawn, type Task } from '../runtime/task';
import { Delivery } from './delivery';
import { itemLook } from './looks';
import { listDrops } from './paying';
import { RewardHooks } from './reward-hooks';
import { RewardStore } from './reward-store';

const RETRY_MS = 3000;

const LACKS_ROOM = ['no_room', 'too_heavy', 'too_much_metadata', 'refusal.noRoom'];

export function rewardOf(
  characterId: string,
  { odds }: Roll,
  drops: Drop[],
  { cause, by }: Operation,
): Reward {
  const origin = { table: odds.key, label: odds.table.label, cause, by, wonAt: Date.now() };
  return { id: randomId(), characterId, ...origin, drops, state: 'waiting' };
}

/** What characters have won, from the roll until they have all of it. */
export class Rewards {
  readonly hooks = new RewardHooks();
  readonly store: RewardStore;
  private readonly delivery: Delivery;
  private readonly holds: Array<(reward: Reward) => boolean> = [];
  private readonly delivering = new Set<string>();
  /** Trying these again is no use until something changes. */
  private stuck = new WeakSet<Drop>();

  constructor(private readonly agent: Agent) {
    const { journal, framework, content, inventory } = agent;
    this.store = new RewardStore(journal);
    this.delivery = new Delivery(agent, this.store, this.hooks);

    const retryAll = () => {
      this.stuck = new WeakSet();
    };
    this.hooks.registrations.listen(retryAll);
    inventory.passes.listen(retryAll);
    content.onChange(itemKind, retryAll);
    framework.onLoad(({ characterId }) => this.store.of(characterId).forEach(this.unstick));
    // By reward, since one player with full pockets can be owed hundreds.
    new Scope().sweep(
      RETRY_MS,
      () => framework.online().flatMap(({ characterId }) => this.store.of(characterId)),
      ({ id }) => this.give(id),
    );
  }

  /** While `test` is true of a reward, it is not given. */
  holdWhile(test: (reward: Reward) => boolean): void {
    this.holds.push(test);
  }

  /** Call it in the record that pays the rolls' items and money. Their custom rewards follow. */
  oweCustom(characterId: string, rolls: Roll[], operation: Operation): void {
    for (const roll of rolls) {
      const reward = rewardOf(characterId, roll, customDrops(dropsOf(roll)), operation);
      if (reward.drops.length === 0) continue;
      this.store.put(reward);
      this.agent.mainThread.run(() => this.give(reward.id));
    }
  }

  give(id: string): void {
    spawn(this.agent.mainThread, 'Giving a reward', this.attempt(id));
  }

  /** Gives as much of it as can be given now. True if that was all of it. */
  *attempt(id: string): Task<boolean> {
    const reward = this.store.get(id);
    if (!reward || this.isBusy(id) || this.holds.some((test) => test(reward))) return false;
    const { given, refused } = yield* this.deliver(reward);
    const items = listDrops(this.agent.content, given, (item) => itemLook(this.agent, item).label);
    if (given.length > 0) this.tell(reward, t('items.received', { items }), 'success');
    if (refused) this.explain(id, refused);
    return given.length > 0 && given.length === reward.drops.length;
  }

  isBusy(id: string): boolean {
    return this.delivering.has(id);
  }

  readonly unstick = ({ drops }: Reward): void => {
    for (const drop of drops) this.stuck.delete(drop);
  };

  private *deliver(reward: Reward): Task<{ given: Drop[]; refused?: PortRefusal }> {
    const given: Drop[] = [];
    let refused: PortRefusal | undefined;
    this.delivering.add(reward.id);
    try {
      for (const drop of reward.drops.filter((each) => !this.stuck.has(each))) {
        // Between two drops the player can leave, or a doubt about what it cost come up.
        if (!this.isDue(reward)) break;
        const result = yield* this.delivery.deliver(reward, drop);
        if (result.ok) given.push(result.drop);
        if (result.ok || result.code === UNCERTAIN || result.code === NOT_LOADED) continue;
        if (!LACKS_ROOM.includes(result.code)) this.stuck.add(drop);
        refused ??= result;
      }
    } finally {
      this.delivering.delete(reward.id);
    }
    return { given, refused };
  }

  private isDue({ id, characterId }: Reward): boolean {
    const isOnline = this.agent.framework.byCharacterId(characterId) !== undefined;
    return isOnline && this.store.get(id)?.state === 'waiting';
  }

  private explain(id: string, { code, message }: PortRefusal): void {
    const [reward, reason] = [this.store.get(id), message.slice(0, 500)];
    if (reward?.state !== 'waiting' || reward.reason === reason) return;
    if (!LACKS_ROOM.includes(code)) log.warn(`A reward of ${reward.characterId} waits. ${reason}`);
    this.store.put({ ...reward, reason });
    const key = LACKS_ROOM.includes(code) ? 'loot.waitsForRoom' : 'loot.waitsForStaff';
    this.tell(reward, t(key, { label: reward.label }), 'info');
  }

  /** Only what is on disk is announced. */
  private tell({ characterId }: Reward, text: string, tone: 'success' | 'info'): void {
    const { journal, framework } = this.agent;
    journal.afterFlush(() => {
      const character = framework.byCharacterId(characterId);
      if (character) framework.notify(character.source, text, tone);
    });
  }
}
