import type { Json, JsonObject } from '../../content/json';
import {
  ATTRIBUTE_MARK,
  AXES,
  isNumberList,
  isVector,
  TEXT_FIELD,
  typeOfProperty,
} from '../../handling';

const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const EVERY_DIGIT = new Intl.NumberFormat('en', {
  useGrouping: false,
  maximumSignificantDigits: 21,
});

const escapeXml = (text: string) => text.replace(/[&<>"]/g, (mark) => ESCAPES[mark] ?? mark);

const isFloat = (name: string, numbers: number[]) =>
  typeOfProperty(name) === 'float' || !numbers.every(Number.isInteger);

export function arrayContent(name: string, numbers: number[]): string {
  return isFloat(name, numbers) ? 'float_array' : 'int_array';
}

/** With the game's six decimals, or more where those would lose something. */
function floatText(value: number): string {
  return Number(value.toFixed(6)) === value ? value.toFixed(6) : EVERY_DIGIT.format(value);
}

function numbersText(name: string, numbers: number[]): string {
  return numbers.map(isFloat(name, numbers) ? floatText : String).join(' ');
}

/** The lines of an element that holds text, or other lines. */
export function element(
  name: string,
  attributes: Record<string, string>,
  content: string | string[] = '',
): string[] {
  const pairs = Object.entries(attributes).map(([key, value]) => `${key}="${escapeXml(value)}"`);
  const tag = [name, ...pairs].join(' ');
  if (content.length === 0) return [`<${tag} />`];
  if (typeof content === 'string') return [`<${tag}>${escapeXml(content)}</${name}>`];
  return [`<${tag}>`, ...content.map((line) => `  ${line}`), `</${name}>`];
}

function structureLines(name: string, structure: JsonObject): string[] {
  const attributes: Record<string, string> = {};
  const children: string[] = [];
  for (const [field, value] of Object.entries(structure)) {
    if (value === undefined || field === TEXT_FIELD) continue;
    if (field.startsWith(ATTRIBUTE_MARK)) attributes[field.slice(1)] = String(value);
    else children.push(...valueLines(field, value));
  }
  const text = String(structure[TEXT_FIELD] ?? '');
  return element(name, attributes, children.length > 0 ? children : text);
}

export function valueLines(name: string, value: Json | undefined): string[] {
  if (value === undefined || value === null) return [];
  if (typeof value === 'number') return element(name, { value: numbersText(name, [value]) });
  if (typeof value !== 'object') return element(name, {}, String(value));
  if (isNumberList(value)) {
    return element(name, { content: arrayContent(name, value) }, numbersText(name, value));
  }
  if (Array.isArray(value)) {
    const items = value.flatMap((item) => valueLines('Item', item));
    return element(name, {}, items);
  }
  if (!isVector(value)) return structureLines(name, value);
  return element(name, Object.fromEntries(AXES.map((axis) => [axis, floatText(value[axis])])));
}
