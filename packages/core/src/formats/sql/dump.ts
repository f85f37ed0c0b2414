import { excerpt, ImportFailure, type ImportReport } from '../report';
import {
  atStatementEnd,
  readBracketed,
  readName,
  readParts,
  skipStatement,
  unexpected,
} from './clauses';
import { ESX_COLUMNS, type ItemRows } from './item-rows';
import { isSymbol, isWord, syntaxError, type Token, Tokens } from './tokens';
import { type Value, type Variables, valueOfTokens } from './values';

const TABLE = 'items';
const STATEMENT =
  /^(?:insert|replace|create|alter|drop|truncate|delete|update|rename|load|set|use|start|begin|commit|lock|unlock|select|pragma)(?:[\s;]|$)/i;
const MODIFIERS = [
  'LOW_PRIORITY',
  'HIGH_PRIORITY',
  'DELAYED',
  'QUICK',
  'TEMPORARY',
  'OR',
  'REPLACE',
];
const BEFORE_NAME = ['IGNORE', 'INTO', 'FROM', 'TABLE', 'IF', 'NOT', 'EXISTS'];
const INDEXES = ['PRIMARY', 'UNIQUE', 'KEY', 'INDEX', 'FULLTEXT', 'CONSTRAINT', 'FOREIGN', 'CHECK'];

/** Walks through the statements of a dump, and hands on the rows of the `items` table. */
export class DumpReader {
  private readonly tokens: Tokens;
  private readonly variables: Variables = new Map();
  /** The table's columns in order, as its CREATE TABLE gives them. */
  private columns: string[] | undefined;
  private defaults = new Map<string, Value>();

  constructor(
    text: string,
    private readonly rows: ItemRows,
    private readonly report: ImportReport,
  ) {
    this.tokens = new Tokens(text);
  }

  read(): void {
    const { tokens } = this;
    for (let next = tokens.peekLine(); next.text !== ''; next = tokens.peekLine()) {
      const { text, line } = next;
      if (text.startsWith(tokens.delimiter)) {
        tokens.next();
      } else if (STATEMENT.test(text)) {
        this.readStatement(text, line);
        skipStatement(tokens);
      } else {
        const delimiter = /^delimiter\s+(\S+)/i.exec(text)?.[1];
        if (delimiter) tokens.delimiter = delimiter;
        else if (!text.startsWith('```')) this.warnOfProse(text, line);
        tokens.skipLine();
      }
    }
  }

  private warnOfProse(text: string, line: number): void {
    const hint = text.startsWith('(') ? ' Look for a ";" above it that should be a ",".' : '';
    this.report.warn(
      `This is not an SQL statement, and was left out: ${excerpt(text)}${hint}`,
      line,
    );
  }

  private readStatement(opening: string, line: number): void {
    const { tokens } = this;
    const verb = tokens.next().text.toUpperCase();
    if (verb === 'SET') {
      this.readSet();
      return;
    }
    const modifiers = new Set<string>();
    while (isWord(tokens.peek(), ...MODIFIERS, ...BEFORE_NAME)) {
      modifiers.add(tokens.next().text.toUpperCase());
    }
    if (readName(tokens) !== TABLE) return;

    const isRead =
      verb === 'INSERT' || verb === 'REPLACE'
        ? this.readInsert(modifiers.has('IGNORE'), line)
        : this.readOther(verb);
    if (isRead) return;
    const message = 'This statement was not run, so what it does to the items is missed';
    this.report.warn(`${message}: ${excerpt(opening)}`, line);
  }

  /** False for a statement that changes the items in a way that is not followed. */
  private readOther(verb: string): boolean {
    const { tokens } = this;
    switch (verb) {
      case 'CREATE':
        if (!isSymbol(tokens.peek(), '(')) return false;
        this.readDefinitions(readBracketed(tokens));
        return true;
      case 'ALTER':
        return readParts(tokens).map(this.followAlteration, this).every(Boolean);
      case 'DROP':
      case 'TRUNCATE':
      case 'DELETE':
        // A dump empties the table before it fills it.
        return this.rows.isEmpty && atStatementEnd(tokens);
      default:
        return verb !== 'UPDATE' && verb !== 'RENAME';
    }
  }

