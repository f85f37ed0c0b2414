import { revisionOf } from '@hotdrop/core/content';
import type { Shop } from '@hotdrop/core/shops';
import { heldCounts, itemCard, type Screen, type ScreenContext } from './screen';
import { shopCounter, wantedBy } from './shop-counter';
import type { Stock } from './stock';

export function shopScreen(
  context: ScreenContext,
  key: string,
  find: () => Shop | undefined,
  stock: Stock,
): Screen {
  const { agent, character } = context;
  const { trade, carried, priceOf, allows } = shopCounter(context, key, find, stock);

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
        const allowed = allows(entry);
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
      const balance = Number(agent.framework.profile(character.characterId)?.money[account]) || 0;
      const traded = entries.filter(({ price, buyPrice }) => (price ?? buyPrice) !== undefined);
      return { type: 'shop', title, description, account, balance, entries: traded };
    },
  };
}
