import type { Menu, MenuColors, MenuProgress } from '@hotdrop/core/menus';
import type { CSSProperties } from 'react';
import { Markdown } from '../parts/markdown';

const VARIABLES: Record<keyof MenuColors, `--${string}`> = {
  bannerText: '--menu-banner-ink',
  bannerBackground: '--menu-banner',
  titleText: '--menu-title-ink',
  titleBackground: '--menu-title',
  background: '--menu-panel',
  activeBackground: '--menu-active',
  text: '--menu-ink',
  activeText: '--menu-active-ink',
  valueText: '--menu-value',
  activeValueText: '--menu-active-value',
};

const isColor = (text = '') => CSS.supports('color', text);

export function colorsOf({ colors = {} }: Menu): CSSProperties {
  const names = Object.keys(VARIABLES) as Array<keyof MenuColors>;
  const given = names.filter((name) => isColor(colors[name]));
  return Object.fromEntries(given.map((name) => [VARIABLES[name], colors[name]]));
}

/** A width is a share of a 16:9 screen, so that an ultrawide one does not stretch the menu. */
export function placeOf({ position }: Menu): { corner: string; style?: CSSProperties } {
  if (typeof position === 'string') return { corner: position };
  const { x, y, width: share } = position;
  const width = `min(${share * 100}vw, ${(share * 100 * 16) / 9}vh)`;
  const top = Math.min(0.8, Math.max(0, y)) * 100;
  return {
    corner: x > 0.5 ? 'top-right' : 'top-left',
    style: {
      top: `${top}vh`,
      left: `clamp(0px, ${x * 100}vw - ${width} / 2, 100vw - ${width})`,
      right: 'auto',
      width,
      maxHeight: `${98 - top}vh`,
    },
  };
}

export function Words({ menu, children }: { menu: Menu; children: string }) {
  return menu.isMarkdown ? <Markdown>{children}</Markdown> : children;
}

export function Bar({ percent, color }: MenuProgress) {
  const shown = Math.min(100, Math.max(0, percent));
  const paint = isColor(color) && { backgroundImage: 'none', backgroundColor: color };
  return (
    <div className="bar" role="progressbar" aria-valuenow={shown}>
      <div style={{ transform: `scaleX(${shown / 100})`, ...paint }} />
    </div>
  );
}
