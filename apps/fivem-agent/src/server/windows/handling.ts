import {
  accepts,
  addItems,
  areasIn,
  carrierOf,
  type Destination,
  equipmentId,
  HAND_SLOT,
  insideId,
  type Movement,
  type Moving,
  moveStack,
  openInside,
  playerInventoryId,
  rootIdOf,
  type Stack,
  type StackRef,
  type Transaction,
  typesOf,
} from '@hotdrop/core/inventory';
import { denial, inventoryDenial } from '../actions/wording';
import type { Agent } from '../agent';
import { UPKEEP, type Work } from '../inventory/own/store';
import type { Character } from '../ports/framework-port';
import type { PortResult } from '../ports/results';
import type { Task } from '../runtime/task';
import type { Access, Windows } from './windows';

/** A move that is not to one of the player's windows, such as a drop. */
export type Elsewhere = { inventoryId: string; work(options: Moving): Work<unknown> };

const TAKING: Access[] = ['full', 'take'];

/** The ledger has no lines for a move inside one outermost inventory, so these stand in for them. */
function movesWithin({ context, read }: Transaction, moved: Stack, from: string, to: string) {
  const lineOf = ({ id, item, count }: Stack, other: string, inventoryId: string): Movement => ({
    ...{ item, stackId: id, delta: count },
    ...{ other, inventoryId },
  });
  const stayed = new Set(read(to)?.stacks.map(({ id }) => id));
  const displaced = from === to ? [] : context.read(to)?.stacks.filter(({ id }) => !stayed.has(id));
  return [lineOf(moved, from, to), ...(displaced ?? []).map((each) => lineOf(each, to, from))];
}

/** What a player does with items, checked against what they may reach. Refusals are for them. */
export class Handling {
  constructor(
    private readonly agent: Agent,
    private readonly windows: Windows,
  ) {}

  /** The stack, if the player has one of these kinds of access to where it lies. */
  reach(character: Character, { inventoryId, stackId }: StackRef, ...kinds: Access[]) {
    const access = this.windows.accessTo(character, inventoryId);
    const inventory = access && kinds.includes(access) ? this.store.read(inventoryId) : undefined;
    const stack = inventory?.stacks.find(({ id }) => id === stackId);
    if (!inventory || !stack) return undefined;
    return { inventory, stack, isOwn: carrierOf(rootIdOf(inventory)) === character.characterId };
  }

  move(character: Character, from: StackRef, to: Destination, count?: number): PortResult {
    const access = () => this.windows.accessTo(character, to.inventoryId);
    if (access() !== 'full') return denial(access() ? 'refusal.notAccepted' : 'refusal.gone');
    const copied = this.reach(character, from, 'copy');
    if (copied) return this.copy(character, copied.stack, to, count);
    // A swap would put something into an inventory that only gives.
    const neverSwaps = this.windows.accessTo(character, from.inventoryId) !== 'full';
    return this.moveOut(character, from, count, {
      inventoryId: to.inventoryId,
      work: (options) => (transaction) =>
        moveStack(transaction, from, to, { neverSwaps, ...options }),
    });
  }

  /** Takes a stack that the player may take to wherever the caller has decided that it may go. */
  moveOut(
    character: Character,
    from: StackRef,
    count: number | undefined,
    to: Elsewhere,
  ): PortResult {
    const found = this.reach(character, from, ...TAKING);
    if (!found) return denial('refusal.gone');
    const { inventoryId, stackId } = from;
    return this.moveReached(character, { inventoryId, stackId, ...found }, count, to);
  }

  /** For a caller that has itself decided that the player reaches the stack. Hooks and locks hold. */
  moveReached(
    { source, name }: Character,
    from: StackRef & { stack: Stack; isOwn: boolean },
    count: number | undefined,
    to: Elsewhere,
  ): PortResult {
    const { stack, isOwn } = from;
    const work = to.work({ count, heeds: isOwn ? ['player', 'script'] : ['script'] });

    const { hooks } = this.agent.inventory;
    if (hooks.has('moveItem')) {
      // Asked of what would really move, so that a swap cannot slip an item past them.
      const tried = this.store.check((transaction) => {
        work(transaction);
        const lines = transaction.movements.filter(({ delta }) => delta > 0);
        if (lines.length > 0) return lines;
        const moved = { ...stack, count: count ?? stack.count };
        return movesWithin(transaction, moved, from.inventoryId, to.inventoryId);
      });
      if (!tried.ok) return this.worded(tried);
      const isAllowed = tried.value.every((line) =>
        hooks.allows('moveItem', line.item, () => ({
          ...{ source, fromInventory: line.other, toInventory: line.inventoryId },
          item: { id: line.stackId, name: line.item },
          count: line.delta,
        })),
      );
      if (!isAllowed) return denial('refusal.notAllowed');
    }
    return this.worded(this.store.change({ cause: 'move', by: name }, work));
  }

