import { type Condition, type Cooldown, isInverted, planActions } from '../actions';
import type { DocumentRef } from '../content/document';
import { type Item, itemKind } from '../items';
import { lootTableKind } from '../loot';
import { packKey } from '../packs/pack-item';
import { craftingInteraction, recipeKind, shopKind } from '../shops';
import type { Content } from './content';
import { type Amount, accountGood, type Good, Goods, itemGood, nameOf, summed } from './goods';
import type { Offer } from './offers';

/** One way in which a player turns some goods into others. */
export type Trade = {
  document: DocumentRef;
  /** Followed by the document's title. Without it, the player has nothing to do. */
  action?: string;
  takes: Amount[];
  /** On average, if `isChance`. */
  gives: Amount[];
  /** Held but not taken. One good of each list is enough. */
  needs: Good[][];
  isChance?: boolean;
  /** Not everybody may, or not at all times. */
  isRestricted?: boolean;
  seconds?: number;
  cooldown?: Pick<Cooldown, 'seconds' | 'per'>;
  stock?: number;
};

const longest = (cooldowns: Array<NonNullable<Trade['cooldown']>>) =>
  cooldowns.sort((a, b) => b.seconds - a.seconds)[0];

function termsOf(conditions: Condition[]) {
  const needs = conditions.flatMap((condition) => {
    if (condition.type !== 'items' || isInverted(condition)) return [];
    const goods = condition.items.map(({ item }) => itemGood(item));
    return condition.any ? [goods] : goods.map((good) => [good]);
  });
  const cooldown = longest(conditions.filter((each) => each.type === 'cooldown'));
  const isRestricted = conditions.some(
    ({ type }) => !['items', 'money', 'cooldown'].includes(type),
  );
  return { needs, cooldown, isRestricted };
}

/** How much of an item one use spends. */
function spentByUse({ uses, consume = 0, removeOnUse }: Item): number {
  if (uses) return 1 / uses;
  if (consume > 0 && consume < 1) return consume;
  return removeOnUse ? Math.max(1, Math.floor(consume)) : 0;
}

function offerTrade(goods: Goods, { document, action, conditions, actions, used }: Offer): Trade {
  const { deal, lootTables, waits, effects } = planActions(actions);
  const crates = effects.filter((effect) => effect.type === 'openCrate');
  const terms = termsOf(conditions);
  const own = used ? [{ good: itemGood(document.key), count: spentByUse(used) }] : [];
  const paid = (payments: typeof deal.charges) =>
    payments.map(({ account, amount }) => ({ good: accountGood(account), count: amount }));
  const refills = crates.map(({ refillSeconds, per }) => ({ seconds: refillSeconds, per }));
  return {
    ...terms,
    document,
    action,
    takes: summed([
      ...own,
      ...deal.takes.map(({ item, count }) => ({ good: itemGood(item), count })),
      ...paid(deal.charges),
    ]),
    gives: summed([
      ...deal.grants.flatMap((grant) => goods.granted(grant)),
      ...paid(deal.rewards),
      ...lootTables.flatMap((table) => goods.rolled(table)),
      ...crates.flatMap(({ table }) => goods.filling(table)),
    ]),
    needs: [...terms.needs, ...own.map(({ good }) => [good])],
    isChance: lootTables.length + crates.length > 0,
    seconds: waits.reduce((sum, { seconds }) => sum + seconds, 0),
    cooldown: longest([...refills, ...(terms.cooldown ? [terms.cooldown] : [])]),
  };
}

function* shopTrades(content: Content, goods: Goods): Generator<Trade> {
  for (const [key, shop] of content.all(shopKind)) {
    const document = { kind: shopKind.name, key };
    const shopTerms = termsOf(shop.conditions);
    for (const { item, metadata, price, buyPrice, currency, stock, conditions } of shop.entries) {
      const { needs, cooldown, isRestricted } =
        conditions.length > 0 ? termsOf([...shop.conditions, ...conditions]) : shopTerms;
      const coin = currency ? itemGood(currency) : accountGood(shop.account);
      const paid = (count: number) => (count > 0 ? [{ good: coin, count }] : []);
      if (price !== undefined) {
        const gives = goods.granted({ item, count: 1, metadata });
        const isChance = gives.length > 1;
        const [action, takes] = ['Buy from', paid(price)];
        yield { document, action, takes, gives, needs, cooldown, isRestricted, stock, isChance };
      }
      if (buyPrice !== undefined) {
        const takes = [{ good: goods.withMetadata(item, metadata), count: 1 }];
        const [action, gives] = ['Sell to', paid(buyPrice)];
        yield { document, action, takes, gives, needs, cooldown, isRestricted };
      }
    }
  }
}

function* openingTrades(content: Content, goods: Goods): Generator<Trade> {
  const one = (good: Good) => [{ good, count: 1 }];
  for (const [key, { pack }] of content.all(itemKind)) {
    if (!pack?.enabled) continue;
    const gives = [{ good: itemGood(key), count: pack.amount }];
    const takes = one(itemGood(packKey(key)));
    yield { document: { kind: itemKind.name, key }, action: 'Unpack', takes, gives, needs: [] };
  }
  for (const [key, { lootbox }] of content.all(lootTableKind)) {
    if (!lootbox) continue;
    const document = { kind: lootTableKind.name, key };
    const [takes, gives] = [one(itemGood(key)), goods.rolled(key)];
    yield { document, action: 'Open', takes, gives, needs: [], isChance: true };
  }
  for (const [marked, plainer] of goods.substitutes()) {
    const document = { kind: itemKind.name, key: nameOf(marked) };
    yield { document, takes: one(marked), gives: one(plainer), needs: [] };
  }
}

/** Every shop and recipe counts, whatever opens it, because a script can open any of them. */
export function tradesIn(content: Content, offers: Offer[]): Trade[] {
  const goods = new Goods(content);
  const crafts = content.all(recipeKind).map(([key, recipe]) => ({
    document: { kind: recipeKind.name, key },
    action: 'Craft',
    ...craftingInteraction(recipe, 1),
  }));
  return [
    ...shopTrades(content, goods),
    ...openingTrades(content, goods),
    ...[...offers, ...crafts].map((offer) => offerTrade(goods, offer)),
  ].filter(({ gives }) => gives.length > 0);
}
