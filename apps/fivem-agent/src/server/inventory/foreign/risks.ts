import type { Agent } from '../../agent';
import { type PortResult, refusal, UNCERTAIN } from '../../ports/results';
import { guarded, messageOf } from '../../runtime/log';
import { randomId } from '../../runtime/random';
import { bootedAt } from '../../runtime/resources';
import { spawn, type Task } from '../../runtime/task';
import { INTERRUPTED, type SaveMarker, SaveWatch } from './save-watch';

export type Risk<Stake> = {
  characterId: string;
  /** Those whose counts it changes. */
  items: string[];
  /** What staff need to know if it ends in doubt. It must be JSON. */
  stake: Stake;
  /** It calls another resource even on the built-in inventory. */
  isOutside?: boolean;
  /** It changes a balance that a framework keeps. */
  isMoney?: boolean;
};

type Stored<Stake> = { stake: Stake; marker: SaveMarker; isDone: boolean };

/**
 * Changes that are half in the journal and half in another resource, where a crash can part the
 * two. Each is marked from before it starts until the other half is known to be saved.
 */
export class Risks<Stake> {
  private readonly prefix: string;
  private readonly watch: SaveWatch;
  private readonly inherited = new Map<string, Stake>();

  /** What `onDoubt` commits is in one record with the end of the mark. */
  constructor(
    private readonly agent: Agent,
    subject: string,
    private readonly onDoubt: (stake: Stake, why: string) => void,
  ) {
    this.prefix = `risk:${subject}:`;
    this.watch = new SaveWatch(agent.inventory);
    for (const [id, stored] of agent.journal.entries<Stored<Stake>>(this.prefix)) {
      const key = this.prefix + id;
      // A restart of Hotdrop alone takes nothing from the other resource.
      const mayBeLost = !stored.isDone || stored.marker.boot !== bootedAt();
      if (mayBeLost) this.inherited.set(key, stored.stake);
      // Later, so that the owner of `onDoubt` has been built.
      agent.mainThread.run(() => this.resume(key, stored));
    }
  }

  /** Those that a crash may have undone, and that are not yet known to be saved or in doubt. */
  undecided(): Stake[] {
    return [...this.inherited.values()];
  }

  /** Call it within `journal.together`. An `UNCERTAIN` result has been through `onDoubt`. */
  *take<Result extends PortResult>(risk: Risk<Stake>, steps: Task<Result>) {
    const { journal, inventory, mainThread } = this.agent;
    const { characterId, items, stake, isOutside, isMoney } = risk;
    const key = this.prefix + randomId();
    const isMarked = isOutside || isMoney || !inventory.isBuiltIn;
    if (isMarked) {
      journal.commit([[key, { stake, marker: this.watch.markerOf(characterId), isDone: false }]]);
      journal.flushNow();
    }

    const result = yield* withoutThrowing(steps);
    if (!result.ok && result.code === UNCERTAIN) this.onDoubt(stake, result.message);
    if (result.ok && (isMoney || (inventory.bridge && items.length > 0))) {
      const marker = { ...this.watch.markerOf(characterId, items), isMoney };
      journal.commit([[key, { stake, marker, isDone: true }]]);
      // After the flush, or the inventory could save what the journal then loses.
      const following = this.conclude(key, stake, this.save(marker));
      journal.afterFlush(() => spawn(mainThread, 'Saving a player', following));
    } else if (isMarked) {
      journal.commit([[key, null]]);
    }
    return result;
  }

  private *save(marker: SaveMarker): Task<string | undefined> {
    const { framework } = this.agent;
    const source = framework.byCharacterId(marker.characterId)?.source;
    if (marker.isMoney && source !== undefined) {
      guarded('Saving money', () => framework.driver?.saveMoney?.(source));
    }
    return yield* this.watch.saveAndFollow(marker);
  }

  private resume(key: string, { stake, marker, isDone }: Stored<Stake>): void {
    if (!isDone) {
      this.end(key, stake, INTERRUPTED);
      return;
    }
    const following = this.conclude(key, stake, this.watch.follow(marker));
    spawn(this.agent.mainThread, 'Checking a save', following);
  }

  private *conclude(key: string, stake: Stake, following: Task<string | undefined>): Task<void> {
    this.end(key, stake, yield* following);
  }

  private end(key: string, stake: Stake, doubt: string | undefined): void {
    const { journal } = this.agent;
    this.inherited.delete(key);
    journal.asOne(() => {
      if (doubt) this.onDoubt(stake, doubt);
      journal.commit([[key, null]]);
    });
  }
}

function* withoutThrowing<Result>(steps: Task<Result>) {
  try {
    return yield* steps;
  } catch (error) {
    return refusal(UNCERTAIN, messageOf(error));
  }
}
