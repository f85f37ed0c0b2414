import type { Action } from '@hotdrop/core/actions';
import { jsonEquals, ownField, revisionOf } from '@hotdrop/core/content';
import { conditionOf, type Stack, type Taking } from '@hotdrop/core/inventory';
import { itemKind } from '@hotdrop/core/items';
import { MAX_PER_PURCHASE, type Shop, type ShopEntry } from '@hotdrop/core/shops';
import { t } from '../../shared/locale';
import { denial, listItems } from '../actions/wording';
import { UNCERTAIN } from '../ports/results';
import type { Task } from '../runtime/task';
import { type Answer, heldCounts, itemCard, type Screen, type ScreenContext } from './screen';
import type { Stock } from './stock';

type Way = 'buy' | 'sell';

/** An entry with metadata buys only items that have it, or a plain one would fetch its price. */
function wantedBy({ item, metadata = {} }: ShopEntry, carried: Stack[]): Stack[] {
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

function paymentFor(shop: Shop, { currency }: ShopEntry, way: Way, amount: number): Action[] {
  if (!currency) {
    const direction = way === 'buy' ? 'charge' : 'reward';
    return [{ type: 'pay', direction, account: shop.account, amount }];
  }
  return amount > 0
    ? [{ type: way === 'buy' ? 'take' : 'give', item: currency, count: amount }]
    : [];
}

export function shopScreen(
  context: ScreenContext,
  key: string,
  find: () => Shop | undefined,
  stock: Stock,
): Screen {
  const { agent, gameplay, character, admission } = context;
  const { content, framework } = agent;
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

  function receipt({ currency }: ShopEntry, way: Way, items: string, amount: number): string {
    if (!currency) return t(way === 'buy' ? 'shop.bought' : 'shop.sold', { items, amount });
    const price = listItems(content, [{ item: currency, count: amount }]);
    return t(
      'shop.swapped',
      way === 'buy' ? { got: items, paid: price } : { got: price, paid: items },
    );
  }

  function* trade(way: Way, index: number, count: number): Task<Answer> {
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
    const gives: Action[] = way === 'buy' ? [{ type: 'give', item, count, metadata }] : [];
    const takes = way === 'sell' ? takesFor(entry, count, carried()) : [];
    if (!takes) return denial('refusal.needsItems', { items });
    // Set aside first, since another inventory may keep the deal waiting.
    const putBack = stock.take(key, entry, way === 'buy' ? count : 0);
    if (!putBack) return denial('refusal.notInStock');
    const traded = yield* gameplay.interactions.run(character, {
      ...subjectOf(entry),
      conditions,
      takes,
      actions: [...gives, ...paymentFor(shop, entry, way, amount)],
      cause: 'shop',
      by: `shop/${key}`,
      isOnScreen: true,
      admission: () => (jsonEquals(find(), shop) ? admission() : denial('refusal.gone')),
    });
    if (traded.ok) return { ok: true, message: receipt(entry, way, items, amount) };
    if (traded.code !== UNCERTAIN) putBack();
    return traded;
  }

  return {
    revision: () => revisionOf(find()),
    handle: (request) =>
      request.type === 'buy' || request.type === 'sell'
        ? trade(request.type, request.index, request.count)
        : undefined,

    view() {
      const shop = find();
      if (!shop) return undefined;
      const stacks = carried();
      const held = heldCounts(agent, character.characterId);
      const entries = shop.entries.map((entry, index) => {
        const allowed = gameplay.checks.test(character, entry.conditions, subjectOf(entry));
        return {
          index,
          item: itemCard(agent, entry.item),
          price: priceOf(entry),
          buyPrice: entry.buyPrice,
          currency: entry.currency
            ? { label: itemCard(agent, entry.currency).label, held: held(entry.currency) }
            : undefined,
          stock: stock.left(key, entry),
          held: wantedBy(entry, stacks).reduce((sum, { count }) => sum + count, 0),
          locked: allowed.ok ? undefined : allowed.message,
        };
      });
      const { label: title, description, account } = shop;
      const balance = Number(framework.profile(character.characterId)?.money[account]) || 0;
      const traded = entries.filter(({ price, buyPrice }) => (price ?? buyPrice) !== undefined);
      return { type: 'shop', title, description, account, balance, entries: traded };
    },
  };
}
