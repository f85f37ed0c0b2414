import type { KvpAccess } from '../kvp/access';
import type { LuaModule } from '../lua/state';
import type { BoundNative } from '../natives/define';
import type { Resource } from '../resources/resource';
import { Commands } from './commands';
import { Convars } from './convars';
import type { Deadline } from './deadline';
import type { Entity, EntityTable } from './entities';
import { EventBus } from './event-bus';
import { FunctionRefs } from './function-refs';
import type { Origin, Reporter, Side } from './reporter';
import type { Script } from './script';
import { type BagUpdate, StateBags } from './state-bags';
import type { TickLoop } from './tick-loop';

/** What the server and all of its clients share. */
export interface Simulation {
  readonly loop: TickLoop;
  readonly reporter: Reporter;
  readonly deadline: Deadline;
  readonly lua: LuaModule;
  readonly wallClock?: () => number;
}

export type ResourceState = 'missing' | 'stopped' | 'starting' | 'started' | 'stopping';

/** A process that runs scripts: the server, or one player's game. */
export abstract class Machine {
  abstract readonly side: Side;
  abstract readonly entities: EntityTable;
  abstract readonly kvp: KvpAccess;

  readonly loop: TickLoop;
  readonly reporter: Reporter;
  readonly events: EventBus;
  readonly references = new FunctionRefs();
  readonly bags = new StateBags();
  readonly convars = new Convars();
  readonly commands = new Commands();
  /** What scripts have cost so far. */
  readonly work = { nativeCalls: 0, frameCallbacks: 0 };

  constructor(readonly simulation: Simulation) {
    this.loop = simulation.loop;
    this.reporter = simulation.reporter;
    this.events = new EventBus(this.loop);
  }

  abstract originOf(resource: string): Origin;
  abstract nativesFor(script: Script): ReadonlyMap<string, BoundNative>;

  abstract resourceNames(): string[];
  /** Follows `provide`. */
  abstract findResource(name: string): Resource | undefined;
  abstract resourceState(name: string): ResourceState;
  abstract readResourceFile(resource: string, file: string): Uint8Array | undefined;

  abstract executeAs(resource: string, text: string): void;
  abstract writeBag(update: BagUpdate, replicated: boolean): void;

  /** The entity behind a native's argument. The two sides treat a stale handle differently. */
  abstract entityArgument(handle: number): Entity | undefined;
  abstract deleteEntity(entity: Entity): void;
  /** Returns the new handle, or 0 when the entity cannot be created. */
  abstract spawn(entity: Entity): number;
}
