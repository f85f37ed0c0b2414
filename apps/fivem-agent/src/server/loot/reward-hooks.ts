import type { CustomDrop } from '@hotdrop/core/loot';
import { outcomeOf } from '../bridges/lua-values';
import { type PortResult, refusal, UNCERTAIN } from '../ports/results';
import { log, messageOf } from '../runtime/log';
import { Signal } from '../runtime/signal';
import { DeadlineError, type Task, wait } from '../runtime/task';

const DEADLINE_MS = 30_000;

type Hook = { resource: string; callback: (...args: unknown[]) => unknown };

export const DECLINED = 'declined';

/** The scripts that hand out custom rewards, by reward type. */
export class RewardHooks {
  readonly registrations = new Signal('Retrying rewards');
  private readonly hooks = new Map<string, Hook>();

  constructor() {
    on('onResourceStop', (stopped: string) => {
      for (const [type, { resource }] of this.hooks) {
        if (resource === stopped) this.hooks.delete(type);
      }
    });
  }

  list(): Array<{ resource: string; name: string }> {
    return [...this.hooks].map(([name, { resource }]) => ({ resource, name }));
  }

  has(type: string): boolean {
    return this.hooks.has(type);
  }

  /** The last one for a type wins. */
  register(type: string, hook: Hook): void {
    const earlier = this.hooks.get(type);
    if (earlier) log.warn(`${hook.resource} replaces the "${type}" hook of ${earlier.resource}.`);
    this.hooks.set(type, hook);
    this.registrations.tell();
  }

  remove(type: string): boolean {
    return this.hooks.delete(type);
  }

  /** `canFallBack` says whether the reward can be given as an item instead. */
  *offer(source: number, drop: CustomDrop, table: string, canFallBack: boolean): Task<PortResult> {
    const hook = this.hooks.get(drop.rewardType);
    const what = `The "${drop.rewardType}" reward hook of ${hook?.resource}`;
    try {
      const answer = yield* wait(hook?.callback(source, drop.details, table), what, DEADLINE_MS);
      return outcomeOf(answer).ok ? { ok: true } : refusal(DECLINED, `${what} did not take it`);
    } catch (error) {
      if (error instanceof DeadlineError) return refusal(UNCERTAIN, error.message);
      log.error(`${what} failed:`, error);
      // It may have done its work first, so it must not be asked again by itself.
      return refusal(canFallBack ? DECLINED : UNCERTAIN, `${what} failed: ${messageOf(error)}`);
    }
  }
}
