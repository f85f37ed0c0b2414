import { excerpt, type ImportFailure } from '../report';
import { isSymbol, isWord, syntaxError, type Token, type Tokens } from './tokens';

const MAX_TOKENS_IN_LIST = 10_000;

export function unexpected(token: Token, expected: string): ImportFailure {
  const found = token.type === 'end' ? 'the file ends' : `found "${excerpt(token.text)}"`;
  return syntaxError(`expected ${expected}, but ${found}`, token.line);
}

export function endsStatement({ type }: Token): boolean {
  return type === 'delimiter' || type === 'end';
}

/** Also true before another INSERT, since pasted statements often lack their semicolon. */
export function atStatementEnd(tokens: Tokens): boolean {
  const token = tokens.peek();
  if (endsStatement(token)) return true;
  if (tokens.delimiter !== ';' || !isWord(token, 'INSERT', 'REPLACE')) return false;
  return /^\w+\s+(?:ignore|into)\b/i.test(tokens.source.slice(token.start, token.start + 40));
}

/** The name of a table or column, in lower case, without the database's or table's before it. */
export function readName(tokens: Tokens): string {
  let name = '';
  do {
    if (!['word', 'name', 'string'].includes(tokens.peek().type)) break;
    name = tokens.next().text.toLowerCase();
  } while (tokens.acceptSymbol('.'));
  return name;
}

/** The tokens between commas, up to the end of the statement or to where `isEnd` says. */
export function readParts(tokens: Tokens, isEnd?: (token: Token) => boolean): Token[][] {
  const { line } = tokens.peek();
  let part: Token[] = [];
  const parts = [part];
  let depth = 0;
  for (let count = 0; !atStatementEnd(tokens); count++) {
    if (depth === 0 && isEnd?.(tokens.peek())) break;
    if (count > MAX_TOKENS_IN_LIST) throw syntaxError('a list is too long, or not closed', line);
    const token = tokens.next();
    if (isSymbol(token, '(')) depth += 1;
    if (isSymbol(token, ')')) depth -= 1;
    if (depth === 0 && isSymbol(token, ',')) {
      part = [];
      parts.push(part);
    } else {
      part.push(token);
    }
  }
  return parts;
}

export function readBracketed(tokens: Tokens): Token[][] {
  const { line } = tokens.peek();
  if (!tokens.acceptSymbol('(')) throw unexpected(tokens.peek(), '"("');
  const parts = readParts(tokens, (token) => isSymbol(token, ')'));
  if (!tokens.acceptSymbol(')')) throw syntaxError('a bracket is never closed', line);
  return parts;
}

export function skipStatement(tokens: Tokens): void {
  while (!atStatementEnd(tokens)) tokens.next();
}
