import { config } from '../config/config';
import english from '../locales/en.json';

const file = LoadResourceFile(GetCurrentResourceName(), `locales/${config.locale}.json`);
const texts: typeof english = { ...english, ...JSON.parse(file || '{}') };

/** The text for a key, with each `{placeholder}` filled in. */
export function translate(key: keyof typeof english, values: Record<string, unknown> = {}): string {
  return texts[key].replace(/\{(\w+)\}/g, (placeholder, name) => `${values[name] ?? placeholder}`);
}
