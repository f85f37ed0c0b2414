import { parseCommands } from '../engine/command-line';
import { type Entity, type EntityKind, EntityTable } from '../engine/entities';
import { Machine, type ResourceState } from '../engine/machine';
import type { Origin } from '../engine/reporter';
import type { Script } from '../engine/script';
import type { BagUpdate } from '../engine/state-bags';
import { Outsider } from '../js/outsider';
import { KvpAccess } from '../kvp/access';
import { KvpStore } from '../kvp/store';
import { bindNatives } from '../natives/define';
import { clientNatives } from '../natives/tables';
import { LoadingScreen } from '../nui/loading-screen';
import { Nui } from '../nui/nui';
import type { Resource } from '../resources/resource';
import { RunningResource } from '../resources/running-resource';
import type { ServerMachine } from '../server/machine';
import type { Player } from '../server/player';
import { Camera } from './camera';
import { Combat } from './combat';
import { VehicleHandling } from './handling';
import { Hud } from './hud';
import { Input } from './input';
import { Neighbours } from './neighbours';
import { Screen } from './screen';
import { AssetLoader, type ModelCatalogue } from './streaming';
import type { Terrain } from './terrain';

const POOL_SIZES: Record<EntityKind, number> = { ped: 256, object: 3300, vehicle: 300 };

/** One player's game. Its frames are the server's ticks. */
export class ClientMachine extends Machine {
  readonly side = 'client';
  readonly entities = new EntityTable(2);
  readonly kvp = new KvpAccess(new KvpStore());
  readonly hud = new Hud();
  readonly screen = new Screen(this.loop);
  readonly camera = new Camera(this);
  readonly input = new Input(this);
  readonly combat = new Combat(this);
  readonly neighbours = new Neighbours(this);
  readonly keyMappings = new Map<string, string>();
  readonly outsider: Outsider;
  readonly nui = new Nui(this);
  readonly loadingScreen: LoadingScreen;
  readonly models = new AssetLoader<number>(this.loop, (model) => this.catalogue.neverLoads(model));
  readonly animations = new AssetLoader<string>(this.loop);

  private readonly running = new Map<string, RunningResource>();
  private readonly handlings = new WeakMap<Entity, VehicleHandling>();

  constructor(
    readonly server: ServerMachine,
    readonly player: Player,
    readonly catalogue: ModelCatalogue,
    readonly terrain: Terrain,
  ) {
    super(server.simulation);
    this.outsider = new Outsider(this);
    this.loadingScreen = new LoadingScreen(server.resources.started(), player.handover);
    this.entities.add(player.ped);
  }

  originOf(resource: string): Origin {
    return { side: 'client', resource, player: this.player.id };
  }

  nativesFor(script: Script) {
    return bindNatives(clientNatives, this, script);
  }

  startResource(resource: Resource): void {
    if (this.running.has(resource.name) || !this.player.connected) return;
    const instance = new RunningResource(this, resource);
    this.running.set(resource.name, instance);
    this.nui.open(resource);
    instance.start();
  }

  /** Peds and blips stay, so that a script that forgets to remove its own is found out. */
  stopResource(name: string): void {
    this.running.get(name)?.stop();
    this.running.delete(name);
    this.nui.close(name);
  }

  /** Leaving the game runs no stop handlers. */
  shutDown(): void {
    for (const instance of this.running.values()) instance.kill();
    this.running.clear();
    for (const entity of this.entities.all()) {
      if (!entity.isPlayer || entity === this.player.ped) this.server.entities.remove(entity);
    }
  }

  resourceNames(): string[] {
    return [...this.running.keys()];
  }

  findResource(name: string): Resource | undefined {
    const resources = [...this.running.values()].map(({ resource }) => resource);
    return (
      this.running.get(name)?.resource ??
      resources.find(({ manifest }) => manifest.values('provide').includes(name))
    );
  }

  resourceState(name: string): ResourceState {
    return this.running.get(this.findResource(name)?.name ?? name)?.state ?? 'missing';
  }

  readResourceFile(resource: string, file: string): Uint8Array | undefined {
    return this.findResource(resource)?.readClientFile(file);
  }

  /** What no client script handles goes to the server, under the player's name. */
  executeAs(resource: string | null, text: string): void {
    for (const command of parseCommands(text)) {
      const handled = this.commands.run(command, 0, resource);
      if (!handled) this.server.network.sendCommand(this.player, command);
    }
  }

  writeBag(update: BagUpdate, replicated: boolean): void {
    const changed = this.bags.set(update, replicated);
    if (changed && replicated) this.server.network.sendBagToServer(this.player, update);
  }

  /** The game ignores a stale handle. */
  entityArgument(handle: number): Entity | undefined {
    return this.entities.get(handle);
  }

  /** Each game gives each vehicle a copy of its own, which is never synced. */
  handlingOf(handle: number): VehicleHandling | undefined {
    const vehicle = this.entities.get(handle);
    if (vehicle?.kind !== 'vehicle') return undefined;
    const handling =
      this.handlings.get(vehicle) ??
      new VehicleHandling(this.catalogue.handlingName(vehicle.model));
    this.handlings.set(vehicle, handling);
    return handling;
  }

  spawn(entity: Entity): number {
    if (!this.models.hasLoaded(entity.model)) return 0;
    if (entity.kind === 'ped' && !this.catalogue.isPed(entity.model)) return 0;
    if (this.entities.all(entity.kind).length >= POOL_SIZES[entity.kind]) return 0;
    return this.place(entity);
  }

  /** Adds an entity as the game itself does, with no model to request. */
  place(entity: Entity): number {
    entity.owner = this.player.id;
    entity.bucket = this.player.ped.bucket;
    if (entity.networkId !== 0) this.loop.soon(() => this.offerToServer(entity));
    return this.entities.add(entity);
  }

  /** Only an entity that a script has claimed can be deleted. */
  deleteEntity(entity: Entity): void {
    if (!entity.isMissionEntity) return;
    this.entities.remove(entity);
    if (entity.networkId !== 0) this.server.deleteEntity(entity);
  }

  /** Under lockdown the entity exists briefly, until the server refuses it. */
  private offerToServer(entity: Entity): void {
    const { server } = this;
    if (!this.player.connected || this.entities.handleOf(entity) === 0) return;
    const mode =
      server.lockdownByBucket.get(entity.bucket) ?? server.convars.get('sv_entityLockdown');
    if (mode === 'inactive') server.spawn(entity);
    else this.entities.remove(entity);
  }
}
