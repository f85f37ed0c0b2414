import type { StashSide, StashView } from '@hotdrop/core/screens';
import { useState } from 'react';
import { t } from '../game';
import { moveWithArrows } from '../parts/arrows';
import { Action, Empty, Quantity, Search, useQuantity, useSearch } from '../parts/controls';
import { formatNumber, formatWeight } from '../parts/format';
import { ItemHeading } from '../parts/item';
import { Tile } from '../parts/tile';
import { type ScreenProps, Window } from './window';

type Direction = 'deposit' | 'withdraw';
type Stack = StashSide['stacks'][number] & { direction: Direction };
type Move = (stack: Stack, count: number) => void;

function Load({ title, side: { weight, maxWeight } }: { title: string; side: StashSide }) {
  const share = maxWeight > 0 ? Math.min(1, weight / maxWeight) : 0;
  return (
    <div className="load">
      <h3>{title}</h3>
      <small>
        {formatWeight(weight)}
        {maxWeight > 0 && ` / ${formatWeight(maxWeight)}`}
      </small>
      <div className="bar">
        <div style={{ transform: `scaleX(${share})` }} />
      </div>
    </div>
  );
}

function Transfer({ stack, isOff, move }: { stack: Stack; isOff: boolean; move: Move }) {
  const [count, quantity] = useQuantity(stack.count, stack.count);
  const facts = Object.entries(stack.metadata ?? {})
    .filter(([, value]) => typeof value !== 'object')
    .map(([name, value]) => `${name}: ${value}`);
  return (
    <div className="transfer">
      <ItemHeading item={stack.item} facts={facts} />
      <Quantity {...quantity} />
      <Action
        label={t(stack.direction === 'deposit' ? 'stash.deposit' : 'stash.withdraw')}
        isOff={isOff}
        onClick={() => move(stack, count)}
      />
    </div>
  );
}

export function Stash({ view, notice, request }: ScreenProps<StashView>) {
  const [matches, search] = useSearch();
  const [chosen, choose] = useState<string>();
  const keyOf = ({ direction, id }: Stack) => `${direction}:${id}`;
  const canMove = (direction: Direction) => direction === 'withdraw' || !view.isTakeOnly;
  const move: Move = ({ direction, id }, count) => {
    if (canMove(direction)) request({ type: direction, stackId: id, count });
  };

  const paneOf = (title: string, side: StashSide, direction: Direction) => {
    const found = side.stacks.filter(({ item }) => matches(item.label));
    return { title, side, direction, stacks: found.map((stack) => ({ ...stack, direction })) };
  };
  const panes = [
    paneOf(t('stash.pockets'), view.pockets, 'deposit'),
    paneOf(view.isTakeOnly ? view.title : t('stash.title'), view.stash, 'withdraw'),
  ];
  const all = panes.flatMap(({ stacks }) => stacks);
  const selected =
    all.find((stack) => keyOf(stack) === chosen) ?? all.find(({ direction }) => canMove(direction));

  return (
    <Window icon="box-archive" title={view.title} tools={<Search {...search} />} notice={notice}>
      <div className="stash">
        <div className="panes" role="toolbar" aria-label={view.title} onKeyDown={moveWithArrows}>
          {panes.map(({ title, side, direction, stacks }) => (
            <section key={direction} aria-label={title}>
              <Load title={title} side={side} />
              <div className="tiles">
                {stacks.map((stack) => (
                  <Tile
                    key={stack.id}
                    item={stack.item}
                    label={stack.item.label}
                    corner={formatNumber(stack.count)}
                    isSelected={stack === selected}
                    onSelect={() => choose(keyOf(stack))}
                    onActivate={() => move(stack, stack.count)}
                  />
                ))}
                {stacks.length === 0 && <Empty icon="box-open">{t('screen.nothingFound')}</Empty>}
              </div>
            </section>
          ))}
        </div>
        {selected && (
          <Transfer
            key={keyOf(selected)}
            stack={selected}
            isOff={!canMove(selected.direction)}
            move={move}
          />
        )}
      </div>
    </Window>
  );
}
