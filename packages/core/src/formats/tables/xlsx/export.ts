import { strToU8, zipSync } from 'fflate';
import { itemKind } from '../../../items/kind';
import type { ExportFormat } from '../../export/types';
import { typedTextCell } from '../cell-text';
import { itemCells, type WrittenCell } from '../item-cells';
import { columnLetters } from '../table';

const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `${SCHEMAS}/spreadsheetml/2006/main`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const CONTENT = 'application/vnd.openxmlformats-officedocument.spreadsheetml';
const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
/** The same items give the same bytes. */
const FIXED_TIME = new Date(2000, 0, 1);

const TEXT_STYLE = 1;
const HEADER_STYLE = 2;

// Format 49 is Text, which keeps a cell from becoming a formula even when it is edited.
const STYLES = `<styleSheet xmlns="${MAIN}">
<fonts count="2">
<font><sz val="11"/><name val="Calibri"/></font>
<font><b/><sz val="11"/><name val="Calibri"/></font>
</fonts>
<fills count="2">
<fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill>
</fills>
<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
<cellXfs count="3">
<xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>
<xf numFmtId="49" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/>
<xf numFmtId="49" fontId="1" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1"/>
</cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
</styleSheet>`;

const CONTENT_TYPES = `<Types xmlns="${SCHEMAS}/package/2006/content-types">
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
<Default Extension="xml" ContentType="application/xml"/>
<Override PartName="/xl/workbook.xml" ContentType="${CONTENT}.sheet.main+xml"/>
<Override PartName="/xl/worksheets/sheet1.xml" ContentType="${CONTENT}.worksheet+xml"/>
<Override PartName="/xl/styles.xml" ContentType="${CONTENT}.styles+xml"/>
</Types>`;

const WORKBOOK = `<workbook xmlns="${MAIN}" xmlns:r="${RELATIONS}">
<bookViews><workbookView/></bookViews>
<sheets><sheet name="Items" sheetId="1" r:id="worksheet"/></sheets>
</workbook>`;

function relationships(targets: Record<string, string>): string {
  const entries = Object.entries(targets).map(
    ([type, target]) =>
      `<Relationship Id="${type}" Type="${RELATIONS}/${type}" Target="${target}"/>`,
  );
  const namespace = `${SCHEMAS}/package/2006/relationships`;
  return `<Relationships xmlns="${namespace}">${entries.join('')}</Relationships>`;
}

function xmlText(text: string): string {
  return text
    .replace(/_(?=x[0-9a-f]{4}_)/gi, '_x005F_')
    .replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function cellXml(cell: WrittenCell, address: string, style: number): string {
  if (cell === '') return '';
  if (typeof cell === 'number') return `<c r="${address}"><v>${cell}</v></c>`;
  if (typeof cell === 'boolean') return `<c r="${address}" t="b"><v>${Number(cell)}</v></c>`;
  const text = `<t xml:space="preserve">${xmlText(cell)}</t>`;
  return `<c r="${address}" s="${style}" t="inlineStr"><is>${text}</is></c>`;
}

function rowXml(cells: WrittenCell[], index: number): string {
  const line = index + 1;
  const style = index === 0 ? HEADER_STYLE : TEXT_STYLE;
  const xml = cells.map((cell, column) => cellXml(cell, columnLetters(column) + line, style));
  return `<row r="${line}">${xml.join('')}</row>`;
}

function sheetXml(rows: WrittenCell[][]): string {
  return `<worksheet xmlns="${MAIN}">
<sheetViews><sheetView workbookViewId="0">
<pane xSplit="1" ySplit="1" topLeftCell="B2" activePane="bottomRight" state="frozen"/>
</sheetView></sheetViews>
<sheetFormatPr defaultColWidth="16" defaultRowHeight="15"/>
<cols><col min="1" max="2" width="28" style="${TEXT_STYLE}" customWidth="1"/></cols>
<sheetData>${rows.map(rowXml).join('\n')}</sheetData>
</worksheet>`;
}

export const xlsxExport: ExportFormat = {
  id: 'xlsx',
  label: 'Excel workbook',
  description:
    'Items with all their fields, a row each, to edit in a spreadsheet and import again.',
  kind: itemKind.name,
  write(documents) {
    const { rows, warnings } = itemCells(documents, typedTextCell);
    const parts = {
      '[Content_Types].xml': CONTENT_TYPES,
      '_rels/.rels': relationships({ officeDocument: 'xl/workbook.xml' }),
      'xl/workbook.xml': WORKBOOK,
      'xl/_rels/workbook.xml.rels': relationships({
        worksheet: 'worksheets/sheet1.xml',
        styles: 'styles.xml',
      }),
      'xl/styles.xml': STYLES,
      'xl/worksheets/sheet1.xml': sheetXml(rows),
    };
    const files = Object.entries(parts).map(([path, xml]) => [path, strToU8(DECLARATION + xml)]);
    const content = zipSync(Object.fromEntries(files), { mtime: FIXED_TIME });
    return { files: [{ name: 'items.xlsx', content }], warnings };
  },
};
