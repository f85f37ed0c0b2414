import type { Entity, EntityKind } from '../engine/entities';
import { distance, type Position } from '../support/position';
import type { ClientMachine } from './machine';
import { bonePosition } from './shapes';

export type Aim = { position: Position } | { entity: Entity; bone: number };

export interface Ray {
  readonly from: Position;
  readonly to: Position;
  readonly flags: number;
  readonly ignored: number;
}

export interface Hit {
  readonly position: Position;
  /** 0 for the map itself. */
  readonly entity: number;
}

const EYE_HEIGHT = 0.65;
/** How far from what is aimed at a ray may pass and still hit it. */
const RAY_TOLERANCE = 0.1;
const TRACE_FLAGS: Record<EntityKind | 'world', number> = {
  world: 1,
  vehicle: 2,
  ped: 4 | 8,
  object: 16,
};

const degrees = (radians: number) => (radians * 180) / Math.PI;

/** A first-person camera. The only thing that a ray can hit is what the player aims at. */
export class Camera {
  aim: Aim | undefined;

  private readonly probes = new Map<number, { hit: Hit | undefined; readyAt: number }>();
  private nextProbe = 1;

  constructor(private readonly game: ClientMachine) {}

  get position(): Position {
    const { x, y, z } = this.game.player.ped.position;
    return { x, y, z: z + EYE_HEIGHT };
  }

  /** Pitch, roll and yaw, in degrees. */
  get rotation(): Position {
    const target = this.target();
    if (!target) return { x: 0, y: 0, z: this.game.player.ped.heading };
    const { x, y, z } = difference(target.position, this.position);
    return { x: degrees(Math.atan2(z, Math.hypot(x, y))), y: 0, z: degrees(Math.atan2(-x, y)) };
  }

  /** Unless it is synchronous, the answer comes in the next frame. */
  startProbe(ray: Ray, synchronous: boolean): number {
    const { loop } = this.game;
    const readyAt = loop.frame + (synchronous ? 0 : 1);
    this.probes.set(this.nextProbe, { hit: this.trace(ray), readyAt });
    if (!synchronous) loop.nextFrame(() => {});
    return this.nextProbe++;
  }

  /** A result can be read once. */
  takeProbe(handle: number): { status: 'invalid' | 'pending' | 'ready'; hit?: Hit | undefined } {
    const probe = this.probes.get(handle);
    if (!probe) return { status: 'invalid' };
    if (this.game.loop.frame < probe.readyAt) return { status: 'pending' };
    this.probes.delete(handle);
    return { status: 'ready', hit: probe.hit };
  }

  private target(): (Hit & { flag: number }) | undefined {
    const { aim } = this;
    if (!aim) return undefined;
    if ('position' in aim) return { position: aim.position, entity: 0, flag: TRACE_FLAGS.world };
    const entity = this.game.entities.handleOf(aim.entity);
    if (entity === 0 || !aim.entity.collides) return undefined;
    const position = bonePosition(aim.entity, aim.bone);
    return { position, entity, flag: TRACE_FLAGS[aim.entity.kind] };
  }

  private trace({ from, to, flags, ignored }: Ray): Hit | undefined {
    const target = this.target();
    if (!target || !(flags & target.flag)) return undefined;
    if (target.entity !== 0 && target.entity === ignored) return undefined;
    const along = difference(to, from);
    const share = dot(difference(target.position, from), along) / dot(along, along);
    if (!(share >= 0 && share <= 1)) return undefined;
    const nearest = {
      x: from.x + along.x * share,
      y: from.y + along.y * share,
      z: from.z + along.z * share,
    };
    return distance(nearest, target.position) <= RAY_TOLERANCE ? target : undefined;
  }
}

function difference(to: Position, from: Position): Position {
  return { x: to.x - from.x, y: to.y - from.y, z: to.z - from.z };
}

function dot(first: Position, second: Position): number {
  return first.x * second.x + first.y * second.y + first.z * second.z;
}
