import type { Entity } from '../engine/entities';
import type { Position } from '../support/position';

/** An entity as it was when asked for. Models and weapons are hashes: compare with `joaat`. */
export interface EntityView {
  readonly handle: number;
  readonly model: number;
  readonly position: Position;
  readonly heading: number;
  readonly health: number;
  readonly frozen: boolean;
  readonly collides: boolean;
  readonly alpha: number;
  readonly invincible: boolean;
  readonly ignoresEvents: boolean;
  readonly scenario: string | undefined;
  readonly idlesForever: boolean;
  readonly animation: Entity['animation'];
  readonly facialAnimation: Entity['animation'];
  readonly weapons: number[];
  readonly looks: Entity['looks'];
  /** The voice lines that it has said, oldest first. */
  readonly speech: string[];
  readonly canRagdoll: boolean;
  readonly looksAt: number | undefined;
  readonly attachedTo: number | undefined;
  readonly networked: boolean;
  /** The resource that created it. */
  readonly resource: string | undefined;
}

export function viewOf(entity: Entity, handle: number): EntityView {
  return {
    handle,
    model: entity.model,
    position: entity.position,
    heading: entity.heading,
    health: entity.health,
    frozen: entity.frozen,
    collides: entity.collides,
    alpha: entity.alpha,
    invincible: entity.invincible,
    ignoresEvents: entity.ignoresEvents,
    scenario: entity.scenario,
    idlesForever: entity.idlesForever,
    animation: entity.animation,
    facialAnimation: entity.facialAnimation,
    weapons: [...entity.weapons.keys()],
    looks: structuredClone(entity.looks),
    speech: [...entity.speech],
    canRagdoll: entity.canRagdoll,
    looksAt: entity.looksAt,
    attachedTo: entity.attachedTo,
    networked: entity.networkId !== 0,
    resource: entity.resource,
  };
}
