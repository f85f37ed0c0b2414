import { ImportFailure } from '../report';
import { defineSyntax, type Format, type Syntax } from '../syntax';
import { DumpReader } from './dump';
import { ESX_FORMAT_ID, ItemRows } from './item-rows';
import { Tokens } from './tokens';

/** No other language that Hotdrop reads starts in one of these ways. */
const OPENINGS = [
  /^(?:insert|replace)\s+(?:ignore|into)\b/i,
  /^(?:create|drop|alter|lock)\s+(?:table|database|schema)/i,
  /^(?:delete\s+from\s|use\s+\S+;|(?:start|begin)\s+transaction)/i,
  /^set\s+(?:@|names\s|\w+\s*=)/i,
];
/** Dumps start with settings in comments that only MySQL runs. */
const MYSQL_COMMENT = /^\/\*M?!\d{5}/m;
const ITEM_INSERT = /^[ \t]*(?:insert|replace)\s[\w\s`".]{0,100}\bitems\b/im;

const esxItems: Format<string> = {
  id: ESX_FORMAT_ID,
  label: 'ESX items SQL',
  detect: () => true,
  read(text, report, { options }) {
    const rows = new ItemRows(options, report);
    // Most scripts ship SQL for other tables, and a fault in that is no concern of an import.
    if (/\b(?:insert|replace)\b[^(]{0,200}\bitems\b/i.test(text)) {
      new DumpReader(text, rows, report).read();
    }
    if (!rows.isEmpty || report.hasErrors) return;
    // So that it does not hold up the other files of a resource.
    report.format = null;
    report.isForeign = true;
    report.error('The SQL has no rows for a table named items.');
  },
};

function opensAsSql(text: string): boolean {
  try {
    const { text: first } = new Tokens(text).peekLine();
    if (first.startsWith(';')) return MYSQL_COMMENT.test(text);
    return OPENINGS.some((opening) => opening.test(first));
  } catch (error) {
    if (error instanceof ImportFailure) return false;
    throw error;
  }
}

/** Goes before other syntaxes, since a dump starts like JSON or Lua and often holds both. */
export const sqlDump: Syntax = defineSyntax(
  ({ text }) => (opensAsSql(text) ? text : null),
  [esxItems],
);

/** Goes after Lua, which says more about an item where instructions give it in both. */
export const sqlInProse: Syntax = {
  ...defineSyntax(({ text }) => (ITEM_INSERT.test(text) ? text : null), [esxItems]),
  formats: [],
};
