export const AXIS = {
  tick: { fill: 'var(--color-muted)', fontSize: 12 },
  tickLine: false,
  axisLine: false,
};

export const TEXT = { color: 'var(--color-ink)' };

export const TOOLTIP = {
  isAnimationActive: false,
  cursor: { fill: 'var(--color-subtle)', stroke: 'none' },
  itemStyle: TEXT,
  contentStyle: {
    background: 'var(--color-raised)',
    border: '1px solid var(--color-line-strong)',
    borderRadius: 8,
  },
};

export const formatTick = (value: number) => value.toLocaleString('en', { notation: 'compact' });
