import type { Theme } from './kind';

type Rgb = number[];

const WHITE = [255, 255, 255];
const BLACK = [0, 0, 0];
/** WCAG's least for ordinary text. */
const READABLE = 4.5;

const rgbOf = (hex: string): Rgb =>
  [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16));
const css = (color: Rgb, percent = 100) => `rgb(${color.join(' ')} / ${percent}%)`;

function mix(from: Rgb, to: Rgb, share: number): Rgb {
  return from.map((part, index) => Math.round(part + ((to[index] ?? 0) - part) * share));
}

function luminance(color: Rgb): number {
  const [red = 0, green = 0, blue = 0] = color
    .map((part) => part / 255)
    .map((part) => (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

function contrast(a: Rgb, b: Rgb): number {
  const ratio = (luminance(a) + 0.05) / (luminance(b) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

const inkOn = (ground: Rgb) => (contrast(WHITE, ground) >= contrast(BLACK, ground) ? WHITE : BLACK);

/** The colour, moved towards white or black until it can be read on the ground. */
function readable(color: Rgb, ground: Rgb): Rgb {
  const steps = Array.from({ length: 20 }, (_, step) => mix(color, inkOn(ground), step / 20));
  return steps.find((each) => contrast(each, ground) >= READABLE) ?? inkOn(ground);
}

/** The custom properties that every in-game page is drawn with. Any choice stays readable. */
export function themeVariables(theme: Omit<Theme, 'label'>): Record<string, string> {
  const [accent, panel] = [rgbOf(theme.accent), rgbOf(theme.panel)];
  const ink = inkOn(panel);
  const text = (color: Rgb) => css(readable(color, panel));
  return {
    '--theme-scale': String(theme.scale / 100),
    '--radius': `${theme.radius / 16}rem`,
    '--panel': css(panel, theme.opacity),
    '--solid': css(panel),
    '--popup': css(mix(panel, ink, 0.05)),
    '--face': css(mix(panel, ink, 0.1)),
    '--lit-face': css(mix(panel, ink, 0.18)),
    '--raised': css(ink, 4.5),
    '--hover': css(ink, 9),
    '--line': css(ink, 9),
    '--sunken': css(BLACK, ink === WHITE ? 28 : 7),
    '--ink': text(mix(ink, panel, 0.05)),
    '--muted': text(mix(ink, panel, 0.38)),
    '--accent': css(accent),
    '--on-accent': css(inkOn(accent)),
    '--accent-ink': text(mix(accent, ink, ink === WHITE ? 0.5 : 0.15)),
    '--accent-tint': css(accent, 18),
    '--success': text(rgbOf('#5fdd94')),
    '--warning': text(rgbOf('#f2bb4b')),
    '--danger': text(rgbOf('#fa8585')),
  };
}
