import { AGENT_NAMESPACE, type Refusal } from '@hotdrop/core/protocol';
import type { Server, Socket } from 'socket.io';
import type { Cluster } from '../cluster/cluster';
import type { Claim } from '../cluster/link';
import type { Config } from '../config';
import { UserError } from '../errors';
import { clientAddress } from '../http/request-source';
import type { Log } from '../log';
import type { Services } from '../services';
import type { SpeechServices } from '../speech/speech';
import { type Admitted, admitAgent, type TurnedAway } from './admission';
import type { AgentAsker } from './channel';
import { claimAgent, recordDeparture } from './claims';
import { AgentConnection } from './connection';
import { latestOf, type RecordedRefusal, RefusalLog } from './refusals';
import { type HeldAgents, RemoteAgents } from './remote';

const TOKEN_IN_USE: Refusal = {
  code: 'token_in_use',
  message: 'Another game server is connected with this token. Add each server on the Servers page.',
};
const STILL_HELD = 'Another dashboard process has not yet let go of this server.';
const FAILED = 'The dashboard failed. Its console has the cause.';

type Claimed = Admitted & { claim: Claim };

/** The connected game servers, at most one for each token, whichever process holds them. */
export class AgentHub {
  private readonly refusalLog = new RefusalLog();
  private readonly connections = new Map<string, AgentConnection>();
  private readonly admitted = new WeakMap<Socket, Claimed>();
  private readonly departures = new Set<Promise<void>>();
  private readonly remote: RemoteAgents;

  private readonly held: HeldAgents = {
    holdings: () => ({
      ready: [...this.connections.keys()].filter((id) => this.held.channelTo(id)),
      refusals: this.refusalLog.recent(),
    }),
    channelTo: (serverId) => {
      const connection = this.connections.get(serverId);
      return connection?.isReady ? connection.channel : undefined;
    },
    deliverCommands: (serverId) => this.connections.get(serverId)?.deliverCommands(),
    disconnect: (serverId, message) => this.connections.get(serverId)?.close(message),
    clearRefusals: (serverId, address) => this.refusalLog.clear(serverId, address),
    challenge: async (serverId) => {
      const rival = this.connections.get(serverId);
      if (await rival?.isAlive()) return true;
      // A connection that died silently must not keep its own successor out.
      rival?.close('This server has connected again.');
      await this.close();
      return false;
    },
  };

  constructor(
    private readonly services: Services,
    private readonly cluster: Cluster,
    private readonly speech: SpeechServices,
    private readonly config: Config,
    private readonly log: Log,
  ) {
    this.remote = new RemoteAgents(cluster, this.held, () => services.changes.announce('servers'));
    services.changes.listen((topic) => {
      if (topic === 'servers') this.remote.update();
      for (const connection of this.connections.values()) {
        if (topic === 'content') connection.catchUp();
        if (topic === 'speech') connection.tellSpeechServices();
      }
    });
    cluster.onDeparture(() => {
      for (const connection of this.connections.values()) connection.deliverCommands();
    });
  }

  attach(io: Server): void {
    const agents = io.of(AGENT_NAMESPACE);
    agents.use(async (socket, next) => {
      try {
        const refusal = await this.checkIn(socket);
        next(refusal && Object.assign(new Error(refusal.message), { data: refusal }));
      } catch (error) {
        if (error instanceof UserError) return next(error);
        this.log.error('Could not check an agent in', error);
        next(new Error(FAILED));
      }
    });
    agents.on('connection', (socket) => this.connect(socket));
  }

  get connectedCount(): number {
    return new Set([...this.held.holdings().ready, ...this.remote.ready]).size;
  }

  get refusals(): RecordedRefusal[] {
    return latestOf([...this.refusalLog.recent(), ...this.remote.refusals]);
  }

  isConnected(serverId: string): boolean {
    return this.channelTo(serverId) !== undefined;
  }

  channelTo(serverId: string): AgentAsker | undefined {
    return this.whoHolds(serverId).channelTo(serverId);
  }

  deliverCommands(serverId: string): void {
    this.whoHolds(serverId).deliverCommands(serverId);
  }

