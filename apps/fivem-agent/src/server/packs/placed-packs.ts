import { type Grant, playerInventoryId } from '@hotdrop/core/inventory';
import {
  allOf,
  DEFAULT_PACK_PROP,
  type Helping,
  oneServingOf,
  type PackSettings,
  type PlacedPack,
  placedPackHolder,
} from '@hotdrop/core/packs';
import { denial } from '../actions/wording';
import type { Agent } from '../agent';
import { Risks } from '../inventory/foreign/risks';
import type { Operation } from '../inventory/operations';
import type { Character } from '../ports/framework-port';
import { type PortResult, refusal, UNCERTAIN } from '../ports/results';
import { randomId } from '../runtime/random';
import { Scope } from '../runtime/scope';
import type { Task } from '../runtime/task';
import type { PackCatalogue } from './catalogue';
import { type PackStake, reportDoubt } from './doubts';
import type { HeldPack } from './held-packs';
import { lineOf, type PackStore, type StoredPack } from './pack-store';
import { packSetting } from './settings';
import { operationBy, packDenial, tellTaken } from './wording';

const CLEAN_UP = { everyMs: 1000, most: 50 };

export type Placement = Pick<PlacedPack, 'position' | 'heading' | 'bucket'>;

export const propOf = ({ prop }: PackSettings) => prop || DEFAULT_PACK_PROP;

function newPack(fields: Omit<StoredPack, 'id' | 'placedAt' | 'usedAt'>): StoredPack {
  const now = Date.now();
  return { ...fields, id: randomId(), placedAt: now, usedAt: now };
}

/** Moves packs and servings between players and the world. A serving is never in both. */
export class PlacedPacks {
  private readonly risks: Risks<PackStake>;
  /** Those from which another inventory is being given something. */
  private readonly busy = new Set<string>();

  constructor(
    private readonly agent: Agent,
    private readonly catalogue: PackCatalogue,
    private readonly store: PackStore,
  ) {
    this.risks = new Risks(agent, 'pack', (stake, why) => reportDoubt(agent, stake, why));
    new Scope().every(CLEAN_UP.everyMs, () => this.cleanUp());
  }

  /** Whether the character could put down a pack of this item now. */
  mayPlace(characterId: string, item: string): PortResult<{ settings: PackSettings }> {
    const settings = this.catalogue.settingsOf(item);
    if (!settings?.canPlace) return denial('packs.cannotPlace');
    const count = packSetting('hotdrop_pack_player_limit');
    const own = this.store.all().filter((pack) => pack.characterId === characterId);
    if (own.length >= count) return denial('packs.playerLimit', { count });
    return this.isFull() ? denial('packs.serverLimit') : { ok: true, settings };
  }

  /** Call it within `journal.together`, as also `serve` and `pickUp`. */
  *place(character: Character, held: HeldPack, placement: Placement): Task<PortResult> {
    const { agent } = this;
    const { characterId, name } = character;
    const { stack, servings, rules } = held;
    const allowed = this.mayPlace(characterId, rules.item);
    if (!allowed.ok) return allowed;
    if (stack.lockedBy) return denial('refusal.locked');

    const pack = newPack({
      ...placement,
      ...{ item: rules.item, servings, metadata: stack.metadata, prop: propOf(allowed.settings) },
      ...{ characterId, placedBy: name.slice(0, 200) },
    });
    const movedTo = placedPackHolder(pack.id);
    const operation = operationBy(character, `Put down with ${servings} left`);
    const taking = { item: stack.item, count: 1, stackId: stack.id, movedTo };
    const what = `still has the pack of ${servings} that they put down as ${movedTo}`;
    const taken = yield* this.risks.take(
      { characterId, items: [stack.item], stake: { characterId, item: stack.item, what } },
      agent.inventory.take(characterId, taking, operation),
    );
    if (!taken.ok) return packDenial(agent, taken);
    this.add(pack, operation, playerInventoryId(characterId));
    return taken;
  }

  serve(character: Character, pack: StoredPack): Task<PortResult> {
    return this.hand(character, pack, oneServingOf(pack));
  }

