import type { ShopView } from '@hotdrop/core/screens';
import { MAX_PER_PURCHASE } from '@hotdrop/core/shops';
import { useState } from 'react';
import { t } from '../game';
import { Action, Empty, Locked, Quantity, Search, useQuantity, useSearch } from '../parts/controls';
import { formatMoney, formatNumber } from '../parts/format';
import { ItemHeading } from '../parts/item';
import { Tile, Tiles } from '../parts/tile';
import { type ScreenProps, Window } from './window';

type Entry = ShopView['entries'][number];

const formatPrice = ({ currency }: Entry, amount: number) =>
  currency
    ? t('items.amount', { count: formatNumber(amount), item: currency.label })
    : formatMoney(amount);

type TradeProps = Pick<ScreenProps<ShopView>, 'request'> & {
  entry: Entry;
  money: number;
};

function Trade({ entry, money, request }: TradeProps) {
  const { index, item, price, buyPrice, currency, stock, held, locked } = entry;
  const balance = currency?.held ?? money;
  const affordable = price === undefined ? 0 : price ? Math.floor(balance / price) : Infinity;
  const buyable = Math.min(affordable, stock ?? Infinity);
  const sellable = buyPrice === undefined ? 0 : held;
  const [count, quantity] = useQuantity(1, Math.min(MAX_PER_PURCHASE, Math.max(buyable, sellable)));
  const facts = [t('shop.held', { count: formatNumber(held) })];
  if (stock !== undefined) facts.push(t('shop.stock', { count: formatNumber(stock) }));
  if (currency) facts.push(t('shop.held', { count: formatPrice(entry, balance) }));
  // A button has no room for the name of a currency.
  const total = (each: number) => (currency ? formatNumber : formatMoney)(each * count);
  const whyNot = stock === 0 ? 'shop.soldOut' : 'shop.cannotAfford';

  return (
    <aside>
      <div className="details">
        <ItemHeading item={item} facts={facts} />
        <p>{item.description}</p>
      </div>
      {locked ? <Locked reason={locked} /> : <Quantity {...quantity} />}
      {!locked && price !== undefined && (
        <Action
          label={t(buyable > 0 ? 'shop.buy' : whyNot)}
          detail={total(price)}
          isOff={count > buyable}
          onClick={() => request({ type: 'buy', index, count })}
        />
      )}
      {!locked && buyPrice !== undefined && (
        <Action
          label={t('shop.sell')}
          detail={total(buyPrice)}
          isQuiet
          isOff={count > held}
          onClick={() => request({ type: 'sell', index, count })}
        />
      )}
    </aside>
  );
}

export function Shop({ view, notice, request }: ScreenProps<ShopView>) {
  const [matches, search] = useSearch();
  const [chosen, choose] = useState<number>();
  const entries = view.entries.filter(({ item }) => matches(item.label));
  const selected = entries.find(({ index }) => index === chosen) ?? entries[0];
  const tools = (
    <>
      <Search {...search} />
      <p className="balance">
        <small>{t(view.account === 'bank' ? 'shop.bank' : 'shop.balance')}</small>
        <b>{formatMoney(view.balance)}</b>
      </p>
    </>
  );

  return (
    <Window icon="store" title={view.title} subtitle={view.description} {...{ tools, notice }}>
      <Tiles label={view.title}>
        {entries.map((entry) => (
          <Tile
            key={entry.index}
            item={entry.item}
            label={entry.item.label}
            corner={entry.held > 0 ? formatNumber(entry.held) : undefined}
            isSelected={entry.index === selected?.index}
            isLocked={Boolean(entry.locked)}
            onSelect={() => choose(entry.index)}
          >
            {entry.price === undefined ? (
              <small>{t('shop.pays', { amount: formatPrice(entry, entry.buyPrice ?? 0) })}</small>
            ) : (
              <b className="price">{formatPrice(entry, entry.price)}</b>
            )}
          </Tile>
        ))}
        {!selected && <Empty icon="box-open">{t('screen.nothingFound')}</Empty>}
      </Tiles>
      {selected && (
        <Trade key={selected.index} entry={selected} money={view.balance} request={request} />
      )}
    </Window>
  );
}
