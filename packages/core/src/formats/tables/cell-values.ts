import type { Json } from '../../content/json';
import { excerpt } from '../report';
import { parseJson, SPREADSHEET_ERROR, textOfCell } from './cell-text';
import type { Column } from './columns';
import { type DecimalMark, isAmbiguous, readingsOf } from './numbers';
import type { Cell } from './table';
import { toGrams } from './units';

const YES =
  /^(true|yes|y|1|on|x|✓|✔|✅|ja|j|wahr|oui|vrai|s[iíì]|sim|verdade(i?)ro|tak|да|истина)$/i;
const NO = /^(false|no|n|0|off|-|✗|❌|nein|nee|falsch|non|faux|falso|não|nie|нет|ложь)$/i;

/** `problem` is worded to follow the column's name. */
export type CellValue = { value: Json } | { problem: string };

/** How a table writes its numbers. `unit` is the grams in a weight that names none. */
export type Notation = { decimal: DecimalMark | undefined; unit: number };

export function readCell(cell: Cell, { field }: Column, notation: Notation): CellValue {
  const { text, problem } = cell;
  if (problem) return { problem };
  if (SPREADSHEET_ERROR.test(text)) return { problem: `holds the spreadsheet error ${text}.` };
  switch (field?.type) {
    case 'number':
      return readNumber(cell, field.field === 'weight', notation);
    case 'flag':
      return readFlag(text, field.field === 'unique');
    case 'json':
      return readJson(text);
    case 'list':
      return text.startsWith('[') ? readJson(text) : { value: splitList(text) };
    case 'textOrJson':
      return text.startsWith('{') ? readJson(text) : { value: textOfCell(text) };
    default:
      return { value: textOfCell(text) };
  }
}

/** In a column where only some rows are ticked, the others mean no. */
export function valueOfEmptyCell({ field, cells }: Column): boolean | undefined {
  const isTicked = field?.type === 'flag' && cells.length > 0;
  return isTicked && cells.every(({ text }) => YES.test(text))
    ? field.field === 'unique'
    : undefined;
}

function mustBe(expected: string, text: string): CellValue {
  return { problem: `must be ${expected}, but is "${excerpt(text)}".` };
}

function readNumber(cell: Cell, isWeight: boolean, { decimal, unit }: Notation): CellValue {
  const scaled = (amount: number, ownUnit = unit) => ({
    value: isWeight ? toGrams(amount, ownUnit) : amount,
  });
  if (cell.number !== undefined) return scaled(cell.number, cell.unit);

  const readings = readingsOf(cell.text);
  const { '.': withPoint, ',': withComma } = readings;
  const amount = (decimal && readings[decimal]) ?? withPoint ?? withComma;
  if (amount === undefined || (readings.unit && !isWeight)) return mustBe('a number', cell.text);
  if (!decimal && isAmbiguous(readings)) {
    const fix = 'Choose the decimal mark (--decimal . or --decimal ,).';
    return { problem: `is "${cell.text}", which could be ${withPoint} or ${withComma}. ${fix}` };
  }
  return scaled(amount, readings.unit);
}

function readFlag(text: string, inverted: boolean): CellValue {
  if (YES.test(text)) return { value: !inverted };
  return NO.test(text) ? { value: inverted } : mustBe('yes or no', text);
}

function readJson(text: string): CellValue {
  const value = parseJson(text);
  return value === undefined ? mustBe('JSON', text) : { value };
}

function splitList(text: string): string[] {
  return textOfCell(text)
    .split(/[,;|\n]/)
    .map((entry) => entry.trim())
    .filter(Boolean);
}
