import type { Combat } from './client/combat';
import { type EntityView, viewOf } from './client/entity-view';
import type { Transmission } from './client/handling';
import type { Blip } from './client/hud';
import type { ClientMachine } from './client/machine';
import type { Line, Marker } from './client/screen';
import { boneIndex } from './client/shapes';
import { parseCommands } from './engine/command-line';
import { Entity, type EntityKind } from './engine/entities';
import { decode } from './msgpack/decode';
import { encode } from './msgpack/encode';
import type { LoadingScreen } from './nui/loading-screen';
import type { NuiFocus } from './nui/nui';
import type { NuiPage } from './nui/page';
import type { MapEntityOptions } from './options';
import type { ServerMachine } from './server/machine';
import type { Player, ReceivedEvent } from './server/player';
import { DROP_CAUSE } from './server/players';
import { joaat } from './support/joaat';
import { type Position, pointOnLoop } from './support/position';

/** A connected player, as a test or the sandbox steers and watches one. */
export class SimulatedClient {
  constructor(
    private readonly server: ServerMachine,
    private readonly player: Player,
  ) {}

  get id(): number {
    return this.player.id;
  }

  get name(): string {
    return this.player.name;
  }

  get connected(): boolean {
    return this.player.connected;
  }

  /** Why the server dropped the player, if it did. */
  get kicked(): string | undefined {
    return this.player.kicked;
  }

  get position(): Position {
    return this.player.ped.position;
  }

  get heading(): number {
    return this.player.ped.heading;
  }

  set heading(degrees: number) {
    this.player.ped.heading = degrees;
  }

  /** The game's own scale, on which 200 is full and 100 is fatal. */
  get health(): number {
    return this.player.ped.health;
  }

  set health(health: number) {
    this.player.ped.health = health;
  }

  get armour(): number {
    return this.player.ped.armour;
  }

  get animation(): EntityView['animation'] {
    return this.player.ped.animation;
  }

  /** The player's own ped. */
  get ped(): EntityView {
    return viewOf(this.player.ped, this.game.entities.handleOf(this.player.ped));
  }

  /** What the player has drawn. Names are hashes: compare with `joaat`. */
  get weapon(): { hash: number; ammo: number; components: number[] } | undefined {
    const { weapons, weaponComponents, drawnWeapon: hash } = this.player.ped;
    const [ammo, components = []] = [weapons.get(hash), weaponComponents.get(hash)];
    return ammo === undefined ? undefined : { hash, ammo, components: [...components] };
  }

  /** Attacks with the drawn weapon, and opens a parachute. */
  get combat(): Combat {
    return this.game.combat;
  }

  /** How many natives the player's scripts have called, and how many per-frame callbacks ran. */
  get work(): { nativeCalls: number; frameCallbacks: number } {
    return { ...this.game.work };
  }

  get received(): ReceivedEvent[] {
    return this.player.received;
  }

  /** The peds that scripts have created; the player's own is not among them. */
  get peds(): EntityView[] {
    return this.entities('ped');
  }

  get objects(): EntityView[] {
    return this.entities('object');
  }

  get vehicles(): EntityView[] {
    return this.entities('vehicle');
  }

  get blips(): Blip[] {
    return [...(this.player.game?.hud.blips.values() ?? [])].map((blip) => ({ ...blip }));
  }

  /** What was drawn in the last frame. */
  get markers(): Marker[] {
    return this.player.game?.screen.markers ?? [];
  }

  get lines(): Line[] {
    return this.player.game?.screen.lines ?? [];
  }

  /** True from the start of a fade out until the start of a fade in. */
  get screenFaded(): boolean {
    return this.game.screen.fade.endsWith('out');
  }

  /** The text posted to the feed, with its formatting codes. */
  get notifications(): string[] {
    return this.player.game?.hud.notifications ?? [];
  }

  get helpText(): string | undefined {
    const { game } = this.player;
    return game?.screen.helpText ?? game?.hud.helpText;
  }

  /** The default key of each command that a script has mapped. */
  get keyMappings(): Record<string, string> {
    return Object.fromEntries(this.game.keyMappings);
  }

  /** Models that were requested and never released. */
  get heldModels(): number[] {
    return this.player.game?.models.held ?? [];
  }

  /** Where a script last put the pointer, as fractions of the screen. */
  get pointer(): { x: number; y: number } | undefined {
    return this.game.nui.pointer;
  }

