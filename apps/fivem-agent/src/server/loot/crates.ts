import type { ActionOf } from '@hotdrop/core/actions';
import { addWhatFits, crateId, createInventory, deleteInventory } from '@hotdrop/core/inventory';
import { distance, type Position } from '@hotdrop/core/world';
import type { Origin } from '../actions/effects';
import { denial } from '../actions/wording';
import type { Agent } from '../agent';
import type { Character } from '../ports/framework-port';
import type { PortResult } from '../ports/results';
import { randomId } from '../runtime/random';
import { Scope } from '../runtime/scope';
import { bodyOf } from '../world/whereabouts';

const PREFIX = 'crate:';
const MAX_CRATES = 20_000;
/** Players on both sides of one large bin are no further apart. */
const SAME_PROP_METRES = 6;
const SWEEP_MS = 60_000;
// So that one which is due does not vanish from under a player's hands.
const LINGER_MS = 5 * 60_000;

const LEFTOVERS = { cause: 'left_behind', by: 'hotdrop' };

/** Crates of one `name` are told apart by their `position`. */
type Crate = { inventoryId: string; name: string; position?: Position; refillsAt: number };

/** Bins and crates in the world. Each is filled when it is searched, and keeps that for a while. */
export class Crates {
  private readonly byName = new Map<string, Set<Crate>>();
  private count = 0;

  constructor(private readonly agent: Agent) {
    for (const [, crate] of agent.journal.entries<Crate>(PREFIX)) this.index(crate);
    new Scope().sweep(
      SWEEP_MS,
      () => [...this.byName.values()].flatMap((crates) => [...crates]),
      (crate) => crate.refillsAt + LINGER_MS < Date.now() && this.discard(crate),
    );
  }

  /** Gives the inventory of the one that the player is at. A refusal's message is for them. */
  search(
    { source, characterId }: Character,
    { table, per, refillSeconds }: ActionOf<'openCrate'>,
    { subject, by, netId, isUnseen }: Origin,
  ): PortResult<{ inventoryId: string }> {
    const body = bodyOf(source);
    if (!body) return denial('refusal.failed');
    const owner = per === 'character' ? characterId : null;
    const name = JSON.stringify([subject, table, owner, body.bucket, netId ?? isUnseen]);
    const position = isUnseen ? body.position : undefined;

    const isHere = (crate: Crate) =>
      !crate.position || distance(crate.position, body.position) <= SAME_PROP_METRES;
    const here = [...(this.byName.get(name) ?? [])].filter(isHere);
    const standing = here.find(({ refillsAt }) => refillsAt > Date.now());
    if (standing) return { ok: true, inventoryId: standing.inventoryId };

    for (const crate of here) this.discard(crate);
    const refillsAt = Date.now() + refillSeconds * 1000;
    return this.fill({ inventoryId: crateId(randomId()), name, position, refillsAt }, table, by);
  }

  private fill(crate: Crate, table: string, by: string): PortResult<{ inventoryId: string }> {
    const { journal, inventory, loot } = this.agent;
    const { inventoryId } = crate;
    if (this.count >= MAX_CRATES) return denial('refusal.unavailable');
    const grants = inventory.creation.loot(inventoryId, table);
    if (!grants) return denial('refusal.gone');
    const shape = { ...loot.containerOf(table), label: loot.rollerOf(table)?.odds.table.label };

    return journal.asOne(() => {
      const filled = inventory.store.change({ cause: 'loot', by, note: table }, (transaction) => {
        createInventory(transaction, inventoryId, shape);
        for (const grant of grants) addWhatFits(transaction, inventoryId, grant);
      });
      if (!filled.ok) return denial('refusal.failed');
      journal.commit([[PREFIX + inventoryId, crate]]);
      this.index(crate);
      return { ok: true, inventoryId };
    });
  }

  private discard(crate: Crate): void {
    const { journal, inventory } = this.agent;
    const { inventoryId, name } = crate;
    const crates = this.byName.get(name);
    if (!crates?.delete(crate)) return;
    if (crates.size === 0) this.byName.delete(name);
    this.count -= 1;
    journal.asOne(() => {
      inventory.store.change(LEFTOVERS, (transaction) => deleteInventory(transaction, inventoryId));
      journal.commit([[PREFIX + inventoryId, null]]);
    });
  }

  private index(crate: Crate): void {
    this.byName.set(crate.name, (this.byName.get(crate.name) ?? new Set<Crate>()).add(crate));
    this.count += 1;
  }
}
