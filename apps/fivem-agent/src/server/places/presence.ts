import { isInBucket, type Position } from '@hotdrop/core/world';
import type { Agent } from '../agent';

export type Spot = { position: Position; bucket: number };

/** A square, since it is only for choosing what deserves a closer look. */
export const isAbout = (a: Position, b: Position, metres: number) =>
  Math.abs(a.x - b.x) <= metres && Math.abs(a.y - b.y) <= metres;

/** Where each player was last seen, to find those near a change without asking the game. */
export class Presence {
  private readonly spots = new Map<number, Spot>();

  constructor({ framework }: Agent) {
    framework.onUnload(({ source }) => this.spots.delete(source));
  }

  /** In place: a new object for each player in each sweep would lengthen every garbage collection. */
  note(source: number, { position, bucket }: Spot): void {
    const spot = this.spots.get(source);
    if (!spot) {
      this.spots.set(source, { position: { ...position }, bucket });
      return;
    }
    spot.position.x = position.x;
    spot.position.y = position.y;
    spot.position.z = position.z;
    spot.bucket = bucket;
  }

  around(spot: Spot, metres: number): number[] {
    const sources: number[] = [];
    for (const [source, { position, bucket }] of this.spots) {
      if (isAbout(position, spot.position, metres) && isInBucket(spot, bucket))
        sources.push(source);
    }
    return sources;
  }
}
