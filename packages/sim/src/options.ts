import type { ModelOptions } from './client/streaming';
import type { Ground } from './client/terrain';
import type { EntityKind } from './engine/entities';
import type { ReportListeners } from './engine/reporter';
import type { KvpStore } from './kvp/store';
import type { Position } from './support/position';

export interface ServerOptions extends ReportListeners, ModelOptions {
  /** Set before the config runs, on the server only. Use `setr` in the config to reach clients. */
  convars?: Record<string, string>;
  /** Lines of a server.cfg. A resource that it ensures starts on the tick after it is added. */
  config?: string;
  /** 50 by default. With 0, whatever is due runs on Node's next loop turn. */
  tickMs?: number;
  /** What `Date.now` answers in JavaScript. Timers and ticks keep to real time. */
  wallClock?: () => number;
  kvp?: KvpStore;
  /** The height of the ground at each point. Flat at 0 by default. */
  ground?: Ground;
  /** Interrupts a script that runs this long without yielding. It slows every call somewhat. */
  scriptDeadlineMs?: number;
  /** Has to call `tick`, and can measure it. Simulated natives and clients run in there too. */
  aroundTick?: (tick: () => void) => void;
  /** Called for the `quit` command, just before the server closes itself. */
  onQuit?: () => void;
}

/** Model options given here replace the server's, for this player. */
export interface PlayerOptions extends ModelOptions {
  name: string;
  identifiers: readonly string[];
  position?: Position;
  /** A particular server id, to model one being reused. */
  id?: number;
  /** With false the player has no game: events are logged in `received`, and nothing runs. */
  runScripts?: boolean;
  /** With false the game stays loading until a script calls `ShutdownLoadingScreen`. */
  spawns?: boolean;
  /** How long deferrals may hold the player. */
  timeoutMs?: number;
}

/** Something that the game put in the world: a cash machine, a parked car, a passer-by. */
export interface MapEntityOptions {
  model: string | number;
  position: Position;
  /** An object by default. */
  kind?: EntityKind;
  heading?: number;
  networked?: boolean;
}

export interface CrashOptions {
  /** How many of the oldest unflushed KVP writes reach the disk all the same. */
  keepUnflushed?: number;
}

/** The server dies instead of performing the `nth` such KVP operation from now, counted from 1. */
export interface CrashPoint extends CrashOptions {
  /** A synced write is a write and then a flush. */
  at: 'write' | 'flush' | 'write or flush';
  nth: number;
}
