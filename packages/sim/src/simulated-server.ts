import { basename, resolve } from 'node:path';
import { setImmediate as nextLoopTurn } from 'node:timers/promises';
import { ClientMachine } from './client/machine';
import { ModelCatalogue } from './client/streaming';
import { Terrain } from './client/terrain';
import { Deadline } from './engine/deadline';
import { type ConsoleLine, Reporter, type ScriptError } from './engine/reporter';
import { TickLoop } from './engine/tick-loop';
import { waitUntil } from './engine/until';
import { KvpStore } from './kvp/store';
import { LuaModule } from './lua/state';
import { decode } from './msgpack/decode';
import type { Callable } from './msgpack/values';
import type { CrashOptions, CrashPoint, PlayerOptions, ServerOptions } from './options';
import { negotiateEntry } from './server/handshake';
import { ServerMachine } from './server/machine';
import type { Player } from './server/player';
import { SimulatedClient } from './simulated-client';
import { messageOf, stackOf } from './support/errors';

const DEFAULT_TICK_MS = 50;
const DEFAULT_TIMEOUT_MS = 15_000;

/** A simulated FXServer, with the game clients that connect to it. */
export class SimulatedServer {
  crashed = false;

  static async create(options: ServerOptions = {}): Promise<SimulatedServer> {
    const reporter = new Reporter(options);
    const deadline = new Deadline(options.scriptDeadlineMs);
    const loop = new TickLoop(options.tickMs ?? DEFAULT_TICK_MS, (error) =>
      reporter.fail(machine.originOf('server'), 'uncaught', messageOf(error), stackOf(error)),
    );
    if (options.aroundTick) loop.aroundTick = options.aroundTick;
    const lua = await LuaModule.load(deadline);
    const simulation = { loop, reporter, deadline, lua, wallClock: options.wallClock };
    const store = options.kvp ?? new KvpStore();
    const machine: ServerMachine = new ServerMachine(simulation, store, options.onQuit);

    for (const [name, value] of Object.entries(options.convars ?? {})) {
      machine.setConvar(name, value);
    }
    machine.console.runAsConsole(options.config ?? '');
    machine.console.startingUp = false;
    return new SimulatedServer(machine, options);
  }

  private constructor(
    private readonly machine: ServerMachine,
    private readonly options: ServerOptions,
  ) {}

  /** The newest lines of the server's console and of every client's. */
  get console(): ConsoleLine[] {
    return this.machine.reporter.console;
  }

  get errors(): ScriptError[] {
    return this.machine.reporter.errors;
  }

  get kvp(): KvpStore {
    return this.machine.kvp.store;
  }

  get tick(): number {
    return this.machine.loop.tick;
  }

  /** False after a close, a crash or the `quit` command. */
  get running(): boolean {
    return !this.machine.halted;
  }

  /** Makes a resource known without starting it. Throws when its manifest cannot be read. */
  addResource(folder: string, name = basename(resolve(folder))): void {
    const { machine } = this;
    machine.resources.add(name, folder);
    if (!machine.console.awaitedResources.has(name)) return;
    machine.loop.soon(() => {
      const { awaitedResources } = machine.console;
      for (const awaited of awaitedResources) {
        if (machine.findResource(awaited) && awaitedResources.delete(awaited)) {
          machine.tryToStart(awaited);
        }
      }
    });
  }

  resourceState(name: string): string {
    return this.machine.resourceState(name);
  }

  /** Rejects when FXServer would refuse the resource. Errors in its scripts go to `errors`. */
  async startResource(name: string): Promise<void> {
    this.onMainThread(() => this.machine.resources.start(name));
    await this.reachClients();
  }

  async stopResource(name: string): Promise<void> {
    if (!this.machine.findResource(name)) throw new Error(`There is no resource called ${name}`);
    this.onMainThread(() => this.machine.resources.stop(name));
    await this.reachClients();
  }

  async restartResource(name: string): Promise<void> {
    this.onMainThread(() => this.machine.resources.stop(name));
    await this.startResource(name);
  }

