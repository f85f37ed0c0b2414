import type { BoxHeading, Picture, Prize } from '@hotdrop/core/loot';
import { type CSSProperties, type ReactNode, useState } from 'react';
import { t } from '../game';
import { isLoadable } from '../inventory/desk';
import { formatMoney, formatNumber } from '../parts/format';
import { Icon } from '../parts/icon';
import { useImage } from '../parts/item';

const ICONS = { item: 'cube', money: 'money-bill-wave', nothing: 'ban' };

/** The styles tint with `--tier`. Chromium 103 cannot mix colours, so it is three numbers. */
export function tinted({ tiers }: BoxHeading, tier: number): CSSProperties {
  const channels = tiers[tier]?.color.match(/\w\w/g) ?? [];
  return { '--tier': channels.map((hex) => Number.parseInt(hex, 16)).join(' ') } as CSSProperties;
}

export function amountOf({ type, min, max }: Prize): string {
  const format = type === 'money' ? formatMoney : formatNumber;
  const amount =
    min === max ? format(min) : t('lootbox.range', { min: format(min), max: format(max) });
  if (type === 'money') return amount;
  return max > 1 ? t('lootbox.count', { count: amount }) : '';
}

export function Art({ picture, icon }: { picture: Picture; icon: string }) {
  const [failed, setFailed] = useState<string>();
  const address = useImage(picture.imageHash) ?? (isLoadable(picture.image) && picture.image);
  return (
    <span className="prize-art" aria-hidden>
      {address && address !== failed ? (
        <img src={address} alt="" draggable={false} onError={() => setFailed(address)} />
      ) : (
        <Icon name={icon} />
      )}
    </span>
  );
}

type Props = { box: BoxHeading; prize: Prize; isWinner?: boolean; children?: ReactNode };

export function PrizeCard({ box, prize, isWinner, children }: Props) {
  return (
    <li className="prize" style={tinted(box, prize.tier)} data-winner={isWinner}>
      <span className="corner">{amountOf(prize)}</span>
      <Art picture={prize} icon={ICONS[prize.type]} />
      <span className="name">{prize.label}</span>
      <span className="tier-name">{prize.type !== 'nothing' && box.tiers[prize.tier]?.label}</span>
      {children}
    </li>
  );
}
