import { type Area, stacksIn } from './areas';
import { checkNesting } from './containers';
import { footprint, isWithin, overlaps, type Placement } from './grid';
import { carrierOf, equipmentOwner, rootIdOf } from './ids';
import { insideOf, treeOf } from './measure';
import { type Arrival, areasFor, attach, detach, mergeInto, place } from './placing';
import { lay, sizeOf } from './refit';
import { abort } from './refusals';
import { isValidCount, stackLimit } from './stacking';
import type { Transaction } from './transaction';
import type { Destination, Inventory, Spot, Stack, StackRef } from './types';
import { wearDown } from './wearing';

export type Moving = {
  /** All of the stack by default. */
  count?: number;
  /** Whose locks hold. Nobody's by default, as for staff and scripts. */
  heeds?: Array<Stack['lockedBy']>;
  neverSwaps?: boolean;
};

/** `count` can be less than was asked for, when the stack or slot that was aimed at filled up. */
export type Moved = { stackId: string; count: number };

/** Moves one piece, and writes the ledger's lines if it changes hands. */
function carry(
  transaction: Transaction,
  [from, to]: [Inventory, Inventory],
  source: Stack,
  put: () => Arrival[],
): Arrival[] {
  const [fromId, toId] = [rootIdOf(from), rootIdOf(to)];
  const contents = treeOf(insideOf(source, transaction.read), transaction.read);
  const inside = contents.flatMap(({ stacks }) =>
    stacks.map((stack) => ({ stack, count: stack.count })),
  );
  const arrivals = put();
  if (fromId === toId) return arrivals;

  for (const arrival of [...arrivals, ...inside]) {
    const { stack, count } = arrival;
    const left = arrivals.includes(arrival) ? source : stack;
    transaction.record(from, left, -count, { inventoryId: fromId, other: toId });
    transaction.record(to, stack, count, { inventoryId: toId, other: fromId });
  }
  const loss = equipmentOwner(to.id) ? transaction.itemOf(source)?.durability?.equipLoss : 0;
  for (const { stack } of arrivals) wearDown(transaction, stack, loss ?? 0);
  return arrivals;
}

/** Undefined if the spot names no cell, or lies outside. */
function aimAt(transaction: Transaction, area: Area, stack: Stack, spot: Spot) {
  const size = sizeOf(stack, transaction.context);
  if (!area.isGrid) return { x: 0, y: 0, ...footprint(size) };
  const { x = -1, y = -1, rotated } = spot;
  const { width, height } = footprint(size, rotated);
  const cells: Placement = { x, y, width, height, rotated };
  return isWithin(area, cells) ? cells : undefined;
}

function obstaclesAt(inventory: Inventory, area: Area, cells: Placement): Stack[] {
  return stacksIn(inventory, area).filter((each) => !area.isGrid || overlaps(each, cells));
}

/** To the spot that the other stack has left, or else anywhere in that inventory. */
function swapBack(transaction: Transaction, inventory: Inventory, piece: Stack, left: Stack) {
  const [area] = left.isOverflow ? [] : areasFor(transaction, inventory, piece, left.slot);
  const cells = area && aimAt(transaction, area, piece, { ...left, rotated: piece.rotated });
  const isTooMany = area && piece.count > (area.maxCount ?? Infinity);
  if (!area || !cells || isTooMany || obstaclesAt(inventory, area, cells).length > 0) {
    return place(transaction, inventory, piece, left.slot);
  }
  lay(piece, area.slot, cells);
  return [attach(transaction, inventory, piece)];
}

function checkLock(stack: Stack, { heeds = [] }: Moving): void {
  if (stack.lockedBy && heeds.includes(stack.lockedBy)) abort('locked', stack.item);
  if (stack.lockedBy === 'player') stack.lockedBy = undefined;
}

/** A bag must not carry off what a script has locked. */
function checkContents({ read }: Transaction, stack: Stack, { heeds = [] }: Moving): void {
  const contents = treeOf(insideOf(stack, read), read).flatMap(({ stacks }) => stacks);
  const locked = heeds.includes('script') && contents.find((each) => each.lockedBy === 'script');
  if (locked) abort('locked', locked.item);
}

