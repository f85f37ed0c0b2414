import type { JsonObject } from '../content/json';
import type { Item } from '../items/schema';
import { ambientIn, openInside } from './containers';
import { MAX_METADATA_CHARACTERS, MAX_STACKS } from './limits';
import { roundGrams } from './measure';
import { type Arrival, areasFor, place, pour } from './placing';
import { abort } from './refusals';
import { hasInside, isValidCount } from './stacking';
import type { Transaction } from './transaction';
import type { Grant, Inventory, Stack, StackState } from './types';

const SERIAL_LENGTH = 10;

export type Adding = {
  slot?: string;
  /** Brings back an item as it was, retired or not, in place of a new one. */
  state?: StackState;
};

/** An empty table is no metadata. */
export function checkedMetadata(item: string, metadata: JsonObject = {}): JsonObject | undefined {
  const { length } = JSON.stringify(metadata);
  if (length > MAX_METADATA_CHARACTERS) abort('metadata_too_large', item);
  return Object.keys(metadata).length > 0 ? metadata : undefined;
}

function newState(transaction: Transaction, inventory: Inventory, item: Item, grant: Grant) {
  const { now, context } = transaction;
  const isNumbered = item.weapon && !item.stack && !inventory.isDisplay;
  const serial = isNumbered && { serial: context.newId().slice(-SERIAL_LENGTH).toUpperCase() };
  const defaults = grant.isMetadataFinal ? undefined : item.metadata;
  const metadata = checkedMetadata(grant.item, { ...defaults, ...serial, ...grant.metadata });
  const heat = item.temperature && {
    degrees: item.temperature.initial,
    at: now,
    ambient: ambientIn(inventory, transaction.read),
  };
  return { metadata, heat, madeAt: item.decay ? now : undefined };
}

function newPiece(
  transaction: Transaction,
  inventory: Inventory,
  grant: Grant,
  state?: StackState,
) {
  const { item: key, count, metadata, movedFrom, isReturned } = grant;
  const known = transaction.context.lookup(key);
  const kept = state ?? (movedFrom ? { metadata: checkedMetadata(key, metadata) } : undefined);
  if (!known && !state) abort('unknown_item', key);
  if (known?.retired && !kept && !isReturned) abort('retired_item', key);
  const size = known?.item.size ?? { width: 1, height: 1 };
  const own = kept ?? (known && newState(transaction, inventory, known.item, grant));
  return { id: transaction.context.newId(), item: key, count, x: 0, y: 0, ...size, ...own };
}

function announce(transaction: Transaction, inventory: Inventory, grant: Grant, arrival: Arrival) {
  const { stack, count } = arrival;
  transaction.record(inventory, stack, count, grant.movedFrom ? { other: grant.movedFrom } : {});
  const item = transaction.itemOf(stack);
  if (!item || !hasInside(item) || inventory.isDisplay || stack.count > 1) return;
  const inside = openInside(transaction, { inventoryId: inventory.id, stackId: stack.id });
  for (const each of grant.contents ?? []) addWhatFits(transaction, inside.id, each);
}

function roomByWeight(transaction: Transaction, inventory: Inventory, item: string): number {
  const weight = transaction.itemOf({ item })?.weight;
  if (!weight || transaction.isForced || inventory.isDisplay) return Infinity;
  const free = roundGrams(inventory.maxWeight - transaction.weigh(inventory));
  return Math.floor(roundGrams(free / weight));
}

/** Each weapon gets a serial of its own. */
function batchesOf(transaction: Transaction, grant: Grant): Grant[] {
  const item = transaction.itemOf(grant);
  if (!item || !hasInside(item)) return [grant];
  if (grant.count > MAX_STACKS) abort('no_room', grant.item);
  return Array.from({ length: grant.count }, () => ({ ...grant, count: 1 }));
}

/** Creates all of a grant. Gives the stacks that received any, in order. */
export function addItems(
  transaction: Transaction,
  inventoryId: string,
  grant: Grant,
  { slot, state }: Adding = {},
): Stack[] {
  const inventory = transaction.open(inventoryId);
  if (!isValidCount(grant.count)) abort('invalid_count', grant.item);
  const isRetired = transaction.context.lookup(grant.item)?.retired;
  const isTooHeavy = grant.count > roomByWeight(transaction, inventory, grant.item);
  if (isTooHeavy && !isRetired) abort('too_heavy', grant.item);

  return batchesOf(transaction, grant).flatMap((batch) => {
    const piece = newPiece(transaction, inventory, batch, state);
    const arrivals = place(transaction, inventory, piece, slot);
    for (const arrival of arrivals) announce(transaction, inventory, grant, arrival);
    return arrivals.map(({ stack }) => stack);
  });
}

/** For generated loot, of which the rest is simply never made. Gives how many it made. */
export function addWhatFits(transaction: Transaction, inventoryId: string, grant: Grant): number {
  const inventory = transaction.open(inventoryId);
  const count = Math.min(grant.count, roomByWeight(transaction, inventory, grant.item));
  if (!isValidCount(count) || transaction.context.lookup(grant.item)?.retired !== false) return 0;

  let made = 0;
  for (const batch of batchesOf(transaction, { ...grant, count })) {
    const piece = newPiece(transaction, inventory, batch);
    const areas = areasFor(transaction, inventory, piece);
    for (const arrival of pour(transaction, inventory, piece, areas)) {
      announce(transaction, inventory, grant, arrival);
      made += arrival.count;
    }
  }
  return made;
}
