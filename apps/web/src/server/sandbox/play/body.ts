import { distance, PED_HEIGHT_ABOVE_GROUND, type Point, type Position } from '@hotdrop/core/world';
import type { SimulatedClient } from '@hotdrop/sim';
import type { Terrain } from '../terrain';

const METRES_PER_SECOND = { jog: 5, sprint: 16 };
const AIM_HEIGHT = 0.5;

/** Moves, aims and presses keys for a player. */
export class Body {
  aim: Point | null = null;

  private direction: Point = { x: 0, y: 0 };
  private destination: Point | undefined;
  private sprints = false;
  private readonly held = new Set<string>();

  constructor(
    private readonly client: SimulatedClient,
    private readonly terrain: Terrain,
  ) {}

  steer(direction: Point, sprints: boolean): void {
    this.direction = direction;
    this.sprints = sprints;
    if (direction.x || direction.y) this.destination = undefined;
  }

  walk(to: Point): void {
    this.destination = to;
  }

  jump(to: Point): void {
    this.destination = undefined;
    this.client.moveTo(this.above(to, PED_HEIGHT_ABOVE_GROUND));
  }

  aimAt(point: Point, snap: number): void {
    const { peds, objects } = this.client;
    const solid = objects.filter(({ collides, attachedTo }) => collides && !attachedTo);
    const [entity] = [...peds, ...solid]
      .filter(({ position }) => distance(position, point) <= snap)
      .sort((a, b) => distance(a.position, point) - distance(b.position, point));
    this.aim = entity?.position ?? point;
    this.client.aimAt(entity?.handle ?? this.above(point, AIM_HEIGHT));
  }

  setKey(key: string, down: boolean): void {
    if (down === this.held.has(key)) return;
    if (down) {
      this.held.add(key);
      this.client.holdKey(key);
    } else {
      this.held.delete(key);
      this.client.releaseKey(key);
    }
  }

  letGo(): void {
    this.steer({ x: 0, y: 0 }, false);
    this.destination = undefined;
    for (const key of this.held) this.setKey(key, false);
  }

  advance(seconds: number): void {
    const { client, destination } = this;
    // As in the game, where a page with the focus gets all the input unless it shares it.
    const isHeld = client.nuiFocus?.keyboard && !client.nuiKeepsInput;
    if (isHeld) this.destination = undefined;
    const from = client.position;
    const way = destination
      ? { x: destination.x - from.x, y: destination.y - from.y }
      : this.direction;
    const length = Math.hypot(way.x, way.y);
    if (length === 0 || isHeld) return;

    const stride = seconds * METRES_PER_SECOND[this.sprints ? 'sprint' : 'jog'];
    const arrives = destination && length <= stride;
    const share = arrives ? 1 : stride / length;
    const next = { x: from.x + way.x * share, y: from.y + way.y * share };
    client.heading = ((Math.atan2(-way.x, way.y) * 180) / Math.PI + 360) % 360;
    client.moveTo(this.above(next, PED_HEIGHT_ABOVE_GROUND));
    if (arrives) this.destination = undefined;
  }

  private above({ x, y }: Point, metres: number): Position {
    return { x, y, z: this.terrain.heightAt(x, y) + metres };
  }
}
