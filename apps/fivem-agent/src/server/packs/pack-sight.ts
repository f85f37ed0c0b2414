import { type PlacedPack, packViewOf } from '@hotdrop/core/packs';
import { distance } from '@hotdrop/core/world';
import type { Agent } from '../agent';
import { isAbout, type Spot } from '../places/presence';
import type { PackStore } from './pack-store';
import { hasPermission } from './settings';

const SIGHT_METRES = 50;
const MOST_IN_SIGHT = 40;
// A player who has moved less than this costs no search.
const STEP_METRES = 5;

/** `shown` has the packs as the client last heard of them. A stored pack is never changed in place. */
type Watcher = { from: Spot; shown: Map<string, PlacedPack> };

/** Tells each game client of the packs near it, and of no others. */
export class PackSight {
  private readonly watchers = new Map<number, Watcher>();
  private readonly stale = new Set<number>();

  constructor(
    private readonly agent: Agent,
    private readonly store: PackStore,
  ) {
    store.changes.listen((pack) => this.noteChange(pack));
    // What was sent before the client's script ran never arrived.
    agent.clients.joins.listen((source) => this.watchers.delete(source));
    agent.framework.onUnload(({ source }) => {
      this.tell(source, []);
      this.watchers.delete(source);
    });
  }

  follow(source: number, from: Spot): void {
    const last = this.watchers.get(source)?.from;
    const hasStayed =
      last?.bucket === from.bucket && distance(last.position, from.position) < STEP_METRES;
    if (!hasStayed) this.look(source, from);
  }

  private look(source: number, from: Spot): void {
    const packs = this.store.around(from, SIGHT_METRES).slice(0, MOST_IN_SIGHT);
    this.tell(source, packs);
    this.watchers.set(source, { from, shown: new Map(packs.map((pack) => [pack.id, pack])) });
  }

  private tell(source: number, packs: PlacedPack[]): void {
    const shown = this.watchers.get(source)?.shown;
    const put = packs.filter((pack) => shown?.get(pack.id) !== pack).map(packViewOf);
    const removed = [...(shown?.keys() ?? [])].filter((id) => packs.every((it) => it.id !== id));
    if (put.length + removed.length === 0) return;
    const mayDebug = packs.length > 0 && hasPermission(source, 'hotdrop_pack_debug_permission');
    this.agent.clients.send(source, () => ['packs', { type: 'sight', put, removed, mayDebug }]);
  }

  /** One look for all of a tick's changes. */
  private noteChange({ position }: PlacedPack): void {
    const isDue = this.stale.size > 0;
    for (const [source, { from }] of this.watchers) {
      if (isAbout(from.position, { ...position, z: 0 }, SIGHT_METRES)) this.stale.add(source);
    }
    if (isDue || this.stale.size === 0) return;
    this.agent.mainThread.run(() => {
      const sources = [...this.stale];
      this.stale.clear();
      for (const source of sources) {
        const from = this.watchers.get(source)?.from;
        if (from) this.look(source, from);
      }
    });
  }
}
