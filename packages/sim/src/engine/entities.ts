import { ORIGIN, type Position } from '../support/position';
import { defaultLooks } from './ped-looks';

export type EntityKind = 'ped' | 'vehicle' | 'object';

let nextNetworkId = 1;

/** A ped, vehicle or object. A networked one is the same object on every machine that knows it. */
export class Entity {
  heading = 0;
  health: number;
  armour = 0;
  frozen = false;
  invincible = false;
  ignoresEvents = false;
  isMissionEntity = true;
  scenario: string | undefined;
  /** Otherwise the game may end the scenario by itself. */
  idlesForever = false;
  animation: { dictionary: string; name: string } | undefined;
  facialAnimation: Entity['animation'];
  readonly looks = defaultLooks();
  /** The voice lines that it has said. */
  readonly speech: string[] = [];
  canRagdoll = true;
  /** Handles, on the machine that set them. */
  looksAt: number | undefined;
  attachedTo: number | undefined;
  ride: { vehicle: Entity; seat: number } | undefined;
  /** The vehicle that it sits in, or last sat in. */
  lastVehicle: Entity | undefined;
  plate = '';
  /** As `SetVehicleDoorsLocked` takes it. */
  lockState = 0;
  collides = true;
  /** From 0, invisible, to 255. */
  alpha = 255;
  bucket = 0;
  orphanMode = 0;
  /** The player who controls it, or -1 for the server. */
  owner = -1;
  isPlayer = false;
  /** The resource that created it. */
  resource: string | undefined;
  /** The ammunition of each weapon, by its hash. */
  readonly weapons = new Map<number, number>();
  readonly weaponComponents = new Map<number, Set<number>>();
  /** The weapon last put in its hands. It may have been taken away since. */
  drawnWeapon = 0;
  /** 0 for a local entity. */
  readonly networkId: number;

  private locate: () => Position = () => ORIGIN;

  constructor(
    readonly kind: EntityKind,
    readonly model: number,
    networked: boolean,
  ) {
    this.health = kind === 'ped' ? 200 : 1000;
    this.networkId = networked ? nextNetworkId++ : 0;
  }

  get position(): Position {
    return this.locate();
  }

  moveTo({ x, y, z }: Position): void {
    this.follow(() => ({ x, y, z }));
  }

  clearTasks(): void {
    this.scenario = undefined;
    this.idlesForever = false;
    this.animation = undefined;
  }

  /** The position is worked out when asked for, so movement needs no timer. */
  follow(locate: () => Position): void {
    this.locate = locate;
    this.ride = undefined;
  }

  /** It goes where the vehicle goes, until it is moved by itself. */
  board(vehicle: Entity, seat: number): void {
    this.follow(() => vehicle.position);
    this.ride = { vehicle, seat };
    this.lastVehicle = vehicle;
  }
}

/** The entities that one machine knows, by its own handles. Handles are never reused. */
export class EntityTable {
  private readonly entities = new Map<number, Entity>();
  private readonly handles = new Map<Entity, number>();

  constructor(private nextHandle: number) {}

  add(entity: Entity): number {
    const handle = this.nextHandle++;
    this.entities.set(handle, entity);
    this.handles.set(entity, handle);
    return handle;
  }

  get(handle: number): Entity | undefined {
    return this.entities.get(handle);
  }

  handleOf(entity: Entity | undefined): number {
    return (entity && this.handles.get(entity)) ?? 0;
  }

  withNetworkId(networkId: number): Entity | undefined {
    if (networkId === 0) return undefined;
    return this.all().find((entity) => entity.networkId === networkId);
  }

  all(kind?: EntityKind): Entity[] {
    return [...this.entities.values()].filter((entity) => !kind || entity.kind === kind);
  }

  remove(entity: Entity): void {
    this.entities.delete(this.handleOf(entity));
    this.handles.delete(entity);
  }
}