const holderOf = (inventory: Inventory) => carrierOf(rootIdOf(inventory)) ?? rootIdOf(inventory);
const changesHands = (from: Inventory, to: Inventory) => holderOf(from) !== holderOf(to);

type Move = { from: Inventory; to: Inventory; stack: Stack; count: number; options: Moving };

function moveToCell(transaction: Transaction, move: Move, area: Area, spot: Spot): Arrival[] {
  const { from, to, stack } = move;
  const cells = aimAt(transaction, area, stack, spot) ?? abort('no_room', stack.item);
  const isWhole = move.count === stack.count;
  const covered = obstaclesAt(to, area, cells);
  const obstacles = covered.filter((each) => !isWhole || each !== stack);
  const [obstacle] = obstacles;
  if (obstacles.length > 1 || obstacle === stack) abort('no_room', stack.item);

  const item = transaction.itemOf(stack);
  const wouldMerge = (count: number) => {
    if (!obstacle) return 0;
    const trial = { ...stack, count, ...(count < stack.count && { wear: 0, used: 0 }) };
    return mergeInto(transaction, area, { ...obstacle }, trial);
  };
  // Asked again of the part that fits, which leaves the opened item behind and may then not match.
  const merging = wouldMerge(wouldMerge(move.count));
  // Within its own inventory, a stack that is over a lowered limit can still be moved whole.
  const limit = from === to && !area.maxCount ? Infinity : stackLimit(item, area);
  const count = merging || Math.min(move.count, item ? limit : Infinity);
  const isSwap = obstacle !== undefined && merging === 0;
  if (isSwap && (count < stack.count || move.options.neverSwaps)) abort('no_room', stack.item);
  // What stays behind keeps its cells.
  if (!merging && count < stack.count && covered.includes(stack)) abort('no_room', stack.item);

  const piece = detach(transaction, from, stack, count);
  if (isSwap) checkLock(obstacle, move.options);
  if (isSwap && changesHands(from, to)) checkContents(transaction, obstacle, move.options);
  const displaced = isSwap && detach(transaction, to, obstacle, obstacle.count);
  const arrivals = carry(transaction, [from, to], stack, () => {
    if (obstacle && merging) {
      return [{ stack: obstacle, count: mergeInto(transaction, area, obstacle, piece) }];
    }
    lay(piece, area.slot, cells);
    return [attach(transaction, to, piece)];
  });
  if (displaced) {
    carry(transaction, [to, from], obstacle, () => swapBack(transaction, from, displaced, stack));
  }
  return arrivals;
}

/** Onto a matching stack it merges, and onto another it swaps. Part of a stack is a split. */
export function moveStack(
  transaction: Transaction,
  ref: StackRef,
  destination: Destination,
  options: Moving = {},
): Moved {
  const { inventory: from, stack } = transaction.find(ref);
  const to = transaction.open(destination.inventoryId);
  const { count = stack.count } = options;
  if (!isValidCount(count)) abort('invalid_count', stack.item);
  if (count > stack.count) abort('not_enough', stack.item);
  if (from.isDisplay || to.isDisplay) abort('not_accepted', stack.item);
  checkLock(stack, options);
  if (changesHands(from, to)) checkContents(transaction, stack, options);
  checkNesting(transaction, to, stack);

  const { slot, x } = destination;
  const [area] = areasFor(transaction, to, stack, slot);
  const isAimed = area && area.slot === slot && (x !== undefined || !area.isGrid);
  const anywhere = () => place(transaction, to, detach(transaction, from, stack, count), slot);
  const arrivals = isAimed
    ? moveToCell(transaction, { from, to, stack, count, options }, area, destination)
    : carry(transaction, [from, to], stack, anywhere);
  const moved = arrivals.reduce((sum, each) => sum + each.count, 0);
  return { stackId: arrivals[0]?.stack.id ?? stack.id, count: moved };
}
