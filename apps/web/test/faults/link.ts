import type { Server } from 'node:http';
import { Duplex } from 'node:stream';
import type { Dice } from './dice';
import { type Frame, FrameReader, packetIn } from './frames';
import type { RunRecord } from './record';

const LONG_DELAY_MS = 4000;

type Side = 'agent' | 'dashboard';
type Effect = keyof typeof EFFECTS;
type Ambush = { message: string; part: string; effect: Effect };

const EFFECTS = {
  drop: 'dropped',
  repeat: 'repeated',
  delay: 'delayed',
  cut: 'lost with its link',
  silence: 'lost, and the link silent',
};

const opposite = (side: Side): Side => (side === 'agent' ? 'dashboard' : 'agent');

/** One TCP connection, in memory. What it delivers arrives in order. */
class Connection {
  readonly sockets = { agent: this.socketOf('agent'), dashboard: this.socketOf('dashboard') };
  /** Nothing gets through any more, not even that one side has closed. */
  isSilent = false;
  private readonly lastArrival = { agent: 0, dashboard: 0 };
  private readonly requestNames = new Map<string, string>();

  constructor(private readonly link: Link) {}

  cut(): void {
    for (const socket of Object.values(this.sockets)) socket.destroy();
  }

  private socketOf(side: Side): Duplex {
    const reader = new FrameReader();
    const hangUp = () => this.carry(side, (receiver) => receiver.destroy());
    const socket = new Duplex({
      read() {},
      write: (bytes, _encoding, done) => {
        for (const frame of reader.read(bytes)) this.send(side, frame);
        done();
      },
      final(done) {
        hangUp();
        done();
      },
      destroy(error, done) {
        hangUp();
        done(error);
      },
    });
    return Object.assign(socket, { remoteAddress: '127.0.0.1' });
  }

  private send(from: Side, frame: Frame): void {
    const effect = this.isSilent ? undefined : this.fateOf(from, frame);
    const deliver = (receiver: Duplex) => receiver.push(Buffer.from(frame.bytes));
    if (effect === 'cut') this.carry(from, () => this.cut());
    else if (effect === 'silence') this.isSilent = true;
    else if (effect !== 'drop') this.carry(from, deliver, effect === 'delay' ? LONG_DELAY_MS : 0);
    if (effect === 'repeat') this.carry(from, deliver);
  }

  private fateOf(from: Side, frame: Frame): Effect | undefined {
    const packet = packetIn(frame);
    if (!packet) return undefined;
    const { part, id } = packet;
    if (part === 'request') this.requestNames.set(`${from} ${id}`, packet.name);
    const name = this.requestNames.get(`${part === 'request' ? from : opposite(from)} ${id}`);
    return this.link.inspect(from, name, part, frame.text);
  }

  private carry(from: Side, arrive: (receiver: Duplex) => void, delayMs = 0): void {
    const receiver = this.sockets[opposite(from)];
    const now = performance.now();
    const earliest = now + delayMs + this.link.dice.between(1, 20);
    this.lastArrival[from] = Math.max(this.lastArrival[from], earliest);
    const { clock } = this.link.record;
    clock.stir();
    setTimeout(() => {
      clock.stir();
      if (!this.isSilent && !receiver.destroyed) arrive(receiver);
    }, this.lastArrival[from] - now);
  }
}

/** The network between one game server and the dashboard. */
export class Link {
  ambushes: Ambush[] = [];
  /** The newest release that the agent has said it has. */
  confirmedRelease = 0;
  /** When a part of a release, or the answer to one, was last sent. */
  contentSentAt = 0;
  private downUntil = 0;
  private connections: Connection[] = [];

  constructor(
    private readonly name: string,
    readonly dice: Dice,
    readonly record: RunRecord,
  ) {}

  /** Gives the agent's end. */
  dial(dashboard: Server | undefined): Duplex {
    const connection = new Connection(this);
    const { sockets } = connection;
    if (dashboard && performance.now() >= this.downUntil) {
      this.connections.push(connection);
      dashboard.emit('connection', sockets.dashboard);
    } else {
      setTimeout(() => sockets.agent.destroy(new Error('connect ECONNREFUSED')), 1);
    }
    return sockets.agent;
  }

  partition(forMs: number): void {
    this.record.fault('network down', this.name);
    this.downUntil = performance.now() + forMs;
    this.cut();
  }

  /** The system closes a killed process's sockets. After a power cut, the other side hears nothing. */
  lose(side: Side, isPowerCut: boolean): void {
    for (const connection of this.connections) {
      connection.isSilent ||= isPowerCut;
      connection.sockets[side].destroy();
    }
  }

  cut(): void {
    for (const connection of this.connections.splice(0)) connection.cut();
  }

  mend(): void {
    this.ambushes = [];
    this.downUntil = 0;
  }

  inspect(from: Side, name: string, part: string, text: string): Effect | undefined {
    this.record.note(`${this.name}: ${name} ${part} from the ${from}`);
    this.record.count('Work: messages');
    if (name === 'content') this.contentSentAt = performance.now();
    const release = from === 'agent' && /"release":(\d+)/.exec(text)?.[1];
    if (release) this.confirmedRelease = Math.max(this.confirmedRelease, Number(release));

    const place = this.ambushes.findIndex(
      (each) => each.part === part && [name, 'any'].includes(each.message),
    );
    if (place === -1) return undefined;
    const [{ effect }] = this.ambushes.splice(place, 1);
    this.record.fault(`${part} ${EFFECTS[effect]}`, this.name);
    return effect;
  }
}
