import { LuaType, LuaWasm } from 'wasmoon';
import type { Deadline } from '../engine/deadline';
import { Float } from '../msgpack/values';
import { textOf } from '../support/bytes';
import { messageOf } from '../support/errors';

/** What crosses between Lua and the host directly. Anything richer travels as MessagePack. */
export type LuaValue = null | boolean | number | Float | Uint8Array;
export type HostValue = LuaValue | string | undefined;
/** Returns its results as an array, or nothing. */
export type HostFunction = (...args: LuaValue[]) => unknown;

/** The C API is used raw, since wasmoon's wrappers lose binary strings and number types. */
interface LuaApi {
  HEAPU8: Uint8Array;
  HEAPU32: Uint32Array;
  addFunction(callback: (thread: number) => unknown, signature: string): number;
  _malloc(size: number): number;
  _free(pointer: number): void;
  _luaL_newstate(): number;
  _luaL_openlibs(thread: number): void;
  _luaL_loadstring(thread: number, source: number): number;
  _luaL_ref(thread: number, table: number): number;
  _lua_close(thread: number): void;
  _lua_checkstack(thread: number, slots: number): number;
  _lua_gettop(thread: number): number;
  _lua_settop(thread: number, index: number): void;
  _lua_type(thread: number, index: number): LuaType;
  _lua_isinteger(thread: number, index: number): number;
  _lua_toboolean(thread: number, index: number): number;
  _lua_tonumberx(thread: number, index: number, isNumber: number): number;
  _lua_tolstring(thread: number, index: number, length: number): number;
  _lua_pushnil(thread: number): void;
  _lua_pushboolean(thread: number, value: number): void;
  _lua_pushinteger(thread: number, value: bigint): void;
  _lua_pushnumber(thread: number, value: number): void;
  _lua_pushlstring(thread: number, bytes: number, length: number): number;
  _lua_pushcclosure(thread: number, callback: number, upvalues: number): void;
  _lua_rawgeti(thread: number, table: number, key: bigint): number;
  _lua_pcallk(thread: number, args: number, results: number, ...unused: [0, 0, 0]): number;
  _lua_error(thread: number): number;
  _lua_sethook(thread: number, hook: number, mask: number, count: number): void;
}

const REGISTRY = -1001000;
const ALL_RESULTS = -1;
const COUNT_HOOK = 8;
const INSTRUCTIONS_PER_CHECK = 20_000;

let sharedModule: Promise<LuaModule> | undefined;

/** One WebAssembly instance, which holds every Lua state of a simulation. */
export class LuaModule {
  /** The states that are running, innermost last, each with the coroutine that called out. */
  private readonly running: { state: LuaState; thread: number }[] = [];
  private readonly hostCallback: number;
  private readonly deadlineHook: number;
  private readonly lengthSlot: number;

  /** Simulations share an instance, unless a deadline might stop it in the middle of a call. */
  static load(deadline: Deadline): Promise<LuaModule> {
    if (deadline.limitMs !== undefined) return LuaModule.instantiate(deadline);
    sharedModule ??= LuaModule.instantiate(deadline);
    return sharedModule;
  }

  private static async instantiate(deadline: Deadline): Promise<LuaModule> {
    const { module } = await LuaWasm.initialize();
    return new LuaModule(module as unknown as LuaApi, deadline);
  }

  private constructor(
    private readonly api: LuaApi,
    private readonly deadline: Deadline,
  ) {
    this.lengthSlot = api._malloc(4);
    this.hostCallback = api.addFunction((thread) => this.answerLua(thread), 'ii');
    this.deadlineHook = api.addFunction((thread) => this.checkDeadline(thread), 'vii');
  }

  /**
   * Runs `bootstrap` in a new state. It is given a function for calling the host by name, which
   * returns a success flag first, and must return the function that `LuaState.call` reaches.
   */
  createState(bootstrap: string, functions: Readonly<Record<string, HostFunction>>): LuaState {
    const { api } = this;
    const main = api._luaL_newstate();
    api._luaL_openlibs(main);
    if (this.deadline.limitMs !== undefined) {
      api._lua_sethook(main, this.deadlineHook, COUNT_HOOK, INSTRUCTIONS_PER_CHECK);
    }
    const source = Buffer.from(`${bootstrap}\0`);
    const failedToLoad = this.withCopy(source, (pointer) => api._luaL_loadstring(main, pointer));
    if (failedToLoad) throw this.errorOnTop(main);
    api._lua_pushcclosure(main, this.hostCallback, 0);
    if (api._lua_pcallk(main, 1, 1, 0, 0, 0)) throw this.errorOnTop(main);
    const entry = BigInt(api._luaL_ref(main, REGISTRY));

    let closed = false;
    const state: LuaState = {
      functions,
      call: (...args) => {
        if (closed) throw new Error('The Lua state has been closed');
        return this.deadline.time(() => this.callLua(state, main, entry, args));
      },
      close: () => {
        if (closed) return;
        closed = true;
        // A resource can stop itself, and its state must outlive the calls on the stack.
        const isRunning = this.running.some((frame) => frame.state === state);
        if (isRunning) queueMicrotask(() => this.closeState(state, main));
        else this.closeState(state, main);
      },
    };
    return state;
  }

