import type { DocumentRef } from '../content/document';
import { itemKind } from '../items';
import { lootTableKind } from '../loot';
import type { Content } from './content';
import { tableUses } from './drops';
import type { Finding } from './finding';
import { type Amount, type Good, Goods, isAccount, itemGood, nameOf } from './goods';
import { indexByGood } from './markets';
import type { Offer } from './offers';
import type { Trade } from './trades';

/** Each list is a choice of goods, of which the trade wants one. */
const wantsOf = ({ takes, needs }: Trade) => [...takes.map(({ good }) => [good]), ...needs];

/** An item's own use, or the opening of a case. */
const isUseOf = (key: string, { document }: Trade) =>
  document.key === key && [itemKind.name, lootTableKind.name].includes(document.kind);

/** What the tables drop that no content uses, since those can only be meant for scripts. */
export function scriptLoot(content: Content, stored: Content, offers: Offer[]): Good[] {
  const [uses, goods] = [tableUses(stored, offers), new Goods(content)];
  const unused = content.keysOf(lootTableKind.name).filter((key) => !uses.has(key));
  return unused.flatMap((key) => goods.rolled(key).map(({ good }) => good));
}

/** Spreads from what players have to everything that they can trade it for. */
function obtainable(given: Good[], trades: Trade[]): Set<Good> {
  const goods = new Set(given);
  const isHad = (good: Good) => isAccount(good) || goods.has(good);
  const addsSomething = ({ gives }: Trade) => !gives.every(({ good }) => isHad(good));
  function attempt(trade: Trade) {
    if (!addsSomething(trade) || !wantsOf(trade).every((choice) => choice.some(isHad))) return;
    for (const { good } of trade.gives) goods.add(good);
  }
  trades.forEach(attempt);
  const waiting = indexByGood(trades.filter(addsSomething), (trade) => wantsOf(trade).flat());
  // A set's iterator also visits what is added on the way.
  for (const good of goods) waiting.get(good)?.forEach(attempt);
  return goods;
}

/** `trades` are those of all situations, so an item that only an event gives is obtainable. */
export function findUnobtainableItems(stored: Content, trades: Trade[], given: Good[]): Finding[] {
  const goods = obtainable(given, trades);
  const isLacking = (good: Good) => !isAccount(good) && !goods.has(good);
  const lacks = ({ good }: Amount) => isLacking(good);
  const steps = trades.filter(
    ({ action, takes, gives, needs }) =>
      action && (takes.some(lacks) || gives.some(lacks) || needs.length > 0),
  );
  const givers = indexByGood(steps, ({ gives }) => gives.map(({ good }) => itemGood(nameOf(good))));
  const wanters = indexByGood(steps, (trade) => wantsOf(trade).flat());

  function findingFor(ref: DocumentRef, isImported: boolean, subject: string): Finding[] {
    const good = itemGood(ref.key);
    if (!isLacking(good)) return [];
    const [giver] = givers.get(good) ?? [];
    const lacked = giver && wantsOf(giver).find((choice) => choice.every(isLacking))?.[0];
    const wanter = wanters.get(good)?.find((trade) => !isUseOf(ref.key, trade));
    const [source, user] = [giver, wanter].map((trade) => trade && stored.titled(trade.document));

    const cause =
      source && lacked
        ? `${source.title} gives ${subject}, but needs "${nameOf(lacked)}", which nobody can get.`
        : `Nothing gives ${subject}, and nobody has had one.`;
    return [
      {
        id: `unobtainable:${ref.key}`,
        check: 'unobtainable',
        // Scripts hand out most of an imported catalogue, unseen until the ledger has it.
        severity: user && !isImported ? 'warning' : 'note',
        document: stored.titled(ref),
        message: user ? `${cause} ${user.title} asks for it.` : cause,
        related: [source, user].filter((each) => each !== undefined),
      },
    ];
  }

  const items = stored
    .all(itemKind)
    .flatMap(([key, { source }]) =>
      findingFor({ kind: itemKind.name, key }, source !== undefined, 'it'),
    );
  const cases = stored
    .all(lootTableKind)
    .filter(([key, { lootbox }]) => lootbox && !stored.get(itemKind, key))
    .flatMap(([key]) => findingFor({ kind: lootTableKind.name, key }, false, 'its case'));
  return [...items, ...cases];
}
