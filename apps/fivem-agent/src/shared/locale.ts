import english from '../locales/en.json';
import { fillIn, type LocaleKey, type Strings, type Values } from './strings';

export type { LocaleKey, Strings, Values };

/** The strings of `setr hotdrop_locale`, with English for any that its file lacks. */
export function loadStrings(): Strings {
  const read = (locale: string): Partial<Strings> => {
    const text = LoadResourceFile(GetCurrentResourceName(), `locales/${locale}.json`);
    try {
      return JSON.parse(text.replace(/^\ufeff/, ''));
    } catch {
      console.warn(`locales/${locale}.json is missing or is not valid JSON.`);
      return {};
    }
  };
  const locale = GetConvar('hotdrop_locale', 'en');
  return { ...english, ...read('en'), ...(locale !== 'en' && read(locale)) };
}

let strings: Strings | undefined;

export function t(key: LocaleKey, values: Values = {}): string {
  strings ??= loadStrings();
  return fillIn(strings[key], values);
}