  /** Into `slot`, or the first that is made for it, or the hand. From the equipment, it comes off. */
  equip(character: Character, ref: StackRef, slot?: string): PortResult {
    const { characterId } = character;
    const inventoryId = equipmentId(characterId);
    if (ref.inventoryId === inventoryId && slot === undefined) {
      return this.move(character, ref, { inventoryId: playerInventoryId(characterId) });
    }
    const [found, equipment] = [
      this.reach(character, ref, ...TAKING),
      this.store.read(inventoryId),
    ];
    if (!found || !equipment) return denial('refusal.gone');
    const { context } = this.store;
    const item = context.lookup(found.stack.item)?.item;
    const isMadeFor = areasIn(equipment, context).find(
      (area) => area.allowed.length > 0 && accepts(area, typesOf(found.stack.item, item)),
    );
    const chosen = slot ?? (item?.weapon ? undefined : isMadeFor?.slot) ?? HAND_SLOT;
    return this.move(character, ref, { inventoryId, slot: chosen });
  }

  /** `ItemUses` has told the player of a refusal. */
  *use(character: Character, ref: StackRef): Task<PortResult> {
    const found = this.reach(character, ref, 'full');
    if (!found?.isOwn) return denial(found ? 'refusal.notAllowed' : 'refusal.gone');
    const { item, slot, metadata } = found.stack;
    if (this.store.context.lookup(item)?.item.close) this.windows.close(character.source);
    yield* this.agent.uses.use(character, { ...ref, item, slot, metadata, isSpent: false });
    return { ok: true };
  }

  toggleLock(character: Character, ref: StackRef): PortResult {
    const found = this.reach(character, ref, 'full');
    if (!found?.isOwn || found.stack.lockedBy === 'script') return denial('refusal.notAllowed');
    const locked = this.store.change(UPKEEP, (transaction) => {
      const { stack } = transaction.find(ref);
      stack.lockedBy = stack.lockedBy ? undefined : 'player';
    });
    return this.worded(locked);
  }

  openInside(character: Character, ref: StackRef): PortResult {
    if (!this.reach(character, ref, ...TAKING, 'view')) return denial('refusal.gone');
    const made = this.store.change(UPKEEP, (transaction) => openInside(transaction, ref));
    if (!made.ok) return this.worded(made);
    // Its access follows from that to the inventories around it.
    const opening = { inventoryId: insideId(ref.stackId), admission: () => true };
    return this.windows.open(character, { ...opening, role: 'inside' });
  }

  click(character: Character, ref: StackRef): PortResult {
    const found = this.reach(character, ref, 'click');
    if (!found) return denial('refusal.gone');
    this.windows.openingOf(character.source, ref.inventoryId)?.onClick?.(found.stack);
    return { ok: true };
  }

  /** The event gets only the layout's own inputs, as text. */
  press(
    character: Character,
    inventoryId: string,
    buttonId: string,
    typed: Record<string, string>,
  ): PortResult {
    const isOpen = this.windows.accessTo(character, inventoryId) === 'full';
    const layout = this.store.context.layout(this.store.read(inventoryId)?.layout ?? '');
    const button = layout?.buttons.find(({ id }) => id === buttonId);
    if (!isOpen || !layout || !button) return denial('refusal.gone');
    const given = new Map(Object.entries(typed));
    const inputs = Object.fromEntries(layout.inputs.map(({ id }) => [id, given.get(id) ?? '']));
    if (button.side === 'server') emit(button.event, character.source, inventoryId, inputs);
    else emitNet(button.event, character.source, inventoryId, inputs);
    return { ok: true };
  }

  private get store() {
    return this.agent.inventory.store;
  }

  private copy(
    { name }: Character,
    { item, metadata }: Stack,
    to: Destination,
    count = 1,
  ): PortResult {
    const made = this.agent.inventory.creation.prepare(to.inventoryId, [{ item, count, metadata }]);
    if (!made.ok) return this.worded(made);
    const added = this.store.change({ cause: 'admin', by: name }, (transaction) => {
      for (const grant of made.grants) addItems(transaction, to.inventoryId, grant, to);
    });
    return this.worded(added);
  }

  private worded(result: PortResult): PortResult {
    return result.ok ? { ok: true } : inventoryDenial(this.agent.content, result);
  }
}