  executeCommand(text: string): void {
    this.onMainThread(() => this.machine.console.runAsConsole(text));
  }

  /** Calls as a JavaScript resource named `outside` would. An export that waits gives a promise. */
  callExport<Result = unknown>(resource: string, name: string, ...args: unknown[]): Result {
    this.assertRunning();
    return this.machine.outsider.callExport(resource, name, args) as Result;
  }

  emit(event: string, ...args: unknown[]): void {
    this.assertRunning();
    this.machine.outsider.emit(event, args);
  }

  /** Listens for a local server event. Returns the function that stops listening. */
  on(event: string, listener: Callable): () => void {
    const { events } = this.machine.outsider;
    events.on(event, listener);
    return () => events.off(event, listener);
  }

  /** The server's copy of a state bag value. */
  state(bag: string, key: string): unknown {
    const value = this.machine.bags.get(bag, key);
    return value && decode(value);
  }

  /** Resolves once the player's scripts have started, and rejects when the player is refused. */
  async connectPlayer(options: PlayerOptions): Promise<SimulatedClient> {
    const { machine } = this;
    this.assertRunning();
    const player = machine.players.admit(options.name, options.identifiers);
    if (options.position) player.ped.moveTo(options.position);
    try {
      await negotiateEntry(machine, player, options.timeoutMs ?? DEFAULT_TIMEOUT_MS);
      this.onMainThread(() => machine.players.join(player, options.id));
    } catch (error) {
      machine.players.forget(player);
      throw error;
    }
    if (options.runScripts ?? true) await this.startGame(player, options);
    return new SimulatedClient(machine, player);
  }

  nextTick(): Promise<void> {
    return this.machine.loop.nextTick();
  }

  until(condition: () => unknown, awaited: string, timeoutMs = DEFAULT_TIMEOUT_MS): Promise<void> {
    return waitUntil(condition, awaited, timeoutMs, this.machine.reporter);
  }

  /** Dies at once: no handler runs, sockets are cut and unflushed KVP writes are lost. */
  async crash(options: CrashOptions = {}): Promise<void> {
    this.die(options);
    await nextLoopTurn();
  }

  /** Arranges a crash in the middle of a script. Watch `crashed` to see whether it came. */
  crashOnKvp(point: CrashPoint): void {
    let remaining = point.nth;
    this.machine.kvp.beforeOperation = (operation) => {
      if (!point.at.includes(operation) || --remaining > 0) return;
      this.die(point);
      throw new Error('The server crashed');
    };
  }

  /** Drops the players and stops the resources. It is safe to call at any time, and twice. */
  async close(): Promise<void> {
    // Called from a listener, this would otherwise stop a resource in the middle of its own call.
    await nextLoopTurn();
    this.machine.loop.runOnMainThread(() => this.machine.shutDown());
    await nextLoopTurn();
  }

  /** What the server sends during `playerJoining` arrives first, and so is missed. */
  private async startGame(player: Player, options: PlayerOptions): Promise<void> {
    const { machine } = this;
    machine.loop.soon(() => {
      if (!player.connected) return;
      const catalogue = new ModelCatalogue({ ...this.options, ...options });
      const terrain = new Terrain(player.ped, this.options.ground);
      player.game = new ClientMachine(machine, player, catalogue, terrain);
      machine.bringUpToDate(player.game);
    });
    await this.reachClients();
    if (options.spawns !== false) player.game?.loadingScreen.finishLoading();
  }

  /** One tick carries a change to the clients, and the next raises their queued events. */
  private async reachClients(): Promise<void> {
    await this.nextTick();
    if (this.machine.players.joined.length > 0) await this.nextTick();
  }

  private die({ keepUnflushed = 0 }: CrashOptions): void {
    this.crashed ||= this.running;
    this.machine.crash(keepUnflushed);
  }

  private onMainThread(work: () => void): void {
    this.assertRunning();
    this.machine.loop.runOnMainThread(work);
  }

  private assertRunning(): void {
    if (!this.running) throw new Error(`The server has ${this.crashed ? 'crashed' : 'closed'}`);
  }
}
