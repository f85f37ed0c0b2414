import { log } from './log';
import type { MainThread } from './main-thread';

/**
 * Work that may have to wait. Unlike an async function, it gives its result in the same tick
 * unless it does wait, so that Lua can call an export from outside a coroutine. Tasks call each
 * other with `yield*`.
 */
export type Task<Result> = Generator<PromiseLike<unknown>, Result, unknown>;

const DEADLINE_MS = 15_000;

/** What was waited for may still happen. */
export class DeadlineError extends Error {}

export function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof value === 'object' && value !== null && 'then' in value;
}

export function isTask(value: unknown): value is Task<unknown> {
  return Object.prototype.toString.call(value) === '[object Generator]';
}

/** The value, or what the promise gives. Throws, naming `what`, if that takes too long. */
export function* wait<Value>(
  value: Value | PromiseLike<Value>,
  what: string,
  deadlineMs = DEADLINE_MS,
): Task<Value> {
  if (!isPromise(value)) return value;
  let timer: NodeJS.Timeout | undefined;
  const deadline = new Promise((_, reject) => {
    const message = `${what} took over ${deadlineMs / 1000} seconds`;
    timer = setTimeout(() => reject(new DeadlineError(message)), deadlineMs);
  });
  try {
    return (yield Promise.race([value, deadline])) as Value;
  } finally {
    clearTimeout(timer);
  }
}

export function* sleep(ms: number): Task<void> {
  yield new Promise((resolve) => setTimeout(resolve, ms));
}

/** A task that has its result already. */
export function* done<Result>(result: Result): Task<Result> {
  return yield* wait(result, 'Nothing');
}

/** Runs a task as far as it gets now. The rest runs on the main thread, behind a promise. */
export function runTask<Result>(
  mainThread: MainThread,
  task: Task<Result>,
): Result | Promise<Result> {
  const first = task.next();
  if (first.done) return first.value;

  return new Promise((resolve, reject) => {
    function resume(step: () => IteratorResult<PromiseLike<unknown>, Result>) {
      mainThread.run(() => {
        try {
          const next = step();
          if (next.done) resolve(next.value);
          else follow(next.value);
        } catch (error) {
          reject(error);
        }
      });
    }
    function follow(awaited: PromiseLike<unknown>) {
      awaited.then(
        (value) => resume(() => task.next(value)),
        (error) => resume(() => task.throw(error)),
      );
    }
    follow(first.value);
  });
}

// Not inside `spawn`: each new generator function gets a prototype of its own, which is costly.
function* logged(what: string, task: Task<unknown>): Task<void> {
  try {
    yield* task;
  } catch (error) {
    log.error(`${what} failed:`, error);
  }
}

/** Runs a task whose result nobody waits for. */
export function spawn(mainThread: MainThread, what: string, task: Task<unknown>): void {
  runTask(mainThread, logged(what, task));
}