  /** The agent prints `message`, and dials again. */
  disconnect(serverId: string, message: string): void {
    this.whoHolds(serverId).disconnect(serverId, message);
  }

  /** For when the process that changed a server's token or mode could not say so. */
  async dropOutdated(): Promise<void> {
    const connections = [...this.connections.values()];
    if (connections.length === 0) return;
    const rows = new Map((await this.services.db.servers.list()).map((row) => [row.id, row]));
    for (const connection of connections) {
      const { id, tokenHash, mode } = connection.server;
      if (rows.get(id)?.tokenHash === tokenHash && rows.get(id)?.mode === mode) continue;
      connection.close('This server was changed or removed in the dashboard.');
    }
  }

  /** Says goodbye to the agents that this process holds. They dial again. */
  dismissOwn(message: string): void {
    for (const connection of this.connections.values()) connection.close(message);
  }

  /** Waits for the records of servers that have just left. */
  async close(): Promise<void> {
    await Promise.all(this.departures);
  }

  private whoHolds(serverId: string): HeldAgents | RemoteAgents {
    return this.connections.has(serverId) ? this.held : this.remote;
  }

  private async admit(socket: Socket): Promise<Claimed | TurnedAway> {
    const check = () => admitAgent(this.services.db, socket.handshake.auth);
    const first = await check();
    if ('refusal' in first) return first;
    const { server } = first;
    if (await this.whoHolds(server.id).challenge(server.id))
      return { server, refusal: TOKEN_IN_USE };

    const claim = await claimAgent(this.services, this.cluster, server.id);
    if (!claim) throw new UserError('refused', STILL_HELD);
    let admission: Admitted | TurnedAway | undefined;
    try {
      // Again, since the token may have changed meanwhile, and a departure writes to the row.
      admission = await check();
      return 'refusal' in admission ? admission : { ...admission, claim };
    } finally {
      if (!admission || 'refusal' in admission) await claim.release();
    }
  }

  private async checkIn(socket: Socket): Promise<Refusal | undefined> {
    const address = clientAddress(socket.request, this.config);
    const admission = await this.admit(socket);

    if (!('refusal' in admission)) {
      this.admitted.set(socket, admission);
      this.held.clearRefusals(admission.server.id, address);
      this.remote.clearRefusals(admission.server.id, address);
      const releaseIfUnused = () => this.admitted.delete(socket) && admission.claim.release();
      if (socket.conn.readyState === 'open') socket.conn.once('close', releaseIfUnused);
      else await releaseIfUnused();
      return undefined;
    }
    const { server, refusal } = admission;
    if (
      this.refusalLog.record({ ...refusal, serverId: server?.id ?? null, address, at: Date.now() })
    ) {
      const who = server ? `"${server.name}"` : 'a game server';
      this.log.warn(`Refused ${who} at ${address}. ${refusal.message}`, {
        server: server?.name,
        address,
      });
      this.services.changes.announce('servers');
    }
    return refusal;
  }

  private connect(socket: Socket): void {
    const admitted = this.admitted.get(socket);
    // Two that checked in at the same moment: the later one is refused when it dials again.
    if (!admitted || admitted.claim.lost.aborted || this.connections.has(admitted.server.id)) {
      return void socket.disconnect(true);
    }
    this.admitted.delete(socket);
    const { claim } = admitted;
    const connection = new AgentConnection(this.services, this.speech, this.log, socket, admitted);
    const { id, name } = connection.server;
    this.connections.set(id, connection);
    this.log.info(`"${name}" connected.`, { server: name });
    claim.lost.addEventListener('abort', () =>
      connection.close('This dashboard process has lost its database.'),
    );

    socket.on('disconnect', (reason) => {
      this.connections.delete(id);
      this.remote.update();
      this.log.info(`"${name}" disconnected (${reason}).`, { server: name, reason });
      const departure = connection.channel.idle
        .then(() => recordDeparture(this.services, id, claim))
        .catch((error) => this.log.error(`Could not record that "${name}" left`, error))
        .finally(() => this.departures.delete(departure));
      this.departures.add(departure);
    });
  }
}
