import type { LootboxMessage, Reel } from '@hotdrop/core/loot';
import { SPIN_MS } from '../../shared/lootbox-view';
import type { Agent } from '../agent';
import type { Rewards } from '../loot/rewards';
import { spawn, type Task } from '../runtime/task';

const CLAIM_DEADLINE_MS = 10_000;

type Spin = {
  /** Also that of its reward. */
  id: string;
  characterId: string;
  /** Set from when the reel is sent until it is claimed. */
  claimableAt?: number;
  timer?: NodeJS.Timeout;
};

/** The reels that are running. They only delay a reward, so nothing here needs to be stored. */
export class Spins {
  private readonly byCharacter = new Map<string, Spin>();

  constructor(
    private readonly agent: Agent,
    private readonly rewards: Rewards,
  ) {
    rewards.holdWhile(({ id, characterId }) => this.byCharacter.get(characterId)?.id === id);
    agent.framework.onUnload(({ characterId, source }) => {
      const spin = this.byCharacter.get(characterId);
      if (!spin) return;
      this.remove(spin);
      agent.clients.send(source, () => ['lootbox', { type: 'close' }]);
    });
  }

  has(characterId: string): boolean {
    return this.byCharacter.has(characterId);
  }

  /** Call it once the reward is recorded. */
  start(characterId: string, reel: Reel): void {
    const spin: Spin = { id: reel.id, characterId };
    this.byCharacter.set(characterId, spin);
    this.endIn(spin, CLAIM_DEADLINE_MS);
    // A player who has seen what they won must not be able to lose it, or roll again, by a crash.
    this.agent.journal.afterFlush(() => {
      spin.claimableAt = Date.now() + SPIN_MS;
      this.tell(characterId, { type: 'reel', reel });
    });
  }

  /** One that comes early is honoured when the reel can have stopped. */
  claim(characterId: string, id: string): void {
    const spin = this.byCharacter.get(characterId);
    if (spin?.id !== id || spin.claimableAt === undefined) return;
    this.endIn(spin, spin.claimableAt - Date.now());
    spin.claimableAt = undefined;
  }

  private endIn(spin: Spin, ms: number): void {
    const end = () => spawn(this.agent.mainThread, 'Ending a spin', this.end(spin));
    clearTimeout(spin.timer);
    if (ms > 0) spin.timer = setTimeout(end, ms);
    else end();
  }

  private *end(spin: Spin): Task<void> {
    const { id, characterId } = spin;
    this.remove(spin);
    const isReceived = yield* this.rewards.attempt(id);
    this.agent.journal.afterFlush(() =>
      this.tell(characterId, { type: 'settled', id, isReceived }),
    );
  }

  private remove({ characterId, timer }: Spin): void {
    clearTimeout(timer);
    this.byCharacter.delete(characterId);
  }

  private tell(characterId: string, message: LootboxMessage): void {
    const source = this.agent.framework.byCharacterId(characterId)?.source;
    if (source !== undefined) this.agent.clients.send(source, () => ['lootbox', message]);
  }
}
