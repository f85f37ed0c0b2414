import type {
  BinaryExpression,
  CallExpression,
  Expression,
  FunctionExpression,
  IndexExpression,
  MemberExpression,
  Span,
  TableConstructor,
} from '../../lua';
import { applyBinary, applyUnary, numberValue } from './operators';
import type { Scope } from './scope';
import {
  type Call,
  constant,
  type Entries,
  type Entry,
  isNil,
  isTruthy,
  type Key,
  NIL,
  type Origin,
  setEntry,
  type UnknownValue,
  unknown,
  type Value,
} from './value';

/** The parser bounds nesting, but not chains such as `a + b + c` or `a.b.c`. */
const MAX_DEPTH = 400;
const MAX_PATH_LENGTH = 100;

export interface Observer {
  called(node: CallExpression, call: Call, scope: Scope): void;
  /** For a function that is not an argument of a call. */
  defined(node: FunctionExpression, scope: Scope): void;
}

/** Works out the values of expressions without running anything. */
export class Evaluator {
  readonly globals: UnknownValue;
  /** Calls that could change a table of the file's: they are handed one, or are its own code. */
  readonly riskyCalls: CallExpression[] = [];
  /** Told of each call and function, at the moment when the file comes to it. */
  observer?: Observer;
  private depth = 0;
  private openTables = 0;

  constructor(private readonly source: string) {
    const node: Expression = { type: 'Identifier', name: '_G', start: 0, end: 0, line: 1 };
    this.globals = { ...unknown({ node, text: node.name }), path: '' };
  }

  textOf({ start, end }: Span): string {
    return this.source.slice(start, end);
  }

  unknown(node: Expression): UnknownValue {
    return unknown(this.originOf(node));
  }

  evaluate(node: Expression, scope: Scope): Value {
    if (this.depth >= MAX_DEPTH) return this.unknown(node);
    this.depth += 1;
    const value = this.known(node, scope);
    this.depth -= 1;
    return value ?? this.unknown(node);
  }

  /** The key that `node` indexes with, or null for nil, which no table can hold. */
  keyOf(node: MemberExpression | IndexExpression, scope: Scope): Entry['key'] | null {
    if (node.type === 'MemberExpression') return node.name.name;
    const index = this.evaluate(node.index, scope);
    return index.type === 'constant' ? index.value : index;
  }

  /** Reads a field. `node` is the expression that stands for it if its value is unknown. */
  read(object: Value, key: Entry['key'] | null, node: Expression): Value | null {
    if (object.type === 'constant' || typeof key === 'object') return null;
    const assigned = object.entries.get(key)?.value;
    if (assigned || object.type === 'table') return assigned ?? NIL;
    const presumed = object.presumed.get(key) ?? this.unknown(node);
    object.presumed.set(key, presumed);
    return { ...presumed, origin: this.originOf(node), path: pathOf(object, key) };
  }

  private originOf(node: Expression): Origin {
    return { node, text: this.textOf(node) };
  }

  private known(node: Expression, scope: Scope): Value | null {
    switch (node.type) {
      case 'NilLiteral':
        return NIL;
      case 'BooleanLiteral':
        return constant(node.value);
      case 'StringLiteral':
        return node.binary ? null : constant(node.value);
      case 'NumberLiteral':
        return numberValue(node.value, !node.integer);
      case 'Identifier':
        if (node.name === '_G' || node.name === '_ENV') return this.globals;
        return scope.get(node.name) ?? this.read(this.globals, node.name, node);
      case 'ParenthesizedExpression':
        return this.evaluate(node.expression, scope);
      case 'TableConstructor':
        return this.table(node, scope);
      case 'MemberExpression':
      case 'IndexExpression': {
        const object = this.evaluate(node.object, scope);
        if (node.optional && isNil(object)) return NIL;
        return this.read(object, this.keyOf(node, scope), node);
      }
      case 'UnaryExpression': {
        const operand = this.evaluate(node.operand, scope);
        return operand.type === 'constant' ? applyUnary(node.operator, operand) : null;
      }
      case 'BinaryExpression':
        return this.binary(node, scope);
      case 'CallExpression':
        return this.call(node, scope);
      case 'FunctionExpression':
        this.observer?.defined(node, scope);
        return null;
      default:
        return null;
    }
  }

  private binary({ operator, left, right }: BinaryExpression, scope: Scope): Value | null {
    const first = this.evaluate(left, scope);
    if (first.type === 'unknown') {
      // The result is unknown either way, but a risky call on the right must still be noticed.
      this.evaluate(right, scope);
      return null;
    }
    if (operator === 'and') return isTruthy(first) ? this.evaluate(right, scope) : first;
    if (operator === 'or') return isTruthy(first) ? first : this.evaluate(right, scope);
    const second = this.evaluate(right, scope);
    if (first.type !== 'constant' || second.type !== 'constant') return null;
    return applyBinary(operator, first, second);
  }

  private table(node: TableConstructor, scope: Scope): Value {
    const entries: Entries = new Map();
    const positional: Entry[] = [];
    this.openTables += 1;
    for (const field of node.fields) {
      const { line } = field;
      const value = field.type === 'SetField' ? constant(true) : this.evaluate(field.value, scope);
      if (field.type === 'PositionalField') {
        positional.push({ key: positional.length + 1, value, line });
      } else if (field.type === 'KeyedField') {
        const index = this.evaluate(field.key, scope);
        const key = index.type === 'constant' ? (index.value ?? this.unknown(field.key)) : index;
        setEntry(entries, { key, value, line });
      } else {
        setEntry(entries, { key: field.name.name, value, line });
      }
    }
    this.openTables -= 1;
    // Lua stores these last, so that they win over an explicit `[1] = ...`.
    for (const entry of positional) setEntry(entries, entry);
    return { type: 'table', entries, origin: this.originOf(node) };
  }

  private call(node: CallExpression, scope: Scope): Value {
    const object = this.evaluate(node.callee, scope);
    const args = node.args.map((argument) =>
      argument.type === 'FunctionExpression'
        ? this.unknown(argument)
        : this.evaluate(argument, scope),
    );
    if (this.isRisky(node, object, args)) this.riskyCalls.push(node);
    const own = object.type === 'unknown' ? object.path : undefined;
    const name = node.method ? pathOf(object, node.method.name) : own;
    const call = { name, args, line: node.line };
    this.observer?.called(node, call, scope);
    return { ...this.unknown(node), call };
  }

  private isRisky(node: CallExpression, object: Value, args: Value[]): boolean {
    if (isFunction(object) || (node.method && hasEntries(object))) return true;
    return args.some((value, index) => {
      // Within a table, a call such as `locale('key', { count = 2 })` only makes a field's value.
      if (node.args[index]?.type === 'TableConstructor') return this.openTables === 0;
      return value.type === 'table' || hasEntries(value) || isFunction(value);
    });
  }
}

function pathOf(object: Value, key: Key): string | undefined {
  if (object.type !== 'unknown' || object.path === undefined) return undefined;
  const path = object.path ? `${object.path}.${key}` : String(key);
  return path.length <= MAX_PATH_LENGTH ? path : undefined;
}

function isFunction(value: Value): boolean {
  return value.type === 'unknown' && value.origin.node.type === 'FunctionExpression';
}

function hasEntries(value: Value): boolean {
  return value.type !== 'constant' && value.entries.size > 0;
}
