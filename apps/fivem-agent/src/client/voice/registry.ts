import type { ScriptAction } from './action';
import { announce } from './events';
import { EVERYTHING, isPattern, LAYER_PREFIX, Switches, targetsOf } from './targets';

const MAX_ACTIONS = 2000;

/** Scripts' voice actions. They all share one set of names. */
export class VoiceRegistry {
  private readonly actions = new Map<string, ScriptAction>();
  private readonly switches = new Switches();
  /** From the bottom up. */
  private readonly layers = new Set<string>();

  constructor(private readonly onChange: () => void) {
    on('onResourceStop', (resource: string) => {
      this.remove(`@${resource}`);
      this.announceFlips(() => this.switches.undoThoseOf(resource));
    });
  }

  get isEmpty(): boolean {
    return this.actions.size === 0;
  }

  get enabled(): ScriptAction[] {
    return [...this.actions.values()].filter((action) => this.switches.allow(action));
  }

  get enabledGroups(): string[] {
    return [...new Set(this.enabled.flatMap(({ group }) => group ?? []))].sort();
  }

  /** The enabled actions of each layer, from the top down, and then those without one. */
  get stack(): ScriptAction[][] {
    const { enabled } = this;
    return [undefined, ...this.layers]
      .reverse()
      .map((layer) => enabled.filter((action) => action.layer === layer))
      .filter((actions) => actions.length > 0);
  }

  find(target: string): ScriptAction[] {
    return [...this.actions.values()].filter((action) => targetsOf(action).includes(target));
  }

  isEnabled(action: ScriptAction): boolean {
    return this.actions.has(action.name) && this.switches.allow(action);
  }

  add(action: ScriptAction): void {
    const { name, resource, layer } = action;
    const owner = this.actions.get(name)?.resource;
    if (owner && owner !== resource) throw new Error(`${owner} has an action called "${name}"`);
    if (!owner && this.actions.size >= MAX_ACTIONS) {
      throw new Error(`There are ${MAX_ACTIONS} voice actions already`);
    }
    this.actions.set(name, action);
    if (layer) this.layers.add(layer);
    this.onChange();
    announce('action:registered', name, resource);
  }

  /** Gives how many there were. */
  remove(target: string): number {
    const removed = this.find(target);
    if (removed.length === 0) return 0;
    for (const { name } of removed) {
      this.actions.delete(name);
      this.switches.forget(name);
    }
    const inUse = new Set(this.find(EVERYTHING).map(({ layer }) => layer));
    for (const layer of this.layers) if (!inUse.has(layer)) this.layers.delete(layer);
    this.onChange();
    announce('action:unregistered', target);
    return removed.length;
  }

  setEnabled(target: string, isOn: boolean, resource: string): void {
    if (!isPattern(target) && !this.actions.has(target)) {
      throw new Error(`There is no voice action called "${target}"`);
    }
    if (isOn && target.startsWith(LAYER_PREFIX)) this.raise(target.slice(LAYER_PREFIX.length));
    const flip = () => {
      this.switches.set(target, isOn, resource);
      this.onChange();
    };
    if (target.startsWith('#')) {
      flip();
      announce('action:group-changed', target.slice(1), isOn);
    } else if (target === EVERYTHING && isOn) {
      flip();
      announce('action:all-enabled');
    } else this.announceFlips(flip);
  }

  private raise(layer: string): void {
    if (this.layers.delete(layer)) this.layers.add(layer);
  }

  private announceFlips(change: () => void): void {
    const before = new Set(this.enabled);
    change();
    const flipped = this.find(EVERYTHING).filter((it) => this.isEnabled(it) !== before.has(it));
    if (flipped.length > 0) this.onChange();
    for (const action of flipped) {
      announce('action:enabled-changed', action.name, !before.has(action));
    }
  }
}