  /** Whether the game hears the keys while a page has the focus. */
  get nuiKeepsInput(): boolean {
    return this.player.game?.nui.keepsInput ?? false;
  }

  get nuiFocus(): NuiFocus | undefined {
    return this.player.game?.nui.focus;
  }

  get loadingScreen(): LoadingScreen {
    return this.game.loadingScreen;
  }

  nui(resource: string): NuiPage {
    return this.game.nui.page(resource);
  }

  /** The client's copy of a state bag value. */
  state(bag: string, key: string): unknown {
    const value = this.game.bags.get(bag, key);
    return value && decode(value);
  }

  moveTo(position: Position): void {
    this.player.ped.moveTo(position);
  }

  /** Walks from the first waypoint through the others and back, until moved elsewhere. */
  walk(waypoints: readonly Position[], metresPerSecond: number): void {
    if (waypoints.length === 0) throw new RangeError('A walk needs at least one waypoint');
    const { loop } = this.server;
    const route = [...waypoints];
    const startedAt = loop.now();
    this.player.ped.follow(() =>
      pointOnLoop(route, ((loop.now() - startedAt) / 1000) * metresPerSecond),
    );
  }

  /** Holds a key down for exactly the next frame. Keys have FiveM's names, such as `LMENU`. */
  pressKey(key: string): void {
    this.holdKey(key);
    this.releaseKey(key);
  }

  showPauseMenu(isShown: boolean): void {
    this.game.screen.showsPauseMenu = isShown;
  }

  holdKey(key: string): void {
    this.game.input.setKey(key, true);
  }

  releaseKey(key: string): void {
    this.game.input.setKey(key, false);
  }

  /** Keeps the camera on a point of the map or on an entity; with null, on nothing. */
  aimAt(target: Position | number | null, { bone }: { bone?: string | number } = {}): void {
    const { camera, entities } = this.game;
    if (typeof target !== 'number') {
      camera.aim = target ? { position: target } : undefined;
      return;
    }
    const entity = entities.get(target);
    if (!entity) throw new RangeError(`${this.name} sees no entity ${target}`);
    const index = bone === undefined ? 0 : boneIndex(entity, bone);
    if (index < 0) throw new RangeError(`A simulated ${entity.kind} has no bone ${bone}`);
    camera.aim = { entity, bone: index };
  }

  /** Returns its handle. No script owns it, and it is not among `peds`, `objects` or `vehicles`. */
  addMapEntity({ model, position, kind = 'object', ...rest }: MapEntityOptions): number {
    const hash = typeof model === 'string' ? joaat(model) : model | 0;
    const entity = new Entity(kind, hash, rest.networked ?? false);
    Object.assign(entity, { heading: rest.heading ?? 0, isMissionEntity: false });
    entity.moveTo(position);
    return this.game.place(entity);
  }

  /** What a vehicle drives with, which a change of its handling alone does not alter. */
  transmissionOf(vehicle: number): Transmission | undefined {
    return this.game.handlingOf(vehicle)?.transmission;
  }

  callExport<Result = unknown>(resource: string, name: string, ...args: unknown[]): Result {
    return this.game.outsider.callExport(resource, name, args) as Result;
  }

  /** Raises a local event in the player's game. */
  emit(event: string, ...args: unknown[]): void {
    this.game.outsider.emit(event, args);
  }

  /** Sends any event to the server, as a cheating client could. The limiters apply. */
  emitNet(event: string, ...args: unknown[]): void {
    this.server.network.sendToServer(this.player, event, encode(args));
  }

  /** Types a command, without its slash. */
  executeCommand(text: string): void {
    const { game } = this.player;
    if (game) this.server.loop.runOnMainThread(() => game.executeAs(null, text));
    else for (const line of parseCommands(text)) this.server.network.sendCommand(this.player, line);
  }

  /** Takes effect at once: what the player sent in this tick and has not arrived is lost. */
  disconnect(reason = 'Exiting'): void {
    const { loop, players } = this.server;
    loop.runOnMainThread(() => players.drop(this.player, reason, DROP_CAUSE.client));
  }

  private get game(): ClientMachine {
    if (!this.player.game) throw new Error(`${this.name} connected with runScripts: false`);
    return this.player.game;
  }

  private entities(kind: EntityKind): EntityView[] {
    const table = this.player.game?.entities;
    if (!table) return [];
    const created = table.all(kind).filter((entity) => entity.resource !== undefined);
    return created.map((entity) => viewOf(entity, table.handleOf(entity)));
  }
}
