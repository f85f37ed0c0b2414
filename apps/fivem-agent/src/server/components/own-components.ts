import { registerExport } from '../../shared/register-export';
import { log, messageOf } from '../runtime/log';
import type { MainThread } from '../runtime/main-thread';
import { isTask, runTask, type Task } from '../runtime/task';

/**
 * `caller` is the resource that called, and `self` is not among the arguments. The result lists
 * each value that Lua is to get. A throw is logged as a refusal, and gives false.
 */
export type OwnMethod = (caller: string, ...args: unknown[]) => unknown[] | Task<unknown[]>;

export type OwnComponent = { [name: string]: OwnMethod | OwnComponent };

function* refusable(label: string, method: OwnMethod, caller: string, args: unknown[]) {
  try {
    const values = method(caller, ...args);
    return isTask(values) ? yield* values : values;
  } catch (error) {
    log.warn(`${label}, called by ${caller}: ${messageOf(error)}`.slice(0, 600));
    return [false];
  }
}

/** Hands protected components to the registry, which is in Lua and asks when it is first used. */
export function offerComponents(
  mainThread: MainThread,
  components: Record<string, OwnComponent>,
): void {
  function forLua(component: OwnComponent, parents: string[]): object {
    const entries = Object.entries(component).map(([name, member]) => {
      const path = [...parents, name];
      if (typeof member !== 'function') return [name, forLua(member, path)];
      const call = (caller: string, ...args: unknown[]) =>
        runTask(mainThread, refusable(path.join('.'), member, caller, args));
      return [name, call];
    });
    return Object.fromEntries(entries);
  }

  // Only Hotdrop's own Lua may say who called, or any resource could sign as another.
  const ownName = GetCurrentResourceName();
  registerExport('__ownComponents', () =>
    (GetInvokingResource() ?? ownName) === ownName ? forLua(components, []) : {},
  );
}
