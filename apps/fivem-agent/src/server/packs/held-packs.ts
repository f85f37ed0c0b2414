import type { Stack } from '@hotdrop/core/inventory';
import { type PackRules, packKey, planServing, servingsIn } from '@hotdrop/core/packs';
import { denial } from '../actions/wording';
import type { Agent } from '../agent';
import { UPKEEP } from '../inventory/own/store';
import type { Use } from '../items/uses';
import type { Character } from '../ports/framework-port';
import { type PortResult, UNCERTAIN } from '../ports/results';
import { spawn, type Task } from '../runtime/task';
import type { PackCatalogue } from './catalogue';
import { reportDoubt } from './doubts';
import { operationBy, packDenial, tellTaken } from './wording';

/** `item` is the pack's own key. Without a stack, it is any that the character carries. */
export type HeldRef = Pick<Use, 'item' | 'stackId'>;

export type HeldPack = { stack: Stack; servings: number; rules: PackRules };

/** The packs in players' inventories. */
export class HeldPacks {
  constructor(
    private readonly agent: Agent,
    private readonly catalogue: PackCatalogue,
  ) {
    const { inventory, mainThread } = agent;
    inventory.changes.listen((characterId) => {
      if (!inventory.lastCarried(characterId).some((stack) => this.isUnstamped(stack))) return;
      mainThread.run(() => spawn(mainThread, 'Stamping a pack', this.stamp(characterId)));
    });
  }

  /** A refusal's message is for staff and scripts. */
  *spawn(characterId: string, item: string, by: string): Task<PortResult> {
    const allowed = this.catalogue.forNewPack(item);
    if (!allowed.ok) return allowed;
    const grant = { item: packKey(item), count: 1 };
    return yield* this.agent.inventory.give(characterId, [grant], { cause: 'pack', by });
  }

  /** As it is now. Nothing may wait between this and the change that relies on it. */
  find(characterId: string, { item, stackId }: HeldRef): PortResult<HeldPack> {
    const rules = this.catalogue.rulesOfPack(item);
    const stack = this.agent.inventory
      .carried(characterId)
      .find((each) => each.item === item && each.id === (stackId ?? each.id));
    if (!rules || !stack) return denial('refusal.gone');
    const size = this.catalogue.older.sizeOf(characterId, rules.item) ?? rules.size;
    const servings = servingsIn(stack.metadata, size);
    return servings ? { ok: true, stack, servings, rules } : denial('packs.damaged');
  }

  /** Whether it is a pack with fewer servings than a new one. */
  isPartUsed({ item, metadata }: Stack): boolean {
    const size = this.catalogue.rulesOfPack(item)?.size;
    return size !== undefined && (servingsIn(metadata, size) ?? 0) < size;
  }

  *serve(character: Character, ref: HeldRef): Task<PortResult> {
    const { agent } = this;
    const { characterId } = character;
    const held = this.find(characterId, ref);
    if (!held.ok) return held;
    const { stack, servings, rules } = held;
    if (this.catalogue.settingsOf(rules.item)?.placementRequired) return denial('packs.mustPlace');

    const { rewritten, left, takes, grants } = planServing(rules, stack, servings);
    const operation = operationBy(character, `From ${stack.item}, which has ${left} left`);
    const served = yield* rewritten
      ? agent.inventory.rewrite(characterId, { stack, metadata: rewritten, grants }, operation)
      : agent.inventory.exchange(characterId, { takes, grants }, operation);
    if (served.ok) {
      tellTaken(agent, character, grants.slice(0, 1), left);
      return served;
    }
    if (served.code === UNCERTAIN) {
      const what = `got a serving from a pack that had ${servings}`;
      reportDoubt(agent, { characterId, item: stack.item, what }, served.message);
    }
    return packDenial(agent, served);
  }

  /** Undoes a use for which the server's own definition has made its inventory take the pack. */
  *giveBack(character: Character, use: Use): Task<PortResult<{ stackId: string }>> {
    const { agent } = this;
    const { characterId } = character;
    const { item, metadata } = use;
    // Such a use costs only durability, until that runs out.
    const worn = metadata?.durability === undefined ? undefined : this.find(characterId, use);
    if (worn?.ok) return { ok: true, stackId: worn.stack.id };

    const grant = { item, count: 1, metadata, isReturned: true };
    const operation = operationBy(character, 'Given back, as the inventory took it for a use');
    const given = yield* agent.inventory.give(characterId, [grant], operation);
    if (given.ok) return given;
    const what = `has lost a pack with the metadata ${JSON.stringify(metadata ?? {})}`;
    reportDoubt(agent, { characterId, item, what }, given.message);
    return packDenial(agent, given);
  }

  private isUnstamped({ item, metadata }: Stack): boolean {
    return metadata?.servings === undefined && !!this.catalogue.rulesOfPack(item)?.keepsMetadata;
  }

  /** Another script's pack has no count of its own, and would follow a change of the size. */
  private *stamp(characterId: string): Task<void> {
    const { inventory } = this.agent;
    for (const stack of inventory.carried(characterId).filter((each) => this.isUnstamped(each))) {
      const metadata = {
        ...stack.metadata,
        servings: this.catalogue.rulesOfPack(stack.item)?.size,
      };
      yield* inventory.rewrite(characterId, { stack, metadata, grants: [] }, UPKEEP);
    }
  }
}
