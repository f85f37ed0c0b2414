import { canonicalJson, type Json } from '../../content/json';

// Text that a spreadsheet would run gets an apostrophe in front: '=1+1. Text that a spreadsheet
// or an import would alter is written as an apostrophe and a JSON string: '" padded ".

const FORMULA_START = /^[=+\-@＝＋－＠]/;
/** Where Excel separates by semicolons it ignores a CSV file's quotes, and starts a cell here. */
const INNER_FORMULA_START = /(?<=(?:[;\n]|^")[ "]{0,20})[=+\-@＝＋－＠]/g;
const UNPRINTABLE = /(?!\n)[\p{Cc}\p{Cs}\ufeff\ufffd-\uffff]/gu;
/** What Excel turns into a number, a date or a truth value. */
const CONVERTED = /^(?:[.,]?\d[\d.,:/% -]*(?:e[+-]?\d+)?|true|false)$/i;
const WHOLE_NUMBER = /^[1-9]\d{0,9}$/;

export const SPREADSHEET_ERROR = /^#(?:N\/A|NAME\?|(?:REF|VALUE|DIV\/0|NUM|NULL|SPILL)!)$/;

export function parseJson(text: string): Json | undefined {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** The text that a trimmed cell stands for. */
export function textOfCell(cell: string): string {
  const quoted = cell.startsWith(`'"`) ? parseJson(cell.slice(1)) : undefined;
  if (typeof quoted === 'string') return quoted;
  const isGuarded = cell.startsWith("'") && FORMULA_START.test(cell.slice(1));
  return (isGuarded ? cell.slice(1) : cell).normalize('NFC');
}

function escaped(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

export function jsonCell(value: Json): string {
  return canonicalJson(value).replace(UNPRINTABLE, escaped).replace(INNER_FORMULA_START, escaped);
}

export function quotedCell(text: string): string {
  return `'${jsonCell(text)}`;
}

function readsBack(text: string): boolean {
  if (text === '' || text.search(UNPRINTABLE) >= 0 || SPREADSHEET_ERROR.test(text)) return false;
  return textOfCell(text.trim()) === text;
}

/** For a workbook, which marks the cell as text. */
export function typedTextCell(text: string): string {
  return readsBack(text) ? text : quotedCell(text);
}

/** For CSV, where a spreadsheet guesses what each cell is. */
export function guardedTextCell(text: string): string {
  const isConverted = CONVERTED.test(text) && !WHOLE_NUMBER.test(text);
  const hidesFormula = text.search(INNER_FORMULA_START) >= 0;
  if (isConverted || hidesFormula || !readsBack(text)) return quotedCell(text);
  return FORMULA_START.test(text) ? `'${text}` : text;
}
