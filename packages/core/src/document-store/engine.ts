import { Aggregator } from 'mingo/aggregator';
import { Context, evalExpr } from 'mingo/core';
import type { Iterator } from 'mingo/lazy';
import * as accumulators from 'mingo/operators/accumulator';
import * as expressions from 'mingo/operators/expression';
import * as stages from 'mingo/operators/pipeline';
import * as projection from 'mingo/operators/projection';
import * as queries from 'mingo/operators/query';
import * as window from 'mingo/operators/window';
import { Query } from 'mingo/query';
import type { Options } from 'mingo/types';
import { cloneDeep } from 'mingo/util';
import type { JsonObject } from '../content/json';
import { requireWithin } from './limits';

type Expression = (document: unknown, operand: unknown, options: Options) => unknown;
type Stage = (input: Iterator, operand: unknown, options: Options) => Iterator;

const WRITING_STAGES = new Set(['$out', '$merge']);

/** mingo's other stages may change nested tables in place, so they get copies. */
const LEAVE_THEIR_INPUT = new Set([
  ...['$match', '$sort', '$skip', '$limit', '$sample', '$count'],
  ...['$group', '$sortByCount', '$lookup', '$unionWith', '$facet'],
]);

const lengthOf = (value: unknown) =>
  Array.isArray(value) || typeof value === 'string' ? value.length : 0;

/** These could fill the memory in one step, so their cost is worked out before they run. */
const FORECASTS: Record<string, (operands: unknown[]) => number> = {
  $range: ([start, end, step]) => Math.abs((Number(end) - Number(start)) / Number(step ?? 1)),
  $concatArrays: (lists) => lists.reduce((sum: number, list) => sum + lengthOf(list), 0),
};

function wrapped<Operator>(
  operators: Record<string, unknown>,
  wrap: (operator: Operator, name: string) => Operator,
) {
  const named = Object.entries(operators).filter(([name]) => name.startsWith('$'));
  return Object.fromEntries(named.map(([name, each]) => [name, wrap(each as Operator, name)]));
}

/** mingo, with scripts off and its work counted. */
export class Engine {
  private steps = 0;
  private readonly options: Partial<Options>;

  constructor() {
    const context = Context.init({
      accumulator: accumulators,
      expression: wrapped<Expression>(expressions, (each, name) => this.metered(each, name)),
      pipeline: wrapped<Stage>(stages, (each, name) => this.meteredStage(each, name)),
      projection,
      query: queries,
      window,
    } as Parameters<typeof Context.init>[0]);
    this.options = { context, scriptEnabled: false };
  }

  startCall(): void {
    this.steps = 0;
  }

  matcher(query: JsonObject): (document: JsonObject) => boolean {
    const compiled = new Query(query, this.options);
    return (document) => compiled.test(document);
  }

  /** The query is what `field.$` refers to. */
  project(documents: JsonObject[], fields: JsonObject, query: JsonObject): JsonObject[] {
    if (Object.keys(fields).length === 0) return documents;
    const isPositional = Object.keys(fields).some((path) => path.endsWith('.$'));
    const compiled = new Query(isPositional ? query : {}, this.options);
    return compiled.find<JsonObject>(cloneDeep(documents), fields as never).all();
  }

  aggregate(
    documents: JsonObject[],
    pipeline: JsonObject[],
    collectionResolver?: (name: string) => JsonObject[],
  ): JsonObject[] {
    return new Aggregator(pipeline, { ...this.options, collectionResolver }).run(documents);
  }

  private spend(steps: number): void {
    this.steps += steps;
    requireWithin('steps', this.steps, 'steps of work in one call');
  }

  private metered(operator: Expression, name: string): Expression {
    const forecast = FORECASTS[name];
    return (document, operand, options) => {
      if (forecast) {
        const operands = evalExpr(document, operand, options);
        if (Array.isArray(operands)) this.spend(forecast(operands) || 0);
      }
      const result = operator(document, operand, options);
      this.spend(forecast ? 1 : 1 + lengthOf(result));
      return result;
    };
  }

  private meteredStage(stage: Stage, name: string): Stage {
    return (input, operand, options) => {
      if (WRITING_STAGES.has(name)) throw new Error(`${name} is refused: a pipeline only reads`);
      const own = LEAVE_THEIR_INPUT.has(name) ? input : input.map((each) => cloneDeep(each));
      return stage(own, operand, options).map((document) => {
        this.spend(1);
        return document;
      });
    };
  }
}
