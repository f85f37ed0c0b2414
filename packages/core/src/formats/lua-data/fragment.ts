import { LuaSyntaxError, tokensOf } from '../../lua';
import { excerpt } from '../report';

export type Prose = { line: number; text: string };

/** `source` returns the entries as one table, and has each on its own line of the file. */
export type Fragment = { source: string; prose: Prose[] };

const ENTRY = /^[ \t]*(?:\[\s*['"][^\n]{1,110}\]|\w+)\s*=\s*\{|^[ \t]*\{/m;
/** A stray field or brace counts, so that the parser points at it. */
const CODE = /[ \t]*(?:\[\s*['"]|\w+[ \t]*=|[{},]|--\[=*\[)/y;
const WHOLE_FILE =
  /[ \t]*(?:return\s*\{|local\s+(?:function\s|[\w, ]+=)|\w+[.[][^\s=]*[ \t]*=[^=]|function[ (])/y;
const NOTHING_SAID = /^\s*(?:--|```|$)/;

const STRING_OR_HARD_SPACE = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|'[^'\\\n]*(?:\\.[^'\\\n]*)*'?|\u00a0/g;

/** Web pages indent with no-break spaces, which Lua refuses. */
function withPlainSpaces(text: string): string {
  if (!text.includes('\u00a0')) return text;
  return text.replace(STRING_OR_HARD_SPACE, (found) => (found === '\u00a0' ? ' ' : found));
}

function startsAt(pattern: RegExp, text: string, offset: number): boolean {
  pattern.lastIndex = offset;
  return pattern.test(text);
}

/** One entry, comma or comment, and whether more has to follow it after a comma. */
function readCode(text: string): { length: number; isEntry: boolean } {
  let [depth, end, line, last] = [0, 0, 1, ''];
  try {
    for (const token of tokensOf(text)) {
      if (end === 0 && (token.type === 'comment' || token.text === ',')) {
        return { length: token.end, isEntry: false };
      }
      if (token.type === 'comment') continue;
      const isOnNextLine = token.line > line && last !== '=' && end > 0;
      if (depth === 0 && (token.text === ',' || isOnNextLine)) break;
      if (token.type === 'symbol' && '{(['.includes(token.text)) depth += 1;
      if (token.type === 'symbol' && '})]'.includes(token.text)) depth -= 1;
      [end, line, last] = [token.end, token.line, token.text];
      if (depth < 0 || (depth === 0 && last === '}')) break;
    }
  } catch (error) {
    if (!(error instanceof LuaSyntaxError)) throw error;
    return { length: text.length, isEntry: true };
  }
  return { length: end, isEntry: true };
}

/**
 * Picks out the bare entries of a table, as scripts ship them between their instructions. Null for
 * text without any, and for a whole Lua file.
 */
export function findFragment(given: string): Fragment | null {
  const text = withPlainSpaces(given);
  if (!ENTRY.test(text)) return null;
  const prose: Prose[] = [];
  const parts = ['return {'];
  let [offset, line, isInProse] = [0, 1, false];

  while (offset < text.length) {
    if (startsAt(WHOLE_FILE, text, offset)) return null;
    if (startsAt(CODE, text, offset)) {
      const { length, isEntry } = readCode(text.slice(offset));
      const code = text.slice(offset, offset + length);
      const breaks = code.split('\n').length - 1;
      parts.push(isEntry ? `${code},` : '\n'.repeat(breaks));
      [offset, line, isInProse] = [offset + length, line + breaks, false];
      continue;
    }
    const lineEnd = text.indexOf('\n', offset) + 1 || text.length;
    const rest = text.slice(offset, lineEnd);
    if (!NOTHING_SAID.test(rest) && rest.trim() !== ';') {
      // An entry in the midst of a sentence must not get lost among the lines that go unlisted.
      if (!isInProse || rest.includes('{')) prose.push({ line, text: excerpt(rest.trim()) });
      isInProse = true;
    }
    parts.push('\n');
    [offset, line] = [lineEnd, line + 1];
  }
  return { source: `${parts.join('')}}`, prose };
}
