import type english from '../locales/en.json';

export type LocaleKey = keyof typeof english;
export type Strings = Record<LocaleKey, string>;
export type Values = Record<string, string | number>;

export function fillIn(template: string, values: Values): string {
  return String(template).replace(/\{(\w+)\}/g, (whole, name) => String(values[name] ?? whole));
}