  private readSet(): void {
    for (const [name, ...rest] of readParts(this.tokens)) {
      const assigned = rest.slice(rest.findIndex((token) => isSymbol(token, '=')) + 1);
      const value = this.valueOf(assigned);
      const constant = 'constant' in value ? value.constant : undefined;
      if (name) this.variables.set(name.text.toLowerCase(), constant);
      if ([name, rest[0]].some((token) => isWord(token, 'SQL_MODE', '@@SQL_MODE'))) {
        this.tokens.backslashEscapes = !/NO_BACKSLASH_ESCAPES/i.test(String(constant));
      }
    }
  }

  private readDefinitions(definitions: Token[][]): void {
    this.columns = [];
    this.defaults = new Map();
    for (const [first, ...rest] of definitions) {
      if (!first || isWord(first, ...INDEXES)) continue;
      const name = first.text.toLowerCase();
      this.columns.push(name);
      const at = rest.findIndex((token) => isWord(token, 'DEFAULT')) + 1;
      const length = isSymbol(rest[at], '-') ? 2 : 1;
      if (at > 0) this.defaults.set(name, this.valueOf(rest.slice(at, at + length)));
    }
  }

  /** Whether it leaves the rows as they are. phpMyAdmin adds a table's keys afterwards. */
  private followAlteration(clause: Token[]): boolean {
    const isAboutKeys = isWord(clause[1], ...INDEXES, 'KEYS');
    if (isAboutKeys || clause.some((token) => isWord(token, 'AUTO_INCREMENT'))) return true;
    this.columns = [];
    return false;
  }

  private readInsert(ignoresDuplicates: boolean, line: number): boolean {
    const { tokens } = this;
    if (tokens.accept('SET')) {
      const assignments = readParts(tokens, (token) => isWord(token, 'ON'));
      const values = assignments.map((assignment) => assignment.slice(2));
      this.addRow(namesOf(assignments), values, line, ignoresDuplicates);
      return true;
    }

    const listed = isSymbol(tokens.peek(), '(') ? readBracketed(tokens) : undefined;
    if (isWord(listed?.[0]?.[0] ?? tokens.peek(), 'SELECT', 'WITH')) return false;
    if (isWord(tokens.peek(), 'SELECT', 'WITH') || isSymbol(tokens.peek(), '(')) return false;
    if (!tokens.accept('VALUES', 'VALUE')) throw unexpected(tokens.peek(), 'VALUES');
    const columns = listed ? namesOf(listed) : this.unlistedColumns(line);
    do {
      // A list that was pasted together may end with a comma.
      if (atStatementEnd(tokens)) break;
      tokens.accept('ROW');
      const rowLine = tokens.peek().line;
      this.addRow(columns, readBracketed(tokens), rowLine, ignoresDuplicates);
    } while (tokens.acceptSymbol(','));

    if (atStatementEnd(tokens) || isWord(tokens.peek(), 'ON', 'AS')) return true;
    throw unexpected(tokens.peek(), '"," or ";" after a row');
  }

  private unlistedColumns(line: number): string[] {
    if (this.columns?.length === 0) {
      const fix = 'List them: INSERT INTO items (name, label, weight).';
      throw new ImportFailure(`The table was altered, so its columns are not known. ${fix}`, line);
    }
    if (this.columns) return this.columns;
    const assumed = `ESX Legacy's were assumed: ${ESX_COLUMNS.join(', ')}.`;
    this.report.warn(`The file does not name the table's columns. ${assumed}`, line);
    this.columns = ESX_COLUMNS;
    return this.columns;
  }

  private addRow(columns: string[], parts: Token[][], line: number, yields: boolean): void {
    if (parts.some((part) => part.length === 0)) throw syntaxError('a value is missing', line);
    if (parts.length !== columns.length) {
      const expected = `${columns.length} columns (${excerpt(columns.join(', '))})`;
      this.report.error(`This row has ${parts.length} values for ${expected}.`, line);
      return;
    }
    const given = new Map<string, Value>();
    for (const [index, column] of columns.entries()) {
      const part = parts[index] ?? [];
      if (!isWord(part[0], 'DEFAULT')) given.set(column, this.valueOf(part));
    }
    this.rows.add({ given, defaults: this.defaults, line, yields });
  }

  private valueOf(tokens: Token[]): Value {
    return valueOfTokens(tokens, this.variables, this.tokens.source);
  }
}

function namesOf(parts: Token[][]): string[] {
  return parts.map(([name]) => name?.text.toLowerCase() ?? '');
}
