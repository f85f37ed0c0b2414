import { AGENT_NAMESPACE, type Refusal } from '@hotdrop/core/protocol';
import type { Server, Socket } from 'socket.io';
import type { Config } from '../config';
import { clientAddress } from '../http/request-source';
import type { Log } from '../log';
import type { Services } from '../services';
import type { SpeechServices } from '../speech/speech';
import { type Admitted, admitAgent } from './admission';
import type { AgentChannel } from './channel';
import { AgentConnection } from './connection';
import { RefusalLog } from './refusals';

const TOKEN_IN_USE: Refusal = {
  code: 'token_in_use',
  message: 'Another game server is connected with this token. Add each server on the Servers page.',
};

/** The connected game servers, at most one for each token. */
export class AgentHub {
  readonly refusals = new RefusalLog();
  private readonly connections = new Map<string, AgentConnection>();
  private readonly admitted = new WeakMap<Socket, Admitted>();
  private readonly departures = new Set<Promise<void>>();

  constructor(
    private readonly services: Services,
    private readonly speech: SpeechServices,
    private readonly config: Config,
    private readonly log: Log,
  ) {
    services.changes.listen((topic) => {
      for (const connection of this.connections.values()) {
        if (topic === 'content') connection.catchUp();
        if (topic === 'speech') connection.tellSpeechServices();
      }
    });
  }

  attach(io: Server): void {
    const agents = io.of(AGENT_NAMESPACE);
    agents.use(async (socket, next) => {
      try {
        const refusal = await this.checkIn(socket);
        next(refusal && Object.assign(new Error(refusal.message), { data: refusal }));
      } catch (error) {
        this.log.error('Could not check an agent in', error);
        next(new Error('The dashboard failed. Its console has the cause.'));
      }
    });
    agents.on('connection', (socket) => this.connect(socket));
  }

  get connectedCount(): number {
    return [...this.connections.values()].filter(({ isReady }) => isReady).length;
  }

  isConnected(serverId: string): boolean {
    return this.connections.get(serverId)?.isReady ?? false;
  }

  channelTo(serverId: string): AgentChannel | undefined {
    return this.isConnected(serverId) ? this.connections.get(serverId)?.channel : undefined;
  }

  deliverCommands(serverId: string): void {
    this.connections.get(serverId)?.deliverCommands();
  }

  /** The agent prints `message`, and dials again. */
  disconnect(serverId: string, message: string): void {
    this.connections.get(serverId)?.close(message);
  }

  /** Says goodbye to the agents that this process holds. They dial again. */
  dismissOwn(message: string): void {
    for (const connection of this.connections.values()) connection.close(message);
  }

  /** Waits for the records of servers that have just left. */
  async close(): Promise<void> {
    await Promise.all(this.departures);
  }

  private async checkIn(socket: Socket): Promise<Refusal | undefined> {
    const address = clientAddress(socket.request, this.config);
    const admit = () => admitAgent(this.services.db, socket.handshake.auth);
    let admission = await admit();

    const rival = 'refusal' in admission ? undefined : this.connections.get(admission.server.id);
    if (rival && (await rival.isAlive())) {
      admission = { server: rival.server, refusal: TOKEN_IN_USE };
    } else if (rival) {
      // A connection that died silently must not keep its own successor out.
      rival.close('This server has connected again.');
      await this.close();
      admission = await admit();
    }

    if (!('refusal' in admission)) {
      this.admitted.set(socket, admission);
      this.refusals.clear(admission.server.id, address);
      return undefined;
    }
    const { server, refusal } = admission;
    if (
      this.refusals.record({ ...refusal, serverId: server?.id ?? null, address, at: Date.now() })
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
    if (!admitted || this.connections.has(admitted.server.id)) return void socket.disconnect(true);
    const connection = new AgentConnection(this.services, this.speech, this.log, socket, admitted);
    const { id, name } = connection.server;
    this.connections.set(id, connection);
    this.log.info(`"${name}" connected.`, { server: name });

    socket.on('disconnect', (reason) => {
      this.connections.delete(id);
      this.log.info(`"${name}" disconnected (${reason}).`, { server: name, reason });
      const departure = this.recordDeparture(connection)
        .catch((error) => this.log.error(`Could not record that "${name}" left`, error))
        .finally(() => this.departures.delete(departure));
      this.departures.add(departure);
    });
  }

  private async recordDeparture({ server, channel }: AgentConnection): Promise<void> {
    await channel.idle;
    await this.services.db.transaction(async ({ characters, servers }) => {
      await characters.markAllOffline(server.id);
      await servers.update(server.id, { lastSeenAt: Date.now() });
    });
    this.services.changes.announce('servers', 'players');
  }
}
