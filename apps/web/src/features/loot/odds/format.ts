const SMALL = new Intl.NumberFormat('en', { maximumSignificantDigits: 4 });
const LARGE = new Intl.NumberFormat('en', { maximumFractionDigits: 0 });
const HUGE = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 3 });

/** Never rounds what is merely small down to 0. */
export function formatFigure(value: number): string {
  if (value !== 0 && Math.abs(value) < 1e-6) return value.toExponential(1);
  return (value < 1000 ? SMALL : LARGE).format(value);
}

/** Only the impossible reads 0%, and only the certain 100%. */
export function formatChance(chance: number): string {
  const figure = formatFigure(chance * 100);
  // Chances that add up to certainty can fall a hair short of it.
  return figure === '100' && chance < 1 - 1e-12 ? '>99.99%' : `${figure}%`;
}

export function formatOneIn(chance: number): string {
  if (chance === 0) return 'never';
  const draws = 1 / chance;
  if (draws >= 1e15) return `1 in ${draws.toExponential(1)}`;
  return `1 in ${draws < 1e6 ? formatFigure(draws) : HUGE.format(draws)}`;
}

/** How much more or less `after` is, as a share of `before`. */
export function formatGrowth(before: number, after: number): string {
  const percent = (after / before - 1) * 100;
  return `${percent < 0 ? '−' : '+'}${formatFigure(Math.abs(Number(percent.toPrecision(3))))}%`;
}
