import type {
  AssignmentTarget,
  CallExpression,
  FunctionBody,
  FunctionExpression,
  Identifier,
  IfStatement,
  Statement,
} from '../../lua';
import { Evaluator, type Observer } from './evaluator';
import { Follower, type LuaFile } from './follow';
import { Scope } from './scope';
import type { Call, Value } from './value';

/** `doubts` counts the `if`s, loops and functions that decide whether the call is made. */
export type FoundCall = Call & { doubts: number };

export type Variables = Pick<LuaFile, 'returned' | 'globals' | 'locals'>;

const THREAD = /^(Citizen\.)?(CreateThread(Now)?|SetTimeout)$/;

/**
 * Goes once through every part of a script, threads and functions too, and tells of each call.
 * Its arguments have to be read at once, since the script may go on to change them.
 */
export function followCalls(file: LuaFile, onCall: (call: FoundCall) => void): Variables {
  const evaluator = new Evaluator(file.source);
  const follower = new CallFollower(evaluator, onCall);
  evaluator.observer = follower;
  const locals = new Scope();
  return { returned: follower.block(file.chunk.body, locals), globals: evaluator.globals, locals };
}

class CallFollower extends Follower implements Observer {
  private doubts = 0;
  /** Whether an `if` that could not be decided may have left the function. */
  private mayHaveLeft = false;
  /** `a.b += 1` evaluates its target twice. */
  private readonly seen = new Set<CallExpression | FunctionBody>();

  constructor(
    evaluator: Evaluator,
    private readonly onCall: (call: FoundCall) => void,
  ) {
    super(evaluator);
  }

  called(node: CallExpression, call: Call, scope: Scope): void {
    if (this.seen.has(node)) return;
    this.seen.add(node);
    this.onCall({ ...call, doubts: this.doubts + Number(this.mayHaveLeft) });
    for (const argument of node.args) {
      if (argument.type !== 'FunctionExpression') continue;
      this.enter(argument, scope, THREAD.test(call.name ?? ''));
    }
  }

  defined(node: FunctionExpression, scope: Scope): void {
    this.enter(node, scope, false);
  }

  protected override statement(node: Statement, scope: Scope): Value | undefined {
    switch (node.type) {
      case 'CallStatement':
        this.evaluator.evaluate(node.call, scope);
        return undefined;
      case 'FunctionStatement':
      case 'LocalFunctionStatement':
        this.enter(node, scope, false);
        break;
      case 'GenericForStatement':
        for (const iterator of node.iterators) this.evaluator.evaluate(iterator, scope);
        this.perhaps(node.body, node.variables, scope);
        break;
      case 'NumericForStatement':
        this.perhaps(node.body, [node.variable], scope);
        break;
      case 'WhileStatement':
      case 'RepeatStatement':
      case 'DeferStatement':
        this.perhaps(node.body, [], scope);
    }
    return super.statement(node, scope);
  }

  protected override undecided({ clauses }: IfStatement, scope: Scope): void {
    for (const { body } of clauses) this.perhaps(body, [], scope);
  }

  /** After an assignment that may not happen, the value is unknown. */
  protected override assign(target: AssignmentTarget, value: Value, scope: Scope): boolean {
    return super.assign(target, this.doubts === 0 ? value : this.evaluator.unknown(target), scope);
  }

  private enter(node: FunctionBody, scope: Scope, isRun: boolean): void {
    if (this.seen.has(node)) return;
    this.seen.add(node);
    const { mayHaveLeft } = this;
    if (isRun) this.block(node.body, this.scopeWith(node.parameters, scope));
    else this.perhaps(node.body, node.parameters, scope);
    this.mayHaveLeft = mayHaveLeft;
  }

  private perhaps(body: Statement[], variables: Identifier[], scope: Scope): void {
    this.doubts += 1;
    if (this.block(body, this.scopeWith(variables, scope))) this.mayHaveLeft = true;
    this.doubts -= 1;
  }

  private scopeWith(variables: Identifier[], outer: Scope): Scope {
    const scope = new Scope(outer);
    for (const each of variables) scope.declare(each.name, this.evaluator.unknown(each));
    return scope;
  }
}
