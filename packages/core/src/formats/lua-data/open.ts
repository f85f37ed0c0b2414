import { LuaSyntaxError, parseLua, type Token, tokensOf } from '../../lua';
import { IMPORT_LIMITS } from '../limits';
import { excerpt, ImportFailure, type ImportReport } from '../report';
import type { TextFile } from '../syntax';
import { followChunk, type LuaFile } from './follow';
import { findFragment, type Prose } from './fragment';

const LUA_FILE_NAME = /\.lua$/i;
const TABLE_FILE_NAME = /\.[ct]sv$/i;
const LUA_OPENING =
  /^[ \t]*(?:return\s*\{|local\s+\w|(?:[\w.]+|[\w.]*\[[^\]\n]{1,110}\])\s*=\s*\{)/m;
const GROUP_NAMES = new Set(['Items', 'Weapons', 'Components', 'Ammo', 'Tints']);

/** `prose` is there for bare entries of a table, which then count as returned. */
export type OpenedLua = LuaFile & { prose?: Prose[] };

type Attempt = { file: LuaFile } | { failure: ImportFailure };

function follow(source: string): Attempt {
  try {
    return { file: followChunk(parseLua(source, { maxTokens: IMPORT_LIMITS.luaTokens }), source) };
  } catch (error) {
    if (!(error instanceof LuaSyntaxError)) throw error;
    const entry = lastEntryName(source.slice(0, error.offset));
    const where = entry === undefined ? '' : ` in or after "${excerpt(entry)}"`;
    return { failure: new ImportFailure(`Lua syntax error${where}: ${error.reason}.`, error.line) };
  }
}

/** A file that does not parse is broken Lua only if its name or its lines suggest Lua. */
export function openLuaFile({ name, text }: TextFile): OpenedLua | null {
  const whole = follow(text);
  if ('file' in whole) return whole.file;
  if (TABLE_FILE_NAME.test(name)) return null;
  const fragment = findFragment(text);
  const last = fragment ? follow(fragment.source) : whole;
  if ('file' in last) return { ...last.file, prose: fragment?.prose };
  if (LUA_FILE_NAME.test(name) || LUA_OPENING.test(text)) throw last.failure;
  return null;
}

export function reportProse({ prose = [] }: OpenedLua, report: ImportReport): void {
  for (const { line, text } of prose) {
    report.skip({ message: `This text is not an entry: ${text}`, line });
  }
}

/** The key of the last outermost `key = {`, since people find a name sooner than a line. */
function lastEntryName(source: string): string | undefined {
  let name: string | undefined;
  let entryDepth = Number.POSITIVE_INFINITY;
  let depth = 0;
  let recent: Token[] = [];
  for (const token of tokensOf(source)) {
    if (token.text === '}') depth -= 1;
    if (token.text === '{') {
      const key = keyAtEndOf(recent, depth);
      if (key !== undefined && !GROUP_NAMES.has(key) && depth <= entryDepth) {
        name = key;
        entryDepth = depth;
      }
      depth += 1;
    }
    recent = [...recent.slice(-2), token];
  }
  return name;
}

function keyAtEndOf([inBrackets, last, equals]: Token[], depth: number): string | undefined {
  if (equals?.text !== '=') return undefined;
  if (last?.text === ']' && inBrackets?.type === 'string') return inBrackets.value;
  // Outside any table, a bare name is a variable rather than an entry.
  return last?.type === 'name' && depth > 0 ? last.text : undefined;
}
