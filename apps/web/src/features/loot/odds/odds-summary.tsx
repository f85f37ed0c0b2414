import { expectationOf, type Odds } from '@hotdrop/core/loot';
import type { ReactNode } from 'react';
import { formatSome } from '../../../ui/format';
import type { KnownItems } from '../../items/item-picker';
import { formatChance, formatFigure, formatOneIn } from './format';
import { RarityBar, RarityFigures } from './rarity-bar';
import { picksAmong, totalValue, yieldsOf } from './yield';
import { yieldTitle } from './yield-table';

const NAMED = 3;

type SummaryProps = { odds: Odds; items: KnownItems | undefined };

function Part({
  title,
  figure,
  children,
}: {
  title: string;
  figure?: string;
  children: ReactNode;
}) {
  return (
    <section aria-label={title} className="grid grid-cols-1 gap-2 p-3">
      <h3 className="flex justify-between gap-3 font-medium">
        {title} <span className="font-semibold tabular-nums">{figure}</span>
      </h3>
      {children}
    </section>
  );
}

function Value({ odds, items }: SummaryProps) {
  const yields = yieldsOf(odds, items);
  const isLoading = !items && yields.some(({ type }) => type === 'item');
  const unvalued = yields.filter(({ lacksValue }) => lacksValue);
  const names = unvalued.map((each) => yieldTitle(each, items));
  return (
    <Part title="Value per open" figure={isLoading ? '…' : formatFigure(totalValue(yields))}>
      <p className="wrap-anywhere text-muted text-xs">
        On average, with bonuses.
        {!isLoading && names.length > 0 && ` No value is set for ${formatSome(names, NAMED)}.`}
      </p>
    </Part>
  );
}

function PityEffect({ odds, items }: SummaryProps) {
  if (!odds.pity) return null;
  const { outcomes } = odds.pity;
  const without = { ...odds, pity: undefined };
  const { pity } = expectationOf(odds);
  const rarity = odds.rarities.find(({ key }) => key === odds.table.pity?.rarity);
  const [rate, ownRate] = [odds, without].map((each) =>
    formatFigure(1 / picksAmong(each, outcomes)),
  );
  const added = totalValue(yieldsOf(odds, items)) - totalValue(yieldsOf(without, items));
  return (
    <Part title="Opens with pity" figure={formatChance(pity)}>
      <p className="text-muted text-xs">
        {pity === 0
          ? 'Chance alone all but always gets there first.'
          : `It steps in for ${formatOneIn(pity)} opens. ${rarity?.label} or rarer drops every ${rate} opens, against ${ownRate} without it.`}
        {added > 0 && ` That is ${formatFigure(added)} of the value per open.`}
      </p>
    </Part>
  );
}

export function OddsSummary(props: SummaryProps) {
  return (
    <div className="divide-y rounded-lg border bg-canvas/50">
      <Part title="Odds of one draw">
        <RarityBar odds={props.odds} />
        <RarityFigures odds={props.odds} />
      </Part>
      <Value {...props} />
      <PityEffect {...props} />
    </div>
  );
}
