import { LuaSyntaxError, parseLua } from '../../lua';
import { IMPORT_LIMITS } from '../limits';
import { followChunk, type LuaFile } from '../lua-data/follow';
import type { Format, TextFile } from '../syntax';
import { CREATED, holdsZones, readZones } from './zones';

const HEADER = /^-- ?Name: /;
const FIRST_FIELD = /^(coords|points) = /;
const OX_NAME = /^\s+name = "/;
const BARE_ENTRY = /^(\{[ \t]*\n[ \t]+name = "|-- ?Name: .*\n(coords|points) = )/m;

/** Makes a call of each bare entry. Every line stays where it was. */
function withCalls(text: string): string {
  const lines = text.split('\n');
  let open: 'table' | 'fields' | undefined;
  const rewritten = lines.map((line, index) => {
    const next = lines[index + 1] ?? '';
    if (HEADER.test(line)) {
      const closing = open === 'fields' ? '})' : '';
      open = FIRST_FIELD.test(next) ? 'fields' : undefined;
      return open ? `${closing} ${CREATED}({` : closing;
    }
    if (!open && line.trimEnd() === '{' && OX_NAME.test(next)) {
      open = 'table';
      return `${CREATED}({`;
    }
    if (open !== 'table' || !/^\},?\s*$/.test(line)) return line;
    open = undefined;
    return '})';
  });
  return rewritten.join('\n') + (open === 'fields' ? '\n})' : '');
}

/**
 * The creators add each zone to one file, as a call, a bare table or bare fields, whichever was
 * chosen at the time. With either of the last two, the file is not Lua.
 */
export function openCreatorLog({ text }: TextFile): LuaFile | null {
  if (!BARE_ENTRY.test(text)) return null;
  const source = withCalls(text);
  try {
    const chunk = parseLua(source, { maxTokens: IMPORT_LIMITS.luaTokens });
    const isLog = chunk.body.every(
      ({ type }) => type === 'CallStatement' || type === 'LocalStatement',
    );
    return isLog ? followChunk(chunk, source) : null;
  } catch (error) {
    if (error instanceof LuaSyntaxError) return null;
    throw error;
  }
}

export const creatorLog: Format<LuaFile> = {
  id: 'zone-creator',
  label: 'zone creator output',
  detect: holdsZones,
  read: readZones,
};
