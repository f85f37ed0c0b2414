import { isJsonObject, type JsonObject, jsonProblem } from '@hotdrop/core/content';
import { guarded, log, messageOf } from '../runtime/log';
import { toJson } from '../runtime/script-values';
import { isPromise } from '../runtime/task';

export const HOOK_NAMES = ['createItem', 'moveItem', 'useItem', 'openInventory'] as const;
export type HookName = (typeof HOOK_NAMES)[number];

type Hook = {
  name: HookName;
  resource: string;
  callback: (payload: JsonObject) => unknown;
  /** Only for these items, if any are named. */
  items?: string[];
};

const NO_ANSWER = Symbol('no answer');

/** Throws if it cannot be stored. */
function metadataFrom(answer: unknown): JsonObject {
  const json = toJson(answer, () => {});
  const problem = jsonProblem(json);
  if (problem) throw new Error(problem);
  return isJsonObject(json) ? json : {};
}

/** Scripts' say in what happens to items. They run before the change, which is checked again. */
export class InventoryHooks {
  private readonly hooks = new Map<string, Hook>();
  private readonly running = new Set<Hook>();
  private lastId = 0;

  constructor() {
    on('onResourceStop', (stopped: string) => this.remove(stopped));
  }

  add(hook: Hook): string {
    const id = `${hook.resource}:${hook.name}:${++this.lastId}`;
    this.hooks.set(id, hook);
    return id;
  }

  /** Only that resource's own: one of them, or all. */
  remove(resource: string, id?: string): void {
    for (const [each, hook] of this.hooks) {
      if (hook.resource === resource && each === (id ?? each)) this.hooks.delete(each);
    }
  }

  list(): Array<{ resource: string; name: string; details?: string[] }> {
    return [...this.hooks.values()].map(({ resource, name, items }) => ({
      resource,
      name,
      details: items,
    }));
  }

  has(name: HookName, item?: string): boolean {
    return this.matching(name, item).length > 0;
  }

  /** False if any hook returns false. */
  allows(name: HookName, item: string | undefined, payload: () => JsonObject): boolean {
    return this.matching(name, item).every((hook) => this.ask(hook, payload()) !== false);
  }

  /** The metadata that a new item gets, or false if a hook forbids it. */
  create(item: string, payload: JsonObject, metadata: JsonObject): JsonObject | false {
    let current = metadata;
    for (const hook of this.matching('createItem', item)) {
      const answer = this.ask(hook, { ...payload, metadata: current });
      if (answer === false) return false;
      if (answer === NO_ANSWER) continue;
      // A throw must not get out: a buyer has paid by now, and only a refusal hands that back.
      try {
        current = metadataFrom(answer);
      } catch (error) {
        log.warn(`A createItem hook of ${hook.resource} is ignored: ${messageOf(error)}`);
      }
    }
    return current;
  }

  /** A hook that itself adds an item is not asked about that one. */
  private matching(name: HookName, item: string | undefined): Hook[] {
    return [...this.hooks.values()].filter((hook) => {
      const isFor = item === undefined || !hook.items || hook.items.includes(item);
      return hook.name === name && isFor && !this.running.has(hook);
    });
  }

  private ask(hook: Hook, payload: JsonObject): unknown {
    const what = `A ${hook.name} hook of ${hook.resource}`;
    let answer: unknown = NO_ANSWER;
    this.running.add(hook);
    guarded(what, () => {
      answer = hook.callback(payload);
    });
    this.running.delete(hook);
    if (!isPromise(answer)) return answer;
    log.warn(`${what} waited, so its answer is ignored.`);
    answer.then(undefined, (error) => log.error(`${what} failed:`, error));
    return NO_ANSWER;
  }
}
