import { serialOf } from '@hotdrop/core/inventory';
import { t } from '../game';
import { formatNumber, formatWeight } from '../parts/format';
import { useDesk } from './desk';
import { conditionNow, type Entry, labelOf, textIn, weightOf } from './model';
import { DurabilityMeter } from './stack-tile';

type Fact = [name: string, value: string | undefined | false];

function formatDegrees(fahrenheit: number, inCelsius: boolean): string {
  return inCelsius
    ? t('format.celsius', { amount: Math.round(((fahrenheit - 32) * 5) / 9) })
    : t('format.fahrenheit', { amount: Math.round(fahrenheit) });
}

/** A field of the stack's metadata takes the place of the item's value of that name. */
function describedFields({ stack, item }: Entry): Fact[] {
  const own = new Map(Object.entries(stack.metadata ?? {}));
  return Object.entries(item?.descriptionFields ?? {}).map(([name, usual]) => {
    const value = own.get(name) ?? usual ?? '';
    return [name, typeof value === 'object' ? JSON.stringify(value) : String(value)];
  });
}

export function Tooltip({ entry }: { entry: Entry }) {
  const { model, settings } = useDesk();
  const { stack, item } = entry;
  const { durability, usesLeft, degrees, isBroken, isSpoiled } = conditionNow(model, entry);
  const description = textIn(stack, 'description') ?? item?.description;
  const servings = stack.metadata?.servings;
  const each = t('inventory.each', { weight: formatWeight(item?.weight ?? 0) });
  const facts: Fact[] = [
    [t('inventory.weight'), formatWeight(weightOf(entry)) + (stack.count > 1 ? ` (${each})` : '')],
    [t('inventory.contents'), stack.insideWeight ? formatWeight(stack.insideWeight) : undefined],
    [
      t('inventory.uses'),
      usesLeft !== undefined && t('inventory.usesOf', { left: usesLeft, most: item?.uses ?? 0 }),
    ],
    [t('packs.servings'), typeof servings === 'number' && formatNumber(servings)],
    [t('inventory.temperature'), degrees !== undefined && formatDegrees(degrees, settings.celsius)],
    [t('inventory.serial'), serialOf(stack)],
    ...describedFields(entry),
    [
      t('inventory.durability'),
      durability !== undefined && t('format.percent', { amount: Math.ceil(durability * 100) }),
    ],
  ];
  const warnings = [
    isSpoiled && t('inventory.spoiled'),
    isBroken && t('inventory.broken'),
    stack.lockedBy && t('inventory.locked'),
  ].filter(Boolean);
  return (
    <div className="tooltip" role="tooltip" data-rarity={item?.rarity?.toLowerCase()}>
      <h2>
        {labelOf(entry)} {stack.count > 1 && <small>×{formatNumber(stack.count)}</small>}
      </h2>
      {item?.rarity && <h3>{item.rarity}</h3>}
      {warnings.length > 0 && <b className="warnings">{warnings.join(' · ')}</b>}
      {description && <p>{description}</p>}
      <dl>
        {facts
          .filter(([, value]) => value)
          .map(([name, value]) => (
            <div key={`${name} ${value}`}>
              <dt>{name}</dt>
              <dd>{value}</dd>
            </div>
          ))}
      </dl>
      {durability !== undefined && <DurabilityMeter share={durability} />}
    </div>
  );
}
