import type { Json } from '../content/json';
import type { Action } from './actions';

/** What a player chose or typed, by the name that actions have in braces. */
export type Fillings = Record<string, Json>;

const PLACEHOLDER = /\{(\w+)\}/g;
const WHOLE_PLACEHOLDER = /^\{(\w+)\}$/;

function asText(value: Json | undefined): string {
  if (Array.isArray(value)) return value.map(asText).join(', ');
  if (value === null || value === undefined) return '';
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}

/** One argument, whatever was typed: the console has no safe way to escape these. */
function asArgument(value: Json | undefined): string {
  const text = asText(value).replace(/[\p{Cc}"\\;{}%]/gu, ' ');
  return /^[\w.:-]+$/.test(text) ? text : `"${text}"`;
}

/** In one pass, so that a value is never searched for placeholders itself. */
export function fillText(text: string, values: Fillings, write = asText): string {
  return text.replace(PLACEHOLDER, (whole, name: string) =>
    Object.hasOwn(values, name) ? write(values[name]) : whole,
  );
}

/** Whether filling it in could put a player's own words into it. */
function takesWords(text: string, values: Fillings): boolean {
  const isWords = (value: Json | undefined) =>
    typeof value !== 'number' && typeof value !== 'boolean' && asText(value) !== '';
  return [...text.matchAll(PLACEHOLDER)].some(
    ([, name = '']) => Object.hasOwn(values, name) && isWords(values[name]),
  );
}

/** The command's own name is never filled in. Between staff's quotes, a value gets none more. */
function fillCommand(command: string, values: Fillings): string {
  const [name = ''] = /^\s*\S*/.exec(command) ?? [];
  const pieces = command
    .slice(name.length)
    .split('"')
    .map((piece, index) => {
      const isQuoted = index % 2 === 1;
      const write = (value: Json | undefined) =>
        isQuoted ? asArgument(value).replaceAll('"', '') : asArgument(value);
      return fillText(piece, values, write);
    });
  return name + pieces.join('"');
}

/** A string that is one placeholder becomes the value itself, so a number stays a number. */
function fillJson(json: Json | undefined, values: Fillings): Json {
  if (typeof json === 'string') {
    const name = WHOLE_PLACEHOLDER.exec(json)?.[1];
    return name && Object.hasOwn(values, name) ? (values[name] ?? null) : fillText(json, values);
  }
  if (Array.isArray(json)) return json.map((each) => fillJson(each, values));
  return json && typeof json === 'object' ? fillObject(json, values) : (json ?? null);
}

function fillObject(object: Record<string, Json | undefined>, values: Fillings) {
  const filled = Object.entries(object).map(([key, each]) => [key, fillJson(each, values)]);
  return Object.fromEntries(filled);
}

function fillAction(action: Action, values: Fillings, times: number): Action[] {
  switch (action.type) {
    case 'notify':
      return [{ ...action, text: fillText(action.text, values) }];
    case 'say': {
      const privately = action.privately || takesWords(action.text, values);
      return [{ ...action, text: fillText(action.text, values), privately }];
    }
    case 'progress':
      return [{ ...action, label: fillText(action.label, values) }];
    case 'command':
      return [{ ...action, command: fillCommand(action.command, values) }];
    case 'clientEvent':
    case 'serverEvent':
    case 'export':
      return [{ ...action, args: action.args.map((each) => fillJson(each, values)) }];
    case 'give': {
      const metadata = action.metadata && fillObject(action.metadata, values);
      return [{ ...action, count: action.count * times, ...(metadata && { metadata }) }];
    }
    case 'take':
      return [{ ...action, count: action.count * times }];
    case 'pay':
      return [{ ...action, amount: action.amount * times }];
    case 'rollLoot':
      return Array.from({ length: times }, () => action);
    default:
      return [action];
  }
}

export const MAX_QUANTITY = 1000;

const isQuantity = (value: number) =>
  Number.isInteger(value) && value >= 1 && value <= MAX_QUANTITY;

/** Whether every value of a range can be `times`. */
export function isQuantityRange(range: { min: number; max: number; step: number; start?: number }) {
  const { min, max, step, start = min } = range;
  return [min, max, step, start].every(isQuantity);
}

/**
 * Puts a player's values into the text and arguments of actions, and never into the name of an
 * item, an event or an export. `times`, from 1 to `MAX_QUANTITY`, multiplies items, money and rolls.
 */
export function fillActions(actions: Action[], values: Fillings, times = 1): Action[] {
  if (!isQuantity(times)) {
    throw new RangeError(`A quantity is a whole number from 1 to ${MAX_QUANTITY}, not ${times}`);
  }
  return actions.flatMap((action) => fillAction(action, values, times));
}
