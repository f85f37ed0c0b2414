import { isDeepStrictEqual } from 'node:util';
import type { JournalEntry, SpeechAvailability } from '@hotdrop/core/protocol';
import type { ServerRow } from '@hotdrop/db';
import type { Socket } from 'socket.io';
import { version } from '../../../package.json';
import { noteGap } from '../backups/gaps';
import { messageOf, UserError } from '../errors';
import type { Log } from '../log';
import { storeGangLocations } from '../map/gang-locations';
import { storeMark } from '../map/marks';
import { RecoveryDelivery } from '../recovery/delivery';
import { noteStore } from '../recovery/setting-aside';
import type { Services } from '../services';
import { singleFlight } from '../single-flight';
import type { SpeechServices } from '../speech/speech';
import { keepsUnmatched, storeUnmatched } from '../voice/unmatched';
import type { Admitted } from './admission';
import { AgentChannel, type AgentHandlers } from './channel';
import { CommandDelivery } from './command-delivery';
import { ContentSync, storeReceipt } from './content-sync';
import { reconcileScriptItems, storeJournal, storePresence, storeSetup } from './reports';

const PING_DEADLINE_MS = 3000;

/** One game server's connection, from its hello to its disconnect. */
export class AgentConnection {
  readonly server: ServerRow;
  readonly channel: AgentChannel;
  private content: ContentSync | undefined;
  /** What the agent was last told. */
  private speechServices: SpeechAvailability | undefined;

  /** Content goes first, so that a give can name an item that was published just before it. */
  readonly catchUp: () => void = singleFlight(
    async () => {
      if (!this.content) return;
      const before = this.content.release;
      await this.content.run();
      if (this.content.release !== before) await this.noteRelease(this.content.release);
      if (this.hasCommandsDue) {
        this.hasCommandsDue = false;
        this.recover();
        await this.commands.findDue();
      }
      if (this.commands.hasMore) await this.commands.sendRound();
      // A publish or another command gets its turn between two rounds of a spawn.
      if (this.commands.hasMore && this.channel.socket.connected) this.catchUp();
    },
    (error) => this.startOver(error),
  );
  private hasCommandsDue = false;
  private readonly connectedAt = Date.now();
  private readonly commands: CommandDelivery;
  private readonly recoveries: RecoveryDelivery;
  /** Apart from `catchUp`, since it can take minutes. */
  private readonly recover = singleFlight(
    () => this.recoveries.run(),
    (error) => this.startOver(error),
  );

  constructor(
    private readonly services: Services,
    private readonly speech: SpeechServices,
    private readonly log: Log,
    socket: Socket,
    admitted: Admitted,
  ) {
    this.server = admitted.server;
    this.channel = new AgentChannel(socket, (message, error) => {
      log.error(`${message} from "${this.server.name}"`, error, { server: this.server.name });
    });
    this.commands = new CommandDelivery(services, this.server.id, this.channel);
    const onCommands = () => this.deliverCommands();
    this.recoveries = new RecoveryDelivery(services, this.server.id, this.channel, onCommands);
    this.channel.serve(this.handlers(admitted.agentVersion));
  }

  get isReady(): boolean {
    return this.content !== undefined;
  }

  deliverCommands(): void {
    this.hasCommandsDue = true;
    this.catchUp();
  }

  tellSpeechServices(): void {
    const { available } = this.speech;
    if (!this.speechServices || isDeepStrictEqual(available, this.speechServices)) return;
    this.speechServices = available;
    // Only an older agent refuses it, and that has no use for it.
    this.channel.ask('speechServices', available).catch(() => {});
  }

  isAlive(): Promise<boolean> {
    return this.channel.ask('ping', {}, PING_DEADLINE_MS).then(
      () => true,
      () => false,
    );
  }

  close(message: string): void {
    this.channel.socket.emit('goodbye', { message });
    this.channel.socket.disconnect(true);
  }

  private async noteRelease(release = 0): Promise<void> {
    const { db, metrics } = this.services;
    const server = this.server.name;
    this.log.info(`"${server}" has release ${release}.`, { server, release });
    const published = metrics && (await db.releases.find(release));
    // Catching up after an absence says nothing about how fast a publish is.
    if (published && published.createdAt >= this.connectedAt)
      metrics.noteReceipt(published.createdAt);
  }

  /** The agent dials again, and a new connection works out from scratch what is missing. */
  private startOver(error: unknown): void {
    if (!this.channel.socket.connected) return;
    const server = this.server.name;
    this.log.warn(`Dropping the connection to "${server}": ${messageOf(error)}`, { server });
    this.close(messageOf(error));
  }

  private handlers(agentVersion: string): AgentHandlers {
    const { services, server, speech } = this;
    const requireHello = () => {
      if (!this.isReady) throw new UserError('refused', 'Send "hello" first.');
    };
    const afterHello = async (store: () => Promise<void>) => {
      requireHello();
      await store();
      return {};
    };

    return {
      hello: async (hello) => {
        if (this.isReady) throw new UserError('refused', 'Send "hello" only once.');
        const { receipt, setup, maxPlayers } = hello;
        const agent = { agentVersion, maxPlayers };
        const hasGap = await noteGap(services, server, hello);
        const mayBeRestored = hasGap && hello.hasTakenReturns === true;
        if (hello.storeId) await noteStore(services, server.id, hello.storeId, mayBeRestored);
        this.recoveries.canRetell = hello.reported !== undefined;
        await services.db.servers.update(server.id, { agent, setup, lastSeenAt: Date.now() });
        this.content = await ContentSync.from(services, server, this.channel, hello);
        await storeReceipt(services, server.id, receipt);
        const wantsUnmatched = await keepsUnmatched(services.db);
        this.deliverCommands();
        this.speechServices = speech.available;
        const { name: serverName, mode, id: serverId } = server;
        return { serverName, mode, serverId, speech: this.speechServices, wantsUnmatched };
      },
      receipt: (receipt) => afterHello(async () => this.content?.noteReceipt(receipt)),
      setup: (setup) => afterHello(() => storeSetup(services, server.id, setup)),
      journal: async (batch) => {
        requireHello();
        const reply = await storeJournal(services, server, batch);
        if (batch.entries.some(({ recovery }: JournalEntry) => recovery)) this.recover();
        return reply;
      },
      scriptItems: (page) => afterHello(() => reconcileScriptItems(services, server, page)),
      presence: (presence) =>
        afterHello(async () => {
          await storePresence(services, server.id, presence);
          if (presence.online.length > 0) this.deliverCommands();
        }),
      mark: (mark) => afterHello(() => storeMark(services, server.id, mark)),
      unmatched: (said) => afterHello(() => storeUnmatched(services, said)),
      gangLocations: ({ locations }) =>
        afterHello(() => storeGangLocations(services, server, locations)),
      image: async ({ hash }) => {
        const bytes = await services.db.images.read(hash);
        return { base64: bytes?.toString('base64') ?? null };
      },
      ping: async () => ({ version }),
      transcribe: ({ audio }) => speech.transcribe(server.id, audio),
      synthesise: (utterance) => speech.synthesise(server.id, utterance),
    };
  }
}