  /** Finalizers run during a close, and may call the host. */
  private closeState(state: LuaState, main: number): void {
    this.running.push({ state, thread: main });
    this.api._lua_close(main);
    this.running.pop();
  }

  private callLua(state: LuaState, main: number, entry: bigint, args: HostValue[]): LuaValue[] {
    const { api } = this;
    const thread = this.running.findLast((frame) => frame.state === state)?.thread ?? main;
    const base = api._lua_gettop(thread);
    const depth = this.running.length;
    this.running.push({ state, thread });
    try {
      api._lua_checkstack(thread, 1);
      api._lua_rawgeti(thread, REGISTRY, entry);
      this.push(thread, args);
      if (api._lua_pcallk(thread, args.length, ALL_RESULTS, 0, 0, 0)) throw this.errorOnTop(thread);
      return this.readFrom(thread, base + 1);
    } finally {
      api._lua_settop(thread, base);
      this.running.length = depth;
    }
  }

  /** No exception may pass through the WebAssembly frames, so a failure is returned as a value. */
  private answerLua(thread: number): number {
    const frame = this.running.at(-1);
    if (!frame) return this.push(thread, [false, 'The host cannot be called yet']);
    const outerThread = frame.thread;
    frame.thread = thread;
    let answer: HostValue[];
    try {
      const [name, ...args] = this.readFrom(thread, 1);
      const hostFunction = frame.state.functions[asText(name)];
      if (!hostFunction) throw new Error(`The host has no function called ${asText(name)}`);
      const results = hostFunction(...args);
      answer = Array.isArray(results) ? [true, ...results] : [true];
    } catch (error) {
      answer = [false, messageOf(error)];
    }
    frame.thread = outerThread;
    return this.push(thread, answer);
  }

  private checkDeadline(thread: number): void {
    const { api, deadline } = this;
    // Once late, every instruction raises, so that a pcall inside a loop cannot swallow it.
    const interval = deadline.expired ? 1 : INSTRUCTIONS_PER_CHECK;
    api._lua_sethook(thread, this.deadlineHook, COUNT_HOOK, interval);
    if (!deadline.expired) return;
    this.push(thread, [deadline.message]);
    api._lua_error(thread);
  }

  private push(thread: number, values: readonly HostValue[]): number {
    const { api } = this;
    api._lua_checkstack(thread, values.length);
    for (const value of values) {
      if (value === null || value === undefined) api._lua_pushnil(thread);
      else if (typeof value === 'boolean') api._lua_pushboolean(thread, Number(value));
      else if (typeof value === 'number') api._lua_pushinteger(thread, BigInt(value));
      else if (value instanceof Float) api._lua_pushnumber(thread, value.value);
      else {
        const bytes = typeof value === 'string' ? Buffer.from(value) : value;
        this.withCopy(bytes, (pointer) => api._lua_pushlstring(thread, pointer, bytes.length));
      }
    }
    return values.length;
  }

  private readFrom(thread: number, first: number): LuaValue[] {
    const values: LuaValue[] = [];
    const top = this.api._lua_gettop(thread);
    for (let index = first; index <= top; index++) values.push(this.read(thread, index));
    return values;
  }

  private read(thread: number, index: number): LuaValue {
    const { api } = this;
    const type = api._lua_type(thread, index);
    if (type === LuaType.Boolean) return api._lua_toboolean(thread, index) !== 0;
    if (type === LuaType.Number) {
      const value = api._lua_tonumberx(thread, index, 0);
      return api._lua_isinteger(thread, index) ? value : new Float(value);
    }
    if (type !== LuaType.String) return null;
    const start = api._lua_tolstring(thread, index, this.lengthSlot);
    const length = api.HEAPU32[this.lengthSlot >> 2] ?? 0;
    return Buffer.from(api.HEAPU8.subarray(start, start + length));
  }

  private withCopy<Result>(bytes: Uint8Array, use: (pointer: number) => Result): Result {
    const pointer = this.api._malloc(bytes.length + 1);
    this.api.HEAPU8.set(bytes, pointer);
    const result = use(pointer);
    this.api._free(pointer);
    return result;
  }

  private errorOnTop(thread: number): Error {
    return luaError(asText(this.read(thread, -1)));
  }
}

export interface LuaState {
  readonly functions: Readonly<Record<string, HostFunction>>;
  call(...args: HostValue[]): LuaValue[];
  close(): void;
}

/** Splits Lua's text into a message and a stack, as a JavaScript error has. */
export function luaError(text: string): Error {
  const [message] = text.split('\nstack traceback:');
  return Object.assign(new Error(message), { stack: text });
}

export function asText(value: LuaValue | undefined): string {
  return value instanceof Uint8Array ? textOf(value) : String(asNumber(value) ?? value);
}

export function asBytes(value: LuaValue | undefined): Uint8Array {
  return value instanceof Uint8Array ? value : Buffer.from(asText(value));
}

export function asNumber(value: LuaValue | undefined): number | undefined {
  if (value instanceof Float) return value.value;
  return typeof value === 'number' ? value : undefined;
}
