import { checkLimit, TABLE_LIMITS } from '../table';
import { gramsNamedIn } from '../units';
import { type Attributes, damaged, type WorkbookArchive } from './archive';

const MAX_SHEETS = 200;
/** The numbers of the built-in formats for dates and times. */
const DATE_FORMAT_ID = /^(1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8])$/;
/** The parts of a format that are shown as they stand, or that name a colour or a locale. */
const FORMAT_LITERALS = /"[^"]*"|[\\_*].|\[[^\]]*\]/g;
const MAX_FORMAT_LENGTH = 255;

export type SheetPart = { name: string; path: string; hidden: boolean };

/** How a style shows a number. `unit` is in grams. */
export type NumberStyle = { isDate: boolean; unit?: number };

export type WorkbookParts = { sheets: SheetPart[]; strings: string[]; styles: NumberStyle[] };

/** Collects the runs of a rich text, without the reading aids of Japanese text. */
export class RichText {
  private text = '';
  private inReadingAid = false;

  open(name: string): void {
    if (name === 'rPh') this.inReadingAid = true;
  }

  close(name: string, text: string): void {
    if (name === 'rPh') this.inReadingAid = false;
    if (name === 't' && !this.inReadingAid) this.text += text;
  }

  take(): string {
    const { text } = this;
    this.text = '';
    return cellString(text);
  }
}

/** A workbook writes what XML cannot hold as `_x000D_`. */
export function cellString(stored: string): string {
  return stored
    .replace(/_x([0-9a-f]{4})_/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16)))
    .replace(/\r\n?/g, '\n')
    .trim();
}

export function readParts(archive: WorkbookArchive): WorkbookParts {
  const byId = new Map<string | undefined, string>();
  const byType = new Map<string | undefined, string>();
  archive.visit('xl/_rels/workbook.xml.rels', {
    open(_, { Id, Type, Target }) {
      if (!Target) return;
      const path = Target.startsWith('/') ? Target.slice(1) : `xl/${Target}`;
      byId.set(Id, path);
      byType.set(Type?.split('/').at(-1), path);
    },
  });
  const strings = byType.get('sharedStrings');
  const styles = byType.get('styles');
  return {
    sheets: readSheetList(archive, byId),
    strings: strings ? readStrings(archive, strings) : [],
    styles: styles ? readStyles(archive, styles) : [],
  };
}

function readSheetList(archive: WorkbookArchive, paths: Map<string | undefined, string>) {
  const sheets: SheetPart[] = [];
  archive.visit('xl/workbook.xml', {
    open(element, attributes) {
      if (element !== 'sheet') return;
      const { name = '', state = 'visible' } = attributes;
      const path = paths.get(relationshipId(attributes));
      if (!path) throw damaged(`the sheet ${name} is missing`);
      sheets.push({ name, path, hidden: state !== 'visible' });
      checkLimit(sheets.length, MAX_SHEETS, 'sheets');
    },
  });
  return sheets;
}

function relationshipId(attributes: Attributes): string | undefined {
  return Object.entries(attributes).find(([name]) => name.endsWith(':id'))?.[1];
}

function readStrings(archive: WorkbookArchive, path: string): string[] {
  const strings: string[] = [];
  const current = new RichText();
  archive.visit(path, {
    open: (name) => current.open(name),
    close(name, text) {
      current.close(name, text);
      if (name === 'si') strings.push(current.take());
      checkLimit(strings.length, TABLE_LIMITS.cells, 'cells');
    },
  });
  return strings;
}

function styleOfFormat(code: string): NumberStyle {
  const isDate = /[dmyhs]/i.test(code.replace(FORMAT_LITERALS, ''));
  return { isDate, unit: gramsNamedIn(code.replace(/\\|\[[^\]]*\]/g, '')) };
}

function readStyles(archive: WorkbookArchive, path: string): NumberStyle[] {
  const formats = new Map<string, NumberStyle>();
  const styles: NumberStyle[] = [];
  let inCellStyles = false;
  archive.visit(path, {
    open(name, { numFmtId = '0', formatCode = '' }) {
      if (name === 'cellXfs') inCellStyles = true;
      if (name === 'numFmt') {
        formats.set(numFmtId, styleOfFormat(formatCode.slice(0, MAX_FORMAT_LENGTH)));
      }
      if (name !== 'xf' || !inCellStyles) return;
      styles.push(formats.get(numFmtId) ?? { isDate: DATE_FORMAT_ID.test(numFmtId) });
    },
    close(name) {
      if (name === 'cellXfs') inCellStyles = false;
    },
  });
  return styles;
}
