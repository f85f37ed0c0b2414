export const EVERYTHING = '*';
export const LAYER_PREFIX = 'layer:';

type Targeted = {
  name: string;
  resource: string;
  group: string | undefined;
  layer: string | undefined;
};

export function isPattern(target: string): boolean {
  return /^[#@*]/.test(target) || target.startsWith(LAYER_PREFIX);
}

/** Each way in which a script can mean this action. */
export function targetsOf({ name, resource, group, layer }: Targeted): string[] {
  const targets = [name, `@${resource}`, group && `#${group}`, layer && LAYER_PREFIX + layer];
  return [...targets.filter((target) => target !== undefined), EVERYTHING];
}

/** What scripts have switched off. A switch also covers actions that are registered later. */
export class Switches {
  /** By target, the resource that switched it off. */
  private readonly off = new Map<string, string>();
  /** Switched on since everything was switched off. */
  private readonly excepted = new Set<string>();

  set(target: string, isOn: boolean, resource: string): void {
    if (target === EVERYTHING) this.excepted.clear();
    if (!isOn) this.off.set(target, resource);
    else if (target === EVERYTHING) this.off.clear();
    else {
      this.off.delete(target);
      if (this.off.has(EVERYTHING)) this.excepted.add(target);
    }
  }

  allow(action: Targeted): boolean {
    const targets = targetsOf(action);
    const isExcepted = targets.some((target) => this.excepted.has(target));
    return targets.every(
      (target) => !this.off.has(target) || (target === EVERYTHING && isExcepted),
    );
  }

  forget(target: string): void {
    this.off.delete(target);
  }

  undoThoseOf(stopped: string): void {
    for (const [target, resource] of this.off) if (resource === stopped) this.off.delete(target);
  }
}
