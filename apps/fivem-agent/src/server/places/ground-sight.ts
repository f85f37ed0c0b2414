import type { GroundView } from '@hotdrop/core/inventory';
import { itemKind } from '@hotdrop/core/items';
import { distance, isInBucket } from '@hotdrop/core/world';
import type { Agent } from '../agent';
import type { Ground, Pile } from './ground';
import { isAbout, type Spot } from './presence';

const SIGHT_METRES = 50;
const SEARCH_RINGS = [8, 20, SIGHT_METRES];
const MOST_IN_SIGHT = 100;
// A player who has moved less than this keeps what they have, and costs no search.
const STEP_METRES = 5;

type Watcher = { from: Spot; known: Set<string>; isStale: boolean };

/** Tells each game client of what lies near it, and of nothing else. */
export class GroundSight {
  private readonly watchers = new Map<number, Watcher>();
  /** By player and pile. Null stands for one that is to go. */
  private readonly unsent = new Map<number, Map<string, GroundView | null>>();
  private readonly editedItems = new Set<string>();

  constructor(
    private readonly agent: Agent,
    private readonly ground: Ground,
  ) {
    const { clients, framework, content, inventory } = agent;
    ground.changes.listen((pile, change) => this.pass(pile, change === 'gone'));
    content.onChange(itemKind, (key) => this.noteEdit(key));
    // What was sent before the client's script ran never arrived.
    clients.joins.listen((source) => {
      this.watchers.delete(source);
      // This would arrive now, and with no watcher nothing would take it away again.
      this.unsent.delete(source);
    });
    framework.onUnload(({ source }) => this.reset(source));
    inventory.switches.listen(() => {
      for (const source of [...this.watchers.keys()]) this.reset(source);
    });
  }

  follow(source: number, from: Spot): void {
    const watcher = this.watchers.get(source);
    const isSettled =
      watcher?.isStale === false &&
      watcher.from.bucket === from.bucket &&
      distance(watcher.from.position, from.position) < STEP_METRES;
    if (isSettled || !this.agent.inventory.isBuiltIn) return;

    const piles = this.inSight(from);
    const known = new Set(piles.map(({ id }) => id));
    this.watchers.set(source, { from, known, isStale: false });
    const put = piles.filter(({ id }) => !watcher?.known.has(id));
    const removed = [...(watcher?.known ?? [])].filter((id) => !known.has(id));
    const views = put.map((pile) => this.ground.viewOf(pile));
    this.send(source, views, removed);
  }

  /** Sends all of it again, for a client whose script has cleared what it knew. */
  resend(source: number, from: Spot): void {
    this.follow(source, from);
    const known = [...(this.watchers.get(source)?.known ?? [])];
    const piles = known.flatMap((id) => this.ground.find(id) ?? []);
    const views = piles.map((pile) => this.ground.viewOf(pile));
    this.send(source, views, []);
  }

  inSight(from: Spot): Pile[] {
    if (this.ground.size === 0) return [];
    // Outwards, so that a littered square is not sorted whole for each player in it.
    let piles: Pile[] = [];
    for (const metres of SEARCH_RINGS) {
      piles = this.ground.around(from, metres);
      if (piles.length >= MOST_IN_SIGHT) break;
    }
    return piles.slice(0, MOST_IN_SIGHT);
  }

  private reset(source: number): void {
    this.send(source, [], [...(this.watchers.get(source)?.known ?? [])]);
    this.watchers.delete(source);
  }

  private pass(pile: Pile, isGone: boolean): void {
    const views = isGone ? [] : [this.ground.viewOf(pile)];
    for (const [source, watcher] of this.watchers) {
      const { from, known } = watcher;
      if (!isAbout(from.position, pile.position, SIGHT_METRES)) continue;
      if (!isInBucket(pile, from.bucket)) continue;
      const away = distance(from.position, pile.position);
      const isFull = known.size >= MOST_IN_SIGHT;
      // With no room for all, the next sweep chooses the nearest again.
      watcher.isStale ||= isFull && (known.has(pile.id) ? isGone : away <= 2 * STEP_METRES);
      if (isGone) {
        if (known.delete(pile.id)) this.send(source, [], [pile.id]);
      } else if (known.has(pile.id) || (!isFull && away <= SIGHT_METRES)) {
        known.add(pile.id);
        this.send(source, views, []);
      }
    }
  }

  /** A published label or prop shows on what lies there already. Once for a whole release. */
  private noteEdit(key: string): void {
    if (this.ground.size === 0) return;
    const isDue = this.editedItems.size > 0;
    this.editedItems.add(key);
    if (isDue) return;
    this.agent.mainThread.run(() => {
      const edited = new Set(this.editedItems);
      this.editedItems.clear();
      for (const [source, { known }] of this.watchers) {
        const piles = [...known].flatMap((id) => this.ground.find(id) ?? []);
        const views = piles
          .filter(({ looksLike, inventory }) =>
            edited.has(looksLike ?? inventory.stacks[0]?.item ?? ''),
          )
          .map((pile) => this.ground.viewOf(pile));
        this.send(source, views, []);
      }
    });
  }

  /** One message for a tick's changes, since a client's queue holds only so many. */
  private send(source: number, put: GroundView[], removed: string[]): void {
    if (put.length + removed.length === 0) return;
    if (this.unsent.size === 0) this.agent.mainThread.run(() => this.flush());
    const changes = this.unsent.get(source) ?? new Map<string, GroundView | null>();
    for (const id of removed) changes.set(id, null);
    for (const view of put) changes.set(view.id, view);
    this.unsent.set(source, changes);
  }

  private flush(): void {
    for (const [source, changes] of this.unsent) {
      const put = [...changes.values()].filter((view) => view !== null);
      const removed = [...changes.keys()].filter((id) => changes.get(id) === null);
      this.agent.clients.send(source, () => ['ground', { put, removed }]);
    }
    this.unsent.clear();
  }
}
