/** Each hue's shades, from 1. Scripts written for zyke_lib name them as its page's variables. */
const SHADES = new Map([
  ['blue', ['#2373dc', '#1c60bd', '#164c9a']],
  ['green', ['#15883f', '#137a39', '#116c33']],
  ['red', ['#d92d2d', '#c42b2b', '#a82424']],
  ['orange', ['#c4560f', '#b84c0c', '#a3410b']],
  ['yellow', ['#f5c93b', '#eab923']],
  ['teal', ['#0d857a', '#0c776d']],
  ['purple', ['#7c45e0', '#6a37c9', '#582bab']],
  ['grey', ['#34363d', '#3d4048', '#474a53']],
  ['dark', ['#1a1b20', '#222329']],
]);

const VARIABLE = /var\(\s*--([a-z]+)(\d*)\s*\)/;

/** A colour that names an unknown variable is left to the theme. */
export function realColor(color: string | undefined): string | undefined {
  if (!color?.includes('var(')) return color;
  const [, hue = '', shade] = VARIABLE.exec(color) ?? [];
  const shades = SHADES.get(hue);
  return shades?.[Math.min(shades.length, Number(shade) || 1) - 1];
}
