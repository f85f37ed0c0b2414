import { isJsonObject, type Json, type JsonObject } from '../../content/json';
import { LuaSyntaxError, parseLua, type Span, type TableConstructor } from '../../lua';

export const sourceOf = (value: Json | undefined) =>
  isJsonObject(value) && typeof value.$lua === 'string' ? value.$lua : undefined;

const OPENING = 'return ';

/** Undefined unless the source is one table and nothing more. */
export function parseTable(source: string): TableConstructor | undefined {
  try {
    const [statement] = parseLua(OPENING + source).body;
    const [table, more] = statement?.type === 'ReturnStatement' ? statement.values : [];
    return table?.type === 'TableConstructor' && !more ? table : undefined;
  } catch (error) {
    if (error instanceof LuaSyntaxError) return undefined;
    throw error;
  }
}

/** A table with keys that JSON cannot hold is kept as one piece of source, and taken apart here. */
export function fieldsIn(extra: JsonObject = {}): { named: JsonObject; unnamed: string[] } {
  const source = sourceOf(extra);
  if (source === undefined) return { named: extra, unnamed: [] };
  const textOf = ({ start, end }: Span) => (OPENING + source).slice(start, end);
  const named = new Map<string, Json>();
  const unnamed: string[] = [];
  const table = parseTable(source);
  for (const field of table?.fields ?? []) {
    const isKeyed = field.type === 'KeyedField';
    if (isKeyed && field.key.type === 'StringLiteral') {
      named.set(field.key.value, { $lua: textOf(field.value) });
    } else {
      unnamed.push(textOf(field));
    }
  }
  return { named: Object.fromEntries(named), unnamed: table ? unnamed : [source] };
}
