import { someMetadata } from '@hotdrop/core/bridges';
import { type JsonObject, jsonEquals } from '@hotdrop/core/content';
import {
  abort,
  carriedBy,
  checkedMetadata,
  exchangeItems,
  findStack,
  playerInventoryId,
  type Stack,
  type Transaction,
} from '@hotdrop/core/inventory';
import type { Character } from '../ports/framework-port';
import type { Rewrite } from '../ports/inventory-port';
import { type PortResult, refusal, UNCERTAIN } from '../ports/results';
import type { Task } from '../runtime/task';
import type { InventoryBridge } from './foreign/bridge';
import type { Operation } from './operations';

const NOT_TAKEN = 'refused';

const isSameMetadata = (a?: JsonObject, b?: JsonObject) =>
  jsonEquals(someMetadata(a), someMetadata(b));

const isUnchanged = (seen: Stack, now: Stack | undefined) =>
  now?.item === seen.item &&
  now.count === seen.count &&
  isSameMetadata(now.metadata, seen.metadata);

export function rewriteOwn(transaction: Transaction, characterId: string, rewrite: Rewrite): void {
  const { stack: seen, metadata, grants } = rewrite;
  const ref = findStack(carriedBy(characterId, transaction.read), seen.id);
  const stack = ref && transaction.find(ref).stack;
  if (!stack || !isUnchanged(seen, stack)) abort('unknown_stack', seen.item);
  stack.metadata = checkedMetadata(stack.item, metadata);
  exchangeItems(transaction, playerInventoryId(characterId), { takes: [], grants });
}

/** Replaces the metadata of a slot in another inventory, if it still holds what was seen there. */
export function* rewriteSlot(
  { driver, translation, inventory }: InventoryBridge,
  { characterId, source }: Character,
  seen: Stack,
  metadata: JsonObject | undefined,
): Task<PortResult<{ stack: Stack }>> {
  const inventoryId = playerInventoryId(characterId);
  const read = () => inventory.read(inventoryId)?.stacks.find(({ id }) => id === seen.id);
  if (!driver.setMetadata) {
    return refusal('unsupported', "This server's inventory cannot change metadata");
  }
  if (!isUnchanged(seen, read())) return refusal('unknown_stack', 'The item has moved or changed');
  const { item, count } = seen;
  const translated = translation.translate({ item, count, metadata, movedFrom: inventoryId });
  if (!translated.ok) return translated;

  yield* driver.setMetadata(source, { ...translated.native(), slot: Number(seen.id) });
  inventory.changes.tell(characterId);
  // Neither inventory says whether it took the change.
  const stack = read() ?? { ...seen, metadata };
  if (isUnchanged(seen, stack) && !isSameMetadata(metadata, seen.metadata)) {
    return refusal(NOT_TAKEN, 'The inventory did not take the new metadata');
  }
  return { ok: true, stack };
}

/** The metadata first: while the give waits, the player can move the stack out of reach. */
export function* rewriteForeign(
  bridge: InventoryBridge,
  character: Character,
  { stack, metadata, grants }: Rewrite,
  operation: Operation,
): Task<PortResult> {
  const { inventory } = bridge;
  const { characterId } = character;
  const exchange = { takes: [], grants };
  const fits = inventory.check(playerInventoryId(characterId), exchange);
  const rewritten = fits.ok ? yield* rewriteSlot(bridge, character, stack, metadata) : fits;
  if (grants.length === 0) return rewritten;
  if (!rewritten.ok) {
    if (rewritten.code !== NOT_TAKEN) return rewritten;
    // A new stack does as well, though it may land in another slot.
    const { id: stackId, item, count } = stack;
    const renewed = { item, count, metadata, isMetadataFinal: true, isReturned: true };
    const replacing = { takes: [{ item, count, stackId }], grants: [renewed, ...grants] };
    return yield* inventory.exchange(characterId, replacing, operation);
  }

  const given = yield* inventory.exchange(characterId, exchange, operation);
  if (given.ok || given.code === UNCERTAIN) return given;
  const undone = yield* rewriteSlot(bridge, character, rewritten.stack, stack.metadata);
  if (undone.ok) return given;
  return refusal(
    UNCERTAIN,
    `${given.message}, and "${stack.item}" could not be put back as it was`,
  );
}