  pickUp(character: Character, pack: StoredPack): Task<PortResult> {
    const helping = allOf(pack, this.catalogue.rulesOf(pack.item), pack.metadata);
    return this.hand(character, pack, helping);
  }

  /** A new, full pack, whether or not players may place one. */
  create(item: string, placement: Placement, operation: Operation): PortResult {
    const allowed = this.catalogue.forNewPack(item);
    if (!allowed.ok) return allowed;
    if (this.isFull()) {
      return refusal('no_room', 'The server has as many placed packs as hotdrop_pack_limit allows');
    }
    const { settings } = allowed;
    const contents = { item, servings: settings.amount, prop: propOf(settings) };
    this.add(newPack({ ...placement, ...contents, placedBy: operation.by }), operation);
    return { ok: true };
  }

  /** Also of one that the server does not know, so that the dashboard can be rid of it. */
  destroy(id: string, operation: Operation): PortResult {
    if (this.busy.has(id)) return refusal('busy', 'A player is taking from the pack right now');
    const pack = this.store.get(id);
    this.agent.journal.asOne(() => {
      this.store.remove(id);
      this.agent.operations.record(operation, pack ? [lineOf(pack, -1)] : [], []);
    });
    return { ok: true };
  }

  private add(pack: StoredPack, operation: Operation, from?: string): void {
    this.agent.journal.asOne(() => {
      this.store.put(pack);
      this.agent.operations.record(operation, [lineOf(pack, 1, from)], []);
    });
  }

  /** The pack gives it up first, so that neither a crash nor a second player can double it. */
  private *hand(character: Character, pack: StoredPack, helping: Helping): Task<PortResult> {
    const { agent, store } = this;
    const { grant, left } = helping;
    const pockets = playerInventoryId(character.characterId);
    if (this.busy.has(pack.id)) return denial('packs.inUse');
    const fits = agent.inventory.check(pockets, { takes: [], grants: [grant] });
    if (!fits.ok) return packDenial(agent, fits);

    const holder = placedPackHolder(pack.id);
    const movedTo = grant.movedFrom && pockets;
    const note = movedTo
      ? `Picked up with ${pack.servings} left`
      : `From ${holder}, which has ${left} left`;
    const operation = operationBy(character, note);
    if (left > 0) {
      store.put({ ...pack, servings: left, usedAt: Date.now() });
    } else {
      store.remove(pack.id);
      agent.operations.record(operation, [lineOf(pack, -1, movedTo)], []);
    }

    const given = yield* this.give(character, pack, grant, operation);
    if (given.ok) {
      tellTaken(agent, character, [grant], left);
      return given;
    }
    if (given.code !== UNCERTAIN) {
      if (left > 0) store.put(pack);
      else this.add(pack, { ...operation, cause: 'refund', note: undefined }, movedTo);
    }
    return packDenial(agent, given);
  }

  private *give(character: Character, pack: PlacedPack, grant: Grant, operation: Operation) {
    const { characterId } = character;
    const { item, count } = grant;
    const what = `got ${count}x ${item} from ${placedPackHolder(pack.id)}, a pack of ${pack.servings}`;
    this.busy.add(pack.id);
    try {
      return yield* this.risks.take(
        { characterId, items: [item], stake: { characterId, item, what } },
        this.agent.inventory.give(characterId, [grant], operation),
      );
    } finally {
      this.busy.delete(pack.id);
    }
  }

  private isFull(): boolean {
    return this.store.size >= packSetting('hotdrop_pack_limit');
  }

  private cleanUp(): void {
    const seconds = this.store.size > 0 && packSetting('hotdrop_pack_cleanup_seconds');
    if (!seconds) return;
    const cutoff = Date.now() - seconds * 1000;
    const unused = this.store.all().filter(({ usedAt }) => usedAt <= cutoff);
    for (const { id, servings, placedBy } of unused.slice(0, CLEAN_UP.most)) {
      const note = `Put down by ${placedBy}, and unused with ${servings} left`;
      this.destroy(id, { cause: 'pack_expired', by: 'hotdrop', note });
    }
  }
}
