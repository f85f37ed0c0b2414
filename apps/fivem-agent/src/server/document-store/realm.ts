import { compileFunction, createContext, runInContext, Script } from 'node:vm';
import { type DocumentStore, STORE_LIMITS, type StoreHost } from '@hotdrop/core/document-store';

const BUNDLE = 'document-store.js';

/** All that a path into a document could reach, by way of what its values inherit. */
const INHERITED = '[Object, Array, String, Number, Boolean, Date, Function]';

function freezeAll(value: unknown, seen = new Set<unknown>()): void {
  if (Object(value) !== value || seen.has(value)) return;
  seen.add(Object.freeze(value));
  const object = value as object;
  for (const key of Reflect.ownKeys(object)) {
    freezeAll(Object.getOwnPropertyDescriptor(object, key)?.value, seen);
  }
}

export const isTimeout = (error: unknown) => Object(error).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT';

/**
 * Loads the store and mingo into a JavaScript context of their own. Its prototypes are frozen, it
 * cannot turn text into code, and V8 can stop it anywhere, even inside a regular expression.
 */
export function loadStore(host: Omit<StoreHost, 'withDeadline'>): DocumentStore {
  const source: string | null = LoadResourceFile(GetCurrentResourceName(), BUNDLE);
  if (!source) throw new Error(`${BUNDLE} is missing. Download the hotdrop resource again`);

  const context = createContext({}, { codeGeneration: { strings: false, wasm: false } });
  const bundle = { exports: {} as { DocumentStore: typeof DocumentStore } };
  compileFunction(source, ['module'], { parsingContext: context, filename: BUNDLE })(bundle);
  freezeAll(runInContext(INHERITED, context));

  const runWork = new Script('work()');
  function withDeadline<Result>(work: () => Result): Result {
    const timeout = STORE_LIMITS.milliseconds;
    context.work = work;
    try {
      return runWork.runInContext(context, { timeout, displayErrors: false });
    } catch (error) {
      if (!isTimeout(error)) throw error;
      throw new Error(`The limit is ${timeout} ms for a call. Add an index, or ask for less`);
    } finally {
      context.work = undefined;
    }
  }
  return new bundle.exports.DocumentStore({ ...host, withDeadline });
}
