import type { Item } from '../items/schema';
import { MINUTE_MS } from '../time';
import type { StackState } from './types';

// Nothing ticks. How an item is now follows from what was stored and the time since.

export const ROOM_TEMPERATURE = 70;
/** For an item that wears but has no maximum of its own. */
const DEFAULT_DURABILITY = 100;

export type Perishable = Pick<Item, 'durability' | 'decay' | 'uses' | 'consume' | 'temperature'>;

export type ItemCondition = {
  /** From 1 for new to 0. Undefined for an item that neither wears nor decays. */
  durability: number | undefined;
  usesLeft: number | undefined;
  degrees: number | undefined;
  isBroken: boolean;
  isSpoiled: boolean;
};

export function wearsByUse({ consume = 0 }: Perishable): boolean {
  return consume > 0 && consume < 1;
}

export function maxDurability(item: Perishable): number {
  return item.durability?.max || (wearsByUse(item) ? DEFAULT_DURABILITY : 0);
}

function durabilityOf({ wear = 0, madeAt }: StackState, item: Perishable, now: number) {
  const [max, life] = [maxDurability(item), (item.decay ?? 0) * MINUTE_MS];
  if (!max && !life) return undefined;
  const decayed = life ? Math.max(0, now - (madeAt ?? now)) / life : 0;
  const left = 1 - decayed - (max ? wear / max : 0);
  // Three thirds make a whole.
  return left < 1e-9 ? 0 : left;
}

/** It moves towards its surroundings at a steady rate, so its hottest is at one end. */
export function heatAt({ heat }: StackState, item: Perishable, now: number): StackState['heat'] {
  if (!heat || !item.temperature) return heat;
  const { absorptionRate, meltingPoint } = item.temperature;
  const gap = heat.ambient - heat.degrees;
  const reach = (absorptionRate * Math.max(0, now - heat.at)) / MINUTE_MS;
  const degrees = heat.degrees + Math.sign(gap) * Math.min(Math.abs(gap), reach);
  const melts = meltingPoint !== 0 && Math.max(degrees, heat.degrees) > meltingPoint;
  return { ...heat, degrees, at: now, ...(melts && { isSpoiled: true }) };
}

export function conditionOf(stack: StackState, item: Perishable = {}, now = 0): ItemCondition {
  const durability = durabilityOf(stack, item, now);
  const heat = item.temperature && heatAt(stack, item, now);
  return {
    durability,
    // An item whose uses were lowered below what it has had keeps a last one.
    usesLeft: item.uses && Math.max(1, item.uses - (stack.used ?? 0)),
    degrees: heat?.degrees,
    isBroken: durability === 0,
    isSpoiled: heat?.isSpoiled ?? false,
  };
}
