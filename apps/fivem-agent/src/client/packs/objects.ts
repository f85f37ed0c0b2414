import type { Position } from '@hotdrop/core/world';

/** Where a model's bottom and top are, from its origin, which is often its middle. */
export function extentOf(model: number): { bottom: number; top: number } {
  const [[, , bottom = 0], [, , top = 0]] = GetModelDimensions(model);
  return { bottom, top };
}

/** A local object that stands on `base` and stays there. Gives 0 while the game has no room. */
export function stand(model: number, base: Position, heading: number): number {
  const z = base.z - extentOf(model).bottom;
  const handle = CreateObjectNoOffset(model, base.x, base.y, z, false, false, false);
  if (!handle) return 0;
  SetEntityHeading(handle, heading);
  FreezeEntityPosition(handle, true);
  return handle;
}

/** `opacity` runs from 0 to 1. */
export function standGhost(model: number, base: Position, heading: number, opacity: number) {
  const handle = stand(model, base, heading);
  if (!handle) return 0;
  SetEntityCollision(handle, false, false);
  SetEntityAlpha(handle, Math.round(opacity * 255), false);
  return handle;
}

export function discard(handle: number): void {
  if (handle && DoesEntityExist(handle)) DeleteEntity(handle);
}
