import type { Point } from '@hotdrop/core/world';

/** About 6 pixels to the metre: a street corner. */
export const CLOSE_ZOOM = 8;

/** Opens the map on a place, with a pin in it. */
export function mapHref({ x, y }: Point): string {
  return `/map?at=${x},${y},${CLOSE_ZOOM}&pin=${x},${y}`;
}

export const packThingId = (serverId: string, packId: string) => `pack:${serverId}:${packId}`;
