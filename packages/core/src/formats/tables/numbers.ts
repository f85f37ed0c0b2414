import { gramsIn } from './units';

export type DecimalMark = '.' | ',';

/** What a text is worth with each decimal mark that it allows, and the grams in its unit. */
export type Readings = { '.'?: number; ','?: number; unit?: number };

const MAX_LENGTH = 50;
const CURRENCY = /^[$€£] ?| ?[$€£]$/;
const UNIT = / ?(\p{L}+)\.?$/u;

function notation(decimal: string, thousands: string): RegExp {
  const grouped = `[1-9]\\d{0,2}(?:[${thousands} '’]\\d{3})+`;
  const fraction = `(?:[${decimal}](\\d+))?`;
  return new RegExp(`^([+-]?)(${grouped}|\\d+|(?=[${decimal}]))${fraction}(e[+-]?\\d+)?$`, 'i');
}

const NOTATIONS = { '.': notation('.', ','), ',': notation(',', '.') };

function readWith(mark: DecimalMark, text: string): number | undefined {
  const match = NOTATIONS[mark].exec(text);
  if (!match) return undefined;
  const [, sign, whole = '', fraction = '0', exponent = ''] = match;
  // Nobody groups thousands in scientific notation.
  if (exponent && /\D/.test(whole)) return undefined;
  return Number(`${sign}${whole.replace(/\D/g, '')}.${fraction}${exponent}`);
}

export function readingsOf(cellText: string): Readings {
  if (cellText.length > MAX_LENGTH) return {};
  // Also turns no-break spaces and full-width digits into plain ones.
  const text = cellText.normalize('NFKC').replace(CURRENCY, '');
  const unit = gramsIn(UNIT.exec(text)?.[1] ?? '');
  const digits = unit ? text.replace(UNIT, '') : text;
  return { '.': readWith('.', digits), ',': readWith(',', digits), unit };
}

export function isAmbiguous(readings: Readings): boolean {
  const { '.': withPoint, ',': withComma } = readings;
  return withPoint !== undefined && withComma !== undefined && withPoint !== withComma;
}

/** The mark that the numbers agree on, if any of them can be read in only one way. */
export function evidentMark(texts: string[]): DecimalMark | undefined {
  const marks = new Set<DecimalMark>();
  for (const text of texts) {
    const { '.': withPoint, ',': withComma } = readingsOf(text);
    if (withPoint !== undefined && withComma === undefined) marks.add('.');
    if (withComma !== undefined && withPoint === undefined) marks.add(',');
  }
  return marks.size === 1 ? [...marks][0] : undefined;
}

/** As text that reads the same whatever the decimal mark: 1.234 becomes 1.2340. */
export function plainNumber(value: number): string {
  const text = String(value);
  return isAmbiguous(readingsOf(text)) ? `${text}0` : text;
}
