import { playerInventoryId } from '@hotdrop/core/inventory';
import { KvpStore, type SimulatedClient, SimulatedServer } from '@hotdrop/sim';
import type { Clock } from './clock';
import type { Link } from './link';
import type { RunRecord } from './record';
import { CHARACTERS, MINED, RELABELLED } from './schedule';
import { readStore } from './stored';

const SQUARE = { x: 195, y: -934, z: 30 };
const CRATE = 'crate';
const WATCH_CONTENT_MS = 300;

type Kill = { at; nth: number; keepUnflushed: number; isPowerCut: boolean; forMs: number };
type Installation = { id: string; name: string; agentFolder: string; config: string };

/** A disk that fills up after some more writes. */
class Disk extends KvpStore {
  plan: { afterWrites: number; forMs: number } | undefined;
  /** In the last crash. */
  lostWrites = 0;

  constructor(
    private readonly name: string,
    private readonly record: RunRecord,
  ) {
    super();
  }

  override write(...write: Parameters<KvpStore['write']>): void {
    if (this.plan && this.plan.afterWrites-- === 0) {
      this.record.fault("game server's disk full", this.name);
      this.isFull = true;
      setTimeout(() => Object.assign(this, { isFull: false }), this.plan.forMs);
      this.plan = undefined;
    }
    if (this.isFull) this.record.count('Fault: KVP writes ignored by a full disk');
    super.write(...write);
  }

  override loseUnflushed(keep = 0): void {
    this.lostWrites = Math.max(0, this.unflushedWrites - keep);
    super.loseUnflushed(keep);
  }
}

/** A game server's machine, and its players, who come back after a crash. */
export class GameHost {
  readonly disk: Disk;
  /** Every combination of labels that scripts saw: at each start, and each tick around a release. */
  readonly seenLabels = new Set<string>();
  skewMs = 0;
  private game: SimulatedServer | undefined;
  private kill: Kill | undefined;
  private downUntil = 0;
  private watchedTick: number | undefined;
  private readonly playing = new Set(CHARACTERS);
  private players = new Map<string, SimulatedClient | undefined>();

  constructor(
    readonly installation: Installation,
    readonly link: Link,
    private readonly clock: Clock,
    private readonly record: RunRecord,
  ) {
    this.disk = new Disk(installation.name, record);
  }

  get isUp(): boolean {
    return this.watchedTick !== undefined && this.game?.running === true;
  }

  /** Notices a crash, starts the server when its time has come, and looks at its content. */
  async tend(): Promise<void> {
    if (this.game?.crashed) this.noteCrash();
    if (!this.game && performance.now() >= this.downUntil) await this.boot();
    const { game } = this;
    if (game?.resourceState('hotdrop') !== 'started' || game.tick === this.watchedTick) return;
    const isNew = this.watchedTick === undefined;
    this.watchedTick = game.tick;
    if (!isNew && performance.now() > this.link.contentSentAt + WATCH_CONTENT_MS) return;
    this.play(() => {
      const labels = RELABELLED.map((key) => this.call('GetItemDefinition', key)?.label);
      this.seenLabels.add(labels.join());
      if (isNew) game.emit('Inventory:Create', CRATE, 'default');
    });
    if (isNew) for (const character of this.playing) this.join(character);
  }

  planKill(kill: Kill): void {
    if (!this.game?.running) return;
    this.kill = kill;
    if (kill.at === 'now') void this.game.crash(kill);
    else this.game.crashOnKvp(kill);
  }

  join(character: string): void {
    this.playing.add(character);
    const { game, players } = this;
    if (!this.isUp || players.has(character)) return;
    players.set(character, undefined);
    const identifiers = [`license:${character}`];
    game.connectPlayer({ name: character, identifiers, position: SQUARE, runScripts: false }).then(
      (player) => players.set(character, player),
      (error) => game.running && this.record.problem(`${character} could not join: ${error}`),
    );
  }

  leave(character: string): void {
    const player = this.players.get(character);
    if (!player) return;
    this.playing.delete(character);
    this.players.delete(character);
    this.play(() => player.disconnect());
  }

  mine(character: string): void {
    if (!this.players.get(character)) return;
    this.play(() => this.call('AddItemStack', MINED, playerInventoryId(character), 2));
  }

  /** Hands a stack to another player or puts it in the crate. Alone, they take from the crate. */
  trade({ character, partner, stack, isWhole }): void {
    const player = this.players.get(character);
    if (!player) return;
    const own = playerInventoryId(character);
    const other = [CRATE, character].includes(partner) ? CRATE : playerInventoryId(partner);
    const [from, to] = partner === character ? [other, own] : [own, other];
    const { stacks = [] } = readStore(this.disk).inventories.find(({ id }) => id === from) ?? {};
    if (stacks.length === 0) return;
    this.play(() => {
      this.call('OpenInventory', player.id, other);
      player.emitNet('hotdrop:inventory', {
        type: 'move',
        inventoryId: from,
        stackId: stacks[stack % stacks.length].id,
        to: { inventoryId: to },
        ...(!isWhole && { count: 1 }),
      });
    });
  }

  call(name: string, ...args: unknown[]) {
    return this.game.callExport('hotdrop', name, ...args);
  }

  /** Faults stop, and everybody comes online to get what they are owed. */
  mend(): void {
    if (this.game?.crashed) this.noteCrash();
    this.game?.crashOnKvp({ at: 'write', nth: Number.POSITIVE_INFINITY });
    this.disk.plan = undefined;
    this.disk.isFull = false;
    this.downUntil = 0;
    for (const character of CHARACTERS) this.join(character);
  }

  /** Leaves only what was flushed. */
  async pullPlug(): Promise<void> {
    await this.game?.crash();
  }

  private play(action: () => void): void {
    try {
      if (this.isUp) action();
    } catch (error) {
      if (!this.game?.crashed) throw error;
    }
  }

  private noteCrash(): void {
    const { name } = this.installation;
    const { at, isPowerCut, forMs } = this.kill;
    const when = at === 'now' ? 'between ticks' : `at a KVP ${at}`;
    this.record.fault(`game server killed ${when}`, name);
    this.record.count('Fault: unflushed KVP writes lost', this.disk.lostWrites);
    this.link.lose('agent', isPowerCut);
    this.downUntil = performance.now() + forMs;
    this.game = this.watchedTick = undefined;
    this.players = new Map();

    const { release } = readStore(this.disk);
    if (release < this.link.confirmedRelease) {
      const lost = `confirmed release ${this.link.confirmedRelease}, but kept only ${release}`;
      this.record.problem(`Lost: ${name} ${lost}`);
    }
  }

  private async boot(): Promise<void> {
    const { record, installation } = this;
    const { name, config, agentFolder } = installation;
    this.game = await SimulatedServer.create({
      config,
      kvp: this.disk,
      wallClock: () => this.clock.trueTime + this.skewMs,
      onScriptError: ({ message }) => record.problem(`A script failed on ${name}: ${message}`),
      onConsole: ({ level, text }) => {
        if (level === 'error' && this.game?.running) record.problem(`${name} printed: ${text}`);
        else record.remark(`${name} prints: ${text}`);
      },
    });
    this.game.addResource(agentFolder);
    record.note(`${name}: started`);
  }
}
