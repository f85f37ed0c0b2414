import type {
  AssignmentStatement,
  AssignmentTarget,
  Chunk,
  Expression,
  FunctionStatement,
  IfStatement,
  LocalFunctionStatement,
  Span,
  Statement,
} from '../../lua';
import { excerpt } from '../report';
import { Evaluator } from './evaluator';
import { Scope } from './scope';
import { isTruthy, NIL, setEntry, type UnknownValue, unknown, type Value } from './value';

/** What a Lua file would leave behind, as far as that can be told without running it. */
export type LuaFile = {
  returned: Value | undefined;
  globals: UnknownValue;
  locals: Scope;
  /** Code whose effect is unknown, so that the values above may be incomplete. */
  unfollowed: Array<{ line: number; text: string; code: string }>;
  chunk: Chunk;
  source: string;
};

export function followChunk(chunk: Chunk, source: string): LuaFile {
  const evaluator = new Evaluator(source);
  const follower = new Follower(evaluator);
  const locals = new Scope();
  const returned = follower.block(chunk.body, locals);
  const unfollowed = [...follower.unfollowed, ...evaluator.riskyCalls].map((span) => ({
    line: span.line,
    text: excerpt(evaluator.textOf(span)),
    code: evaluator.textOf(span),
  }));
  return { returned, globals: evaluator.globals, locals, unfollowed, chunk, source };
}

export class Follower {
  readonly unfollowed: Span[] = [];

  constructor(protected readonly evaluator: Evaluator) {}

  /** Answers the value of a `return`, if the block reaches one. */
  block(body: Statement[], scope: Scope): Value | undefined {
    for (const statement of body) {
      const returned = this.statement(statement, scope);
      if (returned) return returned;
    }
    return undefined;
  }

  protected statement(node: Statement, scope: Scope): Value | undefined {
    switch (node.type) {
      case 'ReturnStatement':
        return this.values(node.values, scope)(0);
      case 'DoStatement':
        return this.block(node.body, new Scope(scope));
      case 'IfStatement':
        return this.branch(node, scope);
      default:
        if (!this.apply(node, scope)) this.unfollowed.push(node);
        return undefined;
    }
  }

  /** Answers whether the statement's effect is known. */
  private apply(node: Statement, scope: Scope): boolean {
    const { evaluator } = this;
    switch (node.type) {
      case 'LocalStatement': {
        const valueAt = this.values(node.values, scope);
        for (const [index, { name }] of node.names.entries()) scope.declare(name, valueAt(index));
        return true;
      }
      case 'LocalUnpackStatement': {
        const table = evaluator.evaluate(node.table, scope);
        for (const { name, start, end, line } of node.names) {
          const field: Expression = { type: 'Identifier', name, start, end, line };
          scope.declare(name, evaluator.read(table, name, field) ?? evaluator.unknown(field));
        }
        return true;
      }
      case 'LocalFunctionStatement':
        scope.declare(node.name.name, this.functionValue(node, node.name));
        return true;
      case 'FunctionStatement':
        // A method changes nothing until it is called, and the call is reported.
        if (node.method) return true;
        return this.assign(node.target, this.functionValue(node, node.target), scope);
      case 'AssignmentStatement':
        return this.assignAll(node, scope);
      case 'CompoundAssignmentStatement': {
        const { target, operator, value: right } = node;
        const sum: Expression = { ...node, type: 'BinaryExpression', left: target, right };
        const value = evaluator.evaluate(sum, scope);
        if (value.type === 'constant') return this.assign(target, value, scope);
        const text = `${evaluator.textOf(target)} ${operator} (${evaluator.textOf(right)})`;
        return this.assign(target, unknown({ node: sum, text }), scope);
      }
      case 'CallStatement':
        return evaluator.textOf(node.call.callee) === 'print';
      default:
        return node.type === 'LabelStatement';
    }
  }

  private branch(node: IfStatement, scope: Scope): Value | undefined {
    for (const { condition, body } of node.clauses) {
      const value = condition && this.evaluator.evaluate(condition, scope);
      if (value?.type === 'unknown') {
        this.undecided(node, scope);
        return undefined;
      }
      if (!value || isTruthy(value)) return this.block(body, new Scope(scope));
    }
    return undefined;
  }

  /** An `if` of which only running it would tell the branch. */
  protected undecided(node: IfStatement, _scope: Scope): void {
    this.unfollowed.push(node);
  }

  /** Evaluates a list. Beyond its end lies nil, or whatever else a final call returns. */
  private values(nodes: Expression[], scope: Scope): (index: number) => Value {
    const values = nodes.map((node) => this.evaluator.evaluate(node, scope));
    const last = nodes.at(-1);
    const isOpenEnded = last?.type === 'CallExpression' || last?.type === 'VarargLiteral';
    return (index) => {
      const value = values[index];
      if (value || !isOpenEnded) return value ?? NIL;
      const text = `(select(${index - nodes.length + 2}, ${this.evaluator.textOf(last)}))`;
      return unknown({ node: last, text });
    };
  }

  private assignAll({ targets, values }: AssignmentStatement, scope: Scope): boolean {
    const valueAt = this.values(
      values.map((value, index) => this.withoutGuard(targets[index], value, scope)),
      scope,
    );
    return targets.map((target, at) => this.assign(target, valueAt(at), scope)).every(Boolean);
  }

  /** Reduces the idiom `T = T or {...}` to the side that says something about `T`. */
  private withoutGuard(target: Span | undefined, value: Expression, scope: Scope): Expression {
    const { evaluator } = this;
    if (!target || value.type !== 'BinaryExpression' || value.operator !== 'or') return value;
    const { left, right } = value;
    if (right.type !== 'TableConstructor') return value;
    if (evaluator.textOf(left) !== evaluator.textOf(target)) return value;
    const current = evaluator.evaluate(left, scope);
    if (current.type !== 'unknown') return value;
    return right.fields.length > 0 && current.entries.size === 0 ? right : left;
  }

  protected assign(target: AssignmentTarget, value: Value, scope: Scope): boolean {
    const { evaluator } = this;
    const { line } = target;
    if (target.type === 'Identifier') {
      const key = target.name;
      if (!scope.assign(key, value)) setEntry(evaluator.globals.entries, { key, value, line });
      return true;
    }
    const object = evaluator.evaluate(target.object, scope);
    const key = evaluator.keyOf(target, scope);
    if (object.type === 'constant' || key === null) return false;
    setEntry(object.entries, { key, value, line });
    if (object.type === 'table') object.origin = null;
    return true;
  }

  /** `function name() end` as the expression `function() end`, which can stand anywhere. */
  private functionValue(node: FunctionStatement | LocalFunctionStatement, name: Span): Value {
    const text = `function${this.evaluator.textOf({ ...node, start: name.end })}`;
    return unknown({ node: { ...node, type: 'FunctionExpression' }, text });
  }
}
