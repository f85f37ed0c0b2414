import { randomUUID } from 'node:crypto';
import { mkdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { ServerRow } from '@hotdrop/db';
import type { KvpStore, SimulatedServer } from '@hotdrop/sim';
import { type Actor, SYSTEM_ACTOR } from '../auth/actor';
import type { SignedIn } from '../auth/sessions';
import type { Cluster } from '../cluster/cluster';
import type { Claim } from '../cluster/link';
import { UserError } from '../errors';
import type { Log } from '../log';
import { contentOnServer } from '../players/server-content';
import { addServer, removeServer, type ServerServices } from '../servers/servers';
import { newToken } from '../servers/tokens';
import { starterKits } from '../starter/content';
import { joinPlayer, sandboxCharacterId, startGameServer } from './game-server';
import type { Driver, Seat } from './play/seat';
import { Seats } from './play/seats';
import { Terrain } from './terrain';

// In Play, the browser keeps Tab, and `command.hotdrop` is the one ACE that a player has.
const PLAY_CONFIG = [
  'setr hotdrop_inventory_key I',
  'set hotdrop_pack_permission command.hotdrop',
  'set hotdrop_pack_debug_permission command.hotdrop',
].join('\n');
const WALKING_SPEED = 1.4;
/** Long enough for another process to notice that its sandbox was removed. */
const HANDOVER_MS = 5000;
const ELSEWHERE =
  'The sandbox runs in another dashboard process, and Play works only through that one. ' +
  'Its console says "This process runs the sandbox" and gives its address.';

type Surroundings = { dataDir: string; url: string; log: Log; cluster: Cluster };

function loopAround({ x, y, z }: { x: number; y: number; z: number }, radius: number) {
  return [0, 1, 2, 3, 4, 5].map((corner) => ({
    x: x + radius * Math.cos((corner * Math.PI) / 3),
    y: y + radius * Math.sin((corner * Math.PI) / 3),
    z,
  }));
}

/** A simulated game server inside one of the dashboard's processes, connected like any other. */
export class Sandbox {
  private running: { game: SimulatedServer; kvp: KvpStore; seats: Seats } | undefined;
  /** Kept after a start that failed, so that it is not tried over and over. */
  private held: { serverId: string; claim: Claim } | undefined;
  private queue: Promise<unknown> = Promise.resolve();
  private readonly folder: string;

  constructor(
    private readonly services: ServerServices,
    private readonly surroundings: Surroundings,
  ) {
    this.folder = join(surroundings.dataDir, 'sandbox');
  }

  /** Undefined while the sandbox is not running. */
  get game(): SimulatedServer | undefined {
    return this.running?.game;
  }

  /**
   * Starts the sandbox if the dashboard has one that no process runs, and stops one that is no
   * longer this process's to run. A failure must not stop the dashboard.
   */
  resume(): Promise<void> {
    return this.inTurn(async () => {
      if (this.held?.claim.lost.aborted) await this.stop();
      const server = await this.findServer();
      if (this.held && this.held.serverId !== server?.id) await this.discard();
      if (!server || this.held) return;
      const claim = await this.surroundings.cluster.claim('sandbox');
      if (claim) await this.start(server.id, claim);
    }).catch((error) => this.surroundings.log.error('The sandbox did not start', error));
  }

  add(actor: Actor): Promise<{ id: string }> {
    return this.inTurn(async () => {
      const exists = new UserError('refused', 'There is a sandbox already.');
      if (await this.findServer()) throw exists;
      await this.stop();
      const claim = await this.surroundings.cluster.claim('sandbox', HANDOVER_MS);
      if (!claim) throw exists;
      try {
        await this.discard();
        const settings = { name: 'Sandbox', mode: 'preview', simulated: true } as const;
        const { id } = await addServer(this.services, actor, settings);
        await this.queueStarterKits(id);
        await this.start(id, claim);
        return { id };
      } finally {
        if (!this.held) await claim.release();
      }
    });
  }

  remove(actor: Actor): Promise<void> {
    return this.inTurn(async () => {
      // Otherwise its own process notices, and may be using this very folder until then.
      const wasHere = this.held !== undefined;
      await this.stop();
      const server = await this.findServer();
      if (server) await removeServer(this.services, actor, server.id);
      if (wasHere) await this.discard();
    });
  }

  /** In turn, so that nobody joins a game that is starting or stopping. */
  play(member: SignedIn, driver: Driver): Promise<Seat> {
    return this.inTurn(async () => {
      if (this.running) return this.running.seats.take(member, driver);
      const server = await this.findServer();
      const isElsewhere = server && this.services.agents.isConnected(server.id);
      throw new UserError('refused', isElsewhere ? ELSEWHERE : 'The sandbox is not running.');
    });
  }

  close(): Promise<void> {
    return this.inTurn(() => this.stop());
  }

  private inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.queue.then(work, work);
    this.queue = result;
    return result;
  }

  private async findServer(): Promise<ServerRow | undefined> {
    return (await this.services.db.servers.list()).find(({ simulated }) => simulated);
  }

  private async start(serverId: string, claim: Claim): Promise<void> {
    const { url, log, cluster } = this.surroundings;
    this.held = { serverId, claim };
    claim.lost.addEventListener('abort', () => this.resume());
    if (cluster.isShared) log.info(`This process runs the sandbox. Play works through ${url}.`);
    // Only the token's hash is kept, so each start gets a new one. Play is for trying drafts.
    const { token, tokenHash } = newToken(serverId);
    await this.services.db.servers.update(serverId, { tokenHash, mode: 'preview' });
    await mkdir(this.folder, { recursive: true });

    const { KvpStore } = await import('@hotdrop/sim');
    const kvp = KvpStore.open(join(this.folder, 'kvp.log'));
    const terrain = new Terrain();
    const game = await startGameServer(
      { folder: this.folder, url, token },
      {
        kvp,
        config: PLAY_CONFIG,
        ground: terrain.heightAt,
        onScriptError: (error) => log.error('A script failed in the sandbox', error),
      },
    );
    const seats = new Seats({ game, serverId, terrain, log }, this.services);
    this.running = { game, kvp, seats };
    for (const index of starterKits.keys()) {
      const player = await joinPlayer(game, index + 1);
      player.walk(loopAround(player.position, 15 + index * 12), WALKING_SPEED);
    }
  }

  private async stop(): Promise<void> {
    this.running?.seats.close();
    await this.running?.game.close();
    this.running?.kvp.close();
    this.running = undefined;
    await this.held?.claim.release();
    this.held = undefined;
  }

  private async discard(): Promise<void> {
    const claim = this.held?.claim;
    this.held = undefined;
    await this.stop();
    // Before the claim goes, since the next to take it may share this folder.
    await rm(this.folder, { recursive: true, force: true }).finally(() => claim?.release());
  }

  /** Fills the players' pockets through ordinary commands, with what the server has of each kit. */
  private queueStarterKits(serverId: string): Promise<void> {
    return this.services.db.transaction(async (queries) => {
      const server = await queries.servers.find(serverId);
      const keys = starterKits.flat().map(({ item }) => item);
      const known = server && (await contentOnServer(queries, server, 'item', keys));
      for (const [index, kit] of starterKits.entries()) {
        for (const grant of kit.filter(({ item }) => known?.get(item)?.retired === false)) {
          await queries.commands.add({
            id: randomUUID(),
            serverId,
            characterId: sandboxCharacterId(index + 1),
            action: { type: 'give', ...grant },
            reason: 'Starter kit',
            staff: SYSTEM_ACTOR.name,
          });
        }
      }
    });
  }
}
