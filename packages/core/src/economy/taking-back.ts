import { serialOf } from '../inventory/stacking';
import type { Stack, Taking } from '../inventory/types';
import type { GivenItems, Goods } from '../protocol/reversal-commands';

const isIdentified = ({ serial, stackId }: GivenItems) => (serial ?? stackId) !== undefined;

function mayBeFrom(given: GivenItems, stack: Stack): boolean {
  if (stack.item !== given.item) return false;
  if (given.stackId !== undefined) return stack.id === given.stackId;
  // An ox_inventory bag would take along whatever its owner has put in it.
  return serialOf(stack) === given.serial && stack.metadata?.container === undefined;
}

/** What can be taken back of a grant, from the stacks that a character carries and their balances. */
export function planTakeBack(given: Goods, carried: Stack[], balances: Record<string, number>) {
  const left = new Map(carried.toReversed().map((stack) => [stack, stack.count]));
  const shares: Array<{ stack: Stack; count: number }> = [];
  const identifiedFirst = given.items.toSorted(
    (a, b) => Number(isIdentified(b)) - Number(isIdentified(a)),
  );
  for (const lot of identifiedFirst) {
    let owed = lot.count;
    for (const [stack, held] of left) {
      const count = mayBeFrom(lot, stack) ? Math.min(owed, held) : 0;
      if (count > 0) shares.push({ stack, count });
      left.set(stack, held - count);
      owed -= count;
    }
  }

  // A bag goes last, since it spills what is in it.
  const isBag = ({ insideWeight }: Stack) => Number(insideWeight !== undefined);
  const takes = shares
    .sort((a, b) => isBag(a.stack) - isBag(b.stack))
    .map(({ stack: { id, item, metadata }, count }): Taking => {
      return { item, count, stackId: id, state: metadata && { metadata } };
    });

  const funds = new Map(Object.entries(balances));
  const money = given.money.flatMap(({ account, count: owed }) => {
    const balance = Math.floor(funds.get(account) ?? 0);
    const count = Math.min(owed, balance);
    funds.set(account, balance - count);
    return count > 0 ? [{ account, count }] : [];
  });
  return { takes, money };
}

const REVERSAL = 'reversal:';

/** The id of what reverses a spawn, or one part of it. */
export const reversalIdOf = (id: string) => REVERSAL + id;

/** The spawn that commands with this `spawnId` belong to, whether they give or take back. */
export function spawnIdOf(id: string): string {
  return id.startsWith(REVERSAL) ? id.slice(REVERSAL.length) : id;
}
