import { isJsonObject, type Json } from '../content/json';
import { KEYWORDS } from './token';

const PLAIN_NAME = /^[A-Za-z_]\w*$/;

const isReserved = (name: string) => KEYWORDS.has(name) || name === 'defer';

export function luaEscape(character: string): string {
  return `\\u{${character.codePointAt(0)?.toString(16)}}`;
}

export function luaString(text: string): string {
  return `'${text.replace(/['\\]/g, '\\$&').replace(/\p{Cc}/gu, luaEscape)}'`;
}

export function luaKey(name: string): string {
  return PLAIN_NAME.test(name) && !isReserved(name) ? name : `[${luaString(name)}]`;
}

/** Lua source for a value. `{ "$lua": source }` stands for code, and is written as it is. */
export function luaLiteral(value: Json | undefined): string {
  if (value === undefined || value === null) return 'nil';
  if (typeof value === 'string') return luaString(value);
  if (typeof value !== 'object') return String(value);
  if (Array.isArray(value)) return `{ ${value.map(luaLiteral).join(', ')} }`;
  if (typeof value.$lua === 'string') return value.$lua;

  const fields = Object.entries(value)
    .filter(([, field]) => field !== undefined && field !== null)
    .map(([name, field]) => `${luaKey(name)} = ${luaLiteral(field)}`);
  return `{ ${fields.join(', ')} }`;
}

export function holdsLua(value: Json | undefined): boolean {
  if (Array.isArray(value)) return value.some(holdsLua);
  return isJsonObject(value) && ('$lua' in value || Object.values(value).some(holdsLua));
}
