import { ImportFailure } from '../report';

/** A `name` is in backticks. For it and for a `string`, `text` is what the quotes hold. */
export type Token = {
  type: 'word' | 'name' | 'string' | 'number' | 'symbol' | 'delimiter' | 'end';
  text: string;
  line: number;
  start: number;
  end: number;
};

const SPACE = /\s*/y;
const LINE_COMMENT = /--|#/y;
const NUMBER = /(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?(?![\w$])/iy;
const WORD = /[\w@\p{L}][\w@$\p{L}\p{M}]*/uy;
const ESCAPES = new Map(
  Object.entries({ 0: '\0', b: '\b', n: '\n', r: '\r', t: '\t', Z: '\x1a', '%': '\\%', _: '\\_' }),
);

export function isWord(token: Token | undefined, ...words: string[]): boolean {
  return token?.type === 'word' && words.includes(token.text.toUpperCase());
}

export function isSymbol(token: Token | undefined, symbol: string): boolean {
  return token?.type === 'symbol' && token.text === symbol;
}

/** Reads MySQL a token at a time, so that a dump's other tables take no memory. */
export class Tokens {
  /** What ends a statement. A dump changes it around triggers and procedures. */
  delimiter = ';';
  backslashEscapes = true;
  private offset = 0;
  private line = 1;
  private ahead: Token | undefined;

  constructor(readonly source: string) {}

  peek(): Token {
    this.ahead ??= this.scan();
    return this.ahead;
  }

  next(): Token {
    const token = this.peek();
    this.ahead = undefined;
    return token;
  }

  /** Takes the next token if it is one of these words. */
  accept(...words: string[]): boolean {
    const found = isWord(this.peek(), ...words);
    if (found) this.next();
    return found;
  }

  acceptSymbol(symbol: string): boolean {
    const found = isSymbol(this.peek(), symbol);
    if (found) this.next();
    return found;
  }

  /** The rest of the line as it stands, from where the next token would start. */
  peekLine(): { text: string; line: number } {
    const { start, line } = this.ahead ?? this.skipBlank();
    const text = this.source.slice(start, start + 200);
    return { text: text.split('\n', 1)[0] ?? '', line };
  }

  skipLine(): void {
    const { start, line } = this.ahead ?? this.skipBlank();
    this.ahead = undefined;
    this.offset = this.endOfLine(start);
    this.line = line;
  }

  private endOfLine(from: number): number {
    const end = this.source.indexOf('\n', from);
    return end < 0 ? this.source.length : end;
  }

  private moveTo(offset: number): void {
    for (; this.offset < offset; this.offset++) if (this.source[this.offset] === '\n') this.line++;
  }

  private matchLength(pattern: RegExp): number {
    pattern.lastIndex = this.offset;
    return pattern.test(this.source) ? pattern.lastIndex - this.offset : 0;
  }

  private skipBlank(): { start: number; line: number } {
    for (;;) {
      this.moveTo(this.offset + this.matchLength(SPACE));
      if (this.matchLength(LINE_COMMENT) > 0) {
        this.offset = this.endOfLine(this.offset);
      } else if (this.source.startsWith('/*', this.offset)) {
        const end = this.source.indexOf('*/', this.offset + 2);
        if (end < 0) throw syntaxError('a comment is never closed', this.line);
        this.moveTo(end + 2);
      } else {
        return { start: this.offset, line: this.line };
      }
    }
  }

  private scan(): Token {
    const { start, line } = this.skipBlank();
    const { source, delimiter } = this;
    const token = (type: Token['type'], end: number, text = source.slice(start, end)): Token => {
      this.moveTo(end);
      return { type, text, line, start, end };
    };

    const first = source.charAt(start);
    if (first === '') return token('end', start);
    if (source.startsWith(delimiter, start)) return token('delimiter', start + delimiter.length);
    if ('\'"`'.includes(first)) {
      const { text, end } = this.scanQuoted(first);
      return token(first === '`' ? 'name' : 'string', end, text);
    }
    const digits = this.matchLength(NUMBER);
    if (digits > 0) return token('number', start + digits);
    // As in `END$$`, a delimiter may be made of a word's characters.
    const [word] = source.slice(start, start + this.matchLength(WORD)).split(delimiter, 1);
    return word ? token('word', start + word.length) : token('symbol', start + 1);
  }

  private scanQuoted(quote: string): { text: string; end: number } {
    const { source } = this;
    const hasEscapes = this.backslashEscapes && quote !== '`';
    let at = this.offset + 1;
    for (; source[at] !== quote || source[at + 1] === quote; at++) {
      if (at >= source.length) throw syntaxError(`a quote (${quote}) is never closed`, this.line);
      if (source[at] === quote || (hasEscapes && source[at] === '\\')) at++;
    }
    const special = new RegExp(hasEscapes ? `${quote}${quote}|\\\\[^]` : quote + quote, 'g');
    const text = source
      .slice(this.offset + 1, at)
      .replace(special, (pair) => ESCAPES.get(pair.charAt(1)) ?? pair.charAt(1));
    return { text, end: at + 1 };
  }
}

export function syntaxError(reason: string, line: number): ImportFailure {
  return new ImportFailure(`SQL syntax error: ${reason}.`, line);
}
