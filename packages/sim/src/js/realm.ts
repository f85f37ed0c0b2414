import { Script as CompiledScript, type Context, constants, createContext } from 'node:vm';

/** The built-ins of one JavaScript context, for making values that look native inside it. */
export interface Realm {
  readonly global: Record<string, unknown>;
  readonly Object: ObjectConstructor;
  readonly Error: ErrorConstructor;
  readonly Promise: PromiseConstructor;
  readonly Function: FunctionConstructor;
  readonly Date: DateConstructor;
  readonly JSON: JSON;
  object(): Record<string, unknown>;
  array(...values: unknown[]): unknown[];
}

export const hostRealm: Realm = {
  global: {},
  Object,
  Error,
  Promise,
  Function,
  Date,
  JSON,
  object: () => ({}),
  array: (...values) => values,
};

const describeRealm = new CompiledScript(`({
  global: globalThis, Object, Error, Promise, Function, Date, JSON,
  object: () => ({}), array: (...values) => values,
})`);

/** A bare V8 context. It has no interceptor, which would slow every use of a global. */
export function createRealm(): { context: Context; realm: Realm } {
  const context = createContext(constants.DONT_CONTEXTIFY);
  return { context, realm: describeRealm.runInContext(context) };
}
