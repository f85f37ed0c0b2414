import { Script as CompiledScript, type Context } from 'node:vm';
import type { Script } from '../engine/script';
import type { Resource, ScriptFile } from '../resources/resource';
import { textOf } from '../support/bytes';
import { Boundary } from './boundary';
import { createConsole } from './console';
import { JsEvents } from './events';
import { JsExports } from './exports';
import {
  createCitizenGlobals,
  createClientGlobals,
  createEventGlobals,
  createServerGlobals,
} from './globals';
import { type CallNative, createNativeGlobals } from './natives';
import { createRealm, type Realm } from './realm';
import { createStateBagGlobals } from './state-bags';
import { catchStrayErrors } from './stray-errors';
import { createTimerGlobals } from './timers';

/** The newest version of each file, by name: every client and every restart runs the same ones. */
const compiledFiles = new Map<string, { bytes: Uint8Array; compiled: CompiledScript }>();

/** The JavaScript of one resource on one machine, in a context of its own. */
export class JsRuntime {
  readonly realm: Realm;

  private readonly context: Context;

  constructor(
    readonly script: Script,
    resource: Resource,
  ) {
    ({ context: this.context, realm: this.realm } = createRealm());
    const { global } = this.realm;
    const isServer = script.machine.side === 'server';
    const boundary = new Boundary(script, this.realm);
    const events = new JsEvents(boundary);
    const exports = new JsExports(script, events);
    const natives = createNativeGlobals(boundary);
    const native: CallNative = (name, ...args) => {
      const call = natives.get(name);
      if (!call) throw new ReferenceError(`${name} is not defined`);
      return call(...args);
    };

    Object.assign(
      global,
      Object.fromEntries(natives),
      createEventGlobals(boundary, events),
      isServer ? createServerGlobals(boundary, native) : createClientGlobals(boundary, native),
      createStateBagGlobals(boundary, native),
      createCitizenGlobals(boundary),
      { global, console: createConsole(script), exports: exports.createGlobal(), source: null },
    );
    for (const [name, value] of Object.entries(createTimerGlobals(boundary))) {
      Object.defineProperty(global, name, { value, enumerable: true });
    }
    for (const name of resource.manifest.values(isServer ? 'server_export' : 'export')) {
      exports.offer(name, () => global[name]);
    }
    const { wallClock } = script.machine.simulation;
    if (wallClock) this.realm.Date.now = wallClock;
    catchStrayErrors(script, this.realm);
  }

  load(file: ScriptFile): void {
    const compiled = compileOnce(file);
    const { deadline } = this.script.machine.simulation;
    deadline.watch(() => compiled.runInContext(this.context, { displayErrors: false }));
  }
}

function compileOnce(file: ScriptFile): CompiledScript {
  const { name, bytes } = file;
  const known = compiledFiles.get(name);
  const isSame = known && (known.bytes === bytes || Buffer.compare(known.bytes, bytes) === 0);
  const compiled = isSame ? known.compiled : compile(file);
  compiledFiles.set(name, { bytes, compiled });
  return compiled;
}

function compile({ name, bytes }: ScriptFile): CompiledScript {
  try {
    return new CompiledScript(textOf(bytes), { filename: name });
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    // V8 puts the file and line of a syntax error on the first line of the stack alone.
    const location = error.stack?.split('\n', 1)[0];
    throw new SyntaxError(`${location}: ${error.message}`);
  }
}
