import type { Action, Condition } from '@hotdrop/core/actions';
import { jsonEquals, ownField } from '@hotdrop/core/content';
import { conditionOf, type Stack, type Taking } from '@hotdrop/core/inventory';
import { itemKind } from '@hotdrop/core/items';
import {
  MAX_PER_PURCHASE,
  paymentFor,
  type Shop,
  type ShopEntry,
  type Way,
} from '@hotdrop/core/shops';
import { t } from '../../shared/locale';
import { denial, listItems } from '../actions/wording';
import { type PortResult, UNCERTAIN } from '../ports/results';
import type { Task } from '../runtime/task';
import type { ScreenContext } from './screen';
import type { Stock } from './stock';

/** What rides on a trade, and so happens with it or not at all. */
export type Rider = { conditions: Condition[]; actions(price: string): Action[]; npc?: string };

/** `message` is the receipt, and `price` the total in words. */
export type Traded = PortResult<{ message: string; price: string }>;

/** An entry with metadata buys only items that have it, or a plain one would fetch its price. */
export function wantedBy({ item, metadata = {} }: ShopEntry, carried: Stack[]): Stack[] {
  const fields = Object.entries(metadata);
  return carried.filter(
    (stack) =>
      stack.item === item &&
      fields.every(([name, value]) => jsonEquals(ownField(stack.metadata ?? {}, name), value)),
  );
}

/** Undefined if the player holds too few. */
function takesFor(entry: ShopEntry, count: number, carried: Stack[]): Taking[] | undefined {
  const { item } = entry;
  const takes: Taking[] = [];
  let remaining = count;
  for (const stack of wantedBy(entry, carried)) {
    const share = Math.min(remaining, stack.count);
    takes.push({ item, count: share, stackId: stack.id });
    remaining -= share;
    if (remaining === 0) return takes;
  }
  return undefined;
}

/** One player's dealings with one shop, whether on its screen or by voice. */
export function shopCounter(
  { agent, gameplay, character, admission }: ScreenContext,
  key: string,
  find: () => Shop | undefined,
  stock: Stock,
) {
  const { content } = agent;
  function isSellable(stack: Stack): boolean {
    const { isBroken, isSpoiled } = conditionOf(
      stack,
      content.get(itemKind, stack.item)?.data,
      Date.now(),
    );
    const isPartUsed = stack.used || gameplay.packs.held.isPartUsed(stack);
    return !isBroken && !isSpoiled && !isPartUsed && !stack.lockedBy;
  }
  const carried = () => agent.inventory.carried(character.characterId).filter(isSellable);
  const subjectOf = ({ item }: ShopEntry) => ({ subject: `shop/${key}/${item}` });
  // Nobody can get a new one of a retired item, but the shop may still buy it.
  const priceOf = (entry: ShopEntry) =>
    content.get(itemKind, entry.item)?.retired ? undefined : entry.price;

  const describePrice = ({ currency }: ShopEntry, amount: number) =>
    currency
      ? listItems(content, [{ item: currency, count: amount }])
      : t('shop.money', { amount });

  function receipt({ currency }: ShopEntry, way: Way, items: string, amount: number): string {
    if (!currency) return t(way === 'buy' ? 'shop.bought' : 'shop.sold', { items, amount });
    const price = listItems(content, [{ item: currency, count: amount }]);
    return t(
      'shop.swapped',
      way === 'buy' ? { got: items, paid: price } : { got: price, paid: items },
    );
  }

  function* trade(way: Way, index: number, count: number, rider?: Rider): Task<Traded> {
    const shop = find();
    const entry = shop?.entries[index];
    const each = entry && (way === 'buy' ? priceOf(entry) : entry.buyPrice);
    if (!shop || !entry || each === undefined) return denial('refusal.gone');
    // A cooldown on an entry is there to ration it.
    const isRationed = entry.conditions.some(({ type }) => type === 'cooldown');
    if (count > (isRationed ? 1 : MAX_PER_PURCHASE)) return denial('refusal.notAllowed');

    const { item, metadata, conditions } = entry;
    const amount = each * count;
    const items = listItems(content, [{ item, count }]);
    const price = describePrice(entry, amount);
    const gives: Action[] = way === 'buy' ? [{ type: 'give', item, count, metadata }] : [];
    const takes = way === 'sell' ? takesFor(entry, count, carried()) : [];
    if (!takes) return denial('refusal.needsItems', { items });
    // Set aside first, since another inventory may keep the deal waiting.
    const putBack = stock.take(key, entry, way === 'buy' ? count : 0);
    if (!putBack) return denial('refusal.notInStock');
    const traded = yield* gameplay.interactions.run(character, {
      ...subjectOf(entry),
      npc: rider?.npc,
      conditions: [...(rider?.conditions ?? []), ...conditions],
      takes,
      actions: [
        ...gives,
        ...paymentFor(shop, entry, way, amount),
        ...(rider?.actions(price) ?? []),
      ],
      cause: 'shop',
      by: `shop/${key}`,
      isOnScreen: true,
      admission: () => (jsonEquals(find(), shop) ? admission() : denial('refusal.gone')),
    });
    if (traded.ok) return { ok: true, message: receipt(entry, way, items, amount), price };
    if (traded.code !== UNCERTAIN) putBack();
    return traded;
  }

  const allows = (entry: ShopEntry) =>
    gameplay.checks.test(character, entry.conditions, subjectOf(entry));

  /** Of several entries for one item, the first that is open to the player, or else the first. */
  function indexOf(way: Way, item: string): number | undefined {
    const listed = [...(find()?.entries ?? []).entries()].filter(
      ([, entry]) =>
        entry.item === item && (way === 'buy' ? priceOf(entry) : entry.buyPrice) !== undefined,
    );
    const hasAny = (entry: ShopEntry) =>
      way === 'buy' ? stock.left(key, entry) !== 0 : wantedBy(entry, carried()).length > 0;
    return (listed.find(([, entry]) => hasAny(entry) && allows(entry).ok) ?? listed[0])?.[0];
  }

  return { trade, carried, priceOf, allows, indexOf };
}
