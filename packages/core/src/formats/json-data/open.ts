import { parse, type ValueNode } from '@humanwhocodes/momoa';
import { IMPORT_LIMITS } from '../limits';
import { excerpt, ImportFailure } from '../report';
import type { TextFile } from '../syntax';

const JSON_FILE_NAME = /\.jsonc?$/i;
const JSON_OPENING = /^\s*[[{/]/;
const JSON_FIELD = /"\w+"\s*:\s*[[{"\d]/;
const POSITION = /(?: found)?\.? \((\d+):\d+\)$/;

/** A file that does not parse is broken JSON only if two signs suggest JSON. */
export function openJsonFile({ name, text }: TextFile): ValueNode | null {
  const signs = [JSON_FILE_NAME.test(name), JSON_OPENING.test(text), JSON_FIELD.test(text)];
  try {
    return parseJson(text);
  } catch (error) {
    if (error instanceof ImportFailure && signs.filter(Boolean).length < 2) return null;
    throw error;
  }
}

function parseJson(text: string): ValueNode {
  if (text.length > IMPORT_LIMITS.jsonCharacters) {
    const limit = IMPORT_LIMITS.jsonCharacters.toLocaleString('en');
    throw new ImportFailure(`A JSON file holds at most ${limit} characters.`);
  }
  try {
    return parse(text, { mode: 'jsonc', allowTrailingCommas: true }).body;
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    // The parser is recursive, and has no limit of its own.
    if (error instanceof RangeError) throw new ImportFailure('The JSON is nested too deeply.');
    const line = POSITION.exec(error.message)?.[1];
    const reason = excerpt(error.message.replace(POSITION, ''));
    throw new ImportFailure(`JSON syntax error: ${reason}.`, line ? Number(line) : undefined);
  }
}
