import type { LootboxPreview } from '@hotdrop/core/loot';
import { t } from '../game';
import { formatNumber } from '../parts/format';
import { Window } from '../screens/window';
import { Art, PrizeCard, tinted } from './prize';

type Props = { preview: LootboxPreview };

/** By significant digits, so that no chance is rounded to nothing. */
function formatChance(chance: number): string {
  const digits = { maximumSignificantDigits: chance > 0.99 ? 6 : 3 };
  return t('format.percent', { amount: (chance * 100).toLocaleString(undefined, digits) });
}

function Chance({ chance }: { chance: number }) {
  const count = chance < 0.1 ? Math.round(1 / chance) : 1 / chance;
  return (
    <span className="chance">
      <b>{formatChance(chance)}</b>
      <small>{t('lootbox.oneIn', { count: formatNumber(count) })}</small>
    </span>
  );
}

function TierOdds({ preview }: Props) {
  const { tiers, tierChances, draws } = preview;
  const rows = tiers.map(({ label }, tier) => ({ label, tier, chance: tierChances?.[tier] ?? 0 }));
  const count = draws.min === draws.max ? draws.max : t('lootbox.range', draws);
  const isSingle = draws.min === 1 && draws.max === 1;
  return (
    <section>
      <h3>{t('lootbox.odds')}</h3>
      {!tierChances && <small>{t('lootbox.hiddenOdds')}</small>}
      {rows
        .filter(({ chance }) => chance > 0)
        .reverse()
        .map(({ label, tier, chance }) => (
          <p key={tier} className="tier-odds" style={tinted(preview, tier)}>
            <span>{label}</span>
            <b>{formatChance(chance)}</b>
          </p>
        ))}
      {!isSingle && (
        <small>
          {t('lootbox.draws', { count })} {tierChances && t('lootbox.perDraw')}
        </small>
      )}
    </section>
  );
}

function Guarantee({ preview }: Props) {
  if (!preview.pity) return null;
  const { tier, within, left } = preview.pity;
  const rarity = preview.tiers[tier]?.label ?? '';
  return (
    <section className="guarantee" style={tinted(preview, tier)}>
      <h3>{t('lootbox.guarantee')}</h3>
      <p>{t('lootbox.pity', { rarity, count: formatNumber(within) })}</p>
      <div className="bar">
        <div style={{ transform: `scaleX(${(within - left) / within})` }} />
      </div>
      <small>
        {left > 1 ? t('lootbox.pityLeft', { count: formatNumber(left) }) : t('lootbox.pityNext')}
      </small>
    </section>
  );
}

export function Preview({ preview }: Props) {
  const { label, description, picture, prizes, omitted } = preview;
  const cards = prizes.map((prize, place) => ({ prize, place }));
  return (
    <Window icon="gift" title={label} notice={undefined}>
      <ul className="tiles prizes">
        {cards.map(({ prize, place }) => (
          <PrizeCard key={place} box={preview} prize={prize}>
            {prize.chance !== undefined && <Chance chance={prize.chance} />}
          </PrizeCard>
        ))}
        {omitted > 0 && (
          <li className="empty">{t('lootbox.omitted', { count: formatNumber(omitted) })}</li>
        )}
      </ul>
      <aside className="case">
        <Art picture={picture} icon="gift" />
        {description && <p>{description}</p>}
        <TierOdds preview={preview} />
        <Guarantee preview={preview} />
      </aside>
    </Window>
  );
}
