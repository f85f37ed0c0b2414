import { isUtf8 } from 'node:buffer';
import { LuaSyntaxError } from '@hotdrop/core/lua';
import type { Script } from '../engine/script';
import type { Resource, ScriptFile } from '../resources/resource';
import type { FileSandbox } from '../server/file-sandbox';
import { asBuffer } from '../support/bytes';
import { joaat } from '../support/joaat';
import { toStandardLua } from './cfx-syntax';
import { createNativeCaller } from './host-natives';
import { createReferenceFunctions } from './host-references';
import { createSystemFunctions } from './host-system';
import { bootstrap, languageModules, sideModules } from './prelude';
import {
  asBytes,
  asNumber,
  asText,
  type HostFunction,
  type HostValue,
  type LuaState,
  luaError,
} from './state';

/** Every state begins with the same prelude, so that is parsed once. */
const compiledModules = new Map<string, HostValue>();

/** The Lua of one resource on one machine, in a state of its own. */
export class LuaRuntime {
  private readonly state: LuaState;

  constructor(
    readonly script: Script,
    { manifest }: Resource,
    sandbox?: FileSandbox,
  ) {
    const { machine } = script;
    const isServer = machine.side === 'server';
    const natives = machine.nativesFor(script);
    this.state = machine.simulation.lua.createState(bootstrap, {
      ...this.createScriptFunctions(),
      ...createReferenceFunctions(script, (...args) => this.state.call(...args)),
      ...(sandbox && createSystemFunctions(script, sandbox)),
      native: createNativeCaller(script, natives, manifest.has('use_experimental_fxv2_oal')),
    });
    script.onStop(() => this.state.close());

    const resultTypes = [...natives].map(([name, { result }]) => `${name}=${result}`);
    this.state.call('configure', script.resource, isServer);
    this.install(languageModules);
    this.state.call('defineNatives', resultTypes.join(' '));
    this.install(sideModules[machine.side]);
    for (const name of manifest.values(isServer ? 'server_export' : 'export')) {
      this.state.call('exportGlobal', name);
    }
  }

  load(file: ScriptFile): void {
    this.state.call('run', file.bytes, file.name);
  }

  private install(modules: Record<string, string>): void {
    for (const [name, source] of Object.entries(modules)) {
      const bytecode = compiledModules.get(name) ?? this.state.call('compile', source, name)[0];
      compiledModules.set(name, bytecode);
      this.state.call('install', bytecode);
    }
  }

  private createScriptFunctions(): Record<string, HostFunction> {
    const { script } = this;
    const subscriber = script.machine.events.subscribe(script, ({ name, payload, source }) =>
      this.state.call('event', name, payload, source),
    );
    return {
      print(level, text) {
        script.print(asText(level) === 'warn' ? 'warn' : 'info', asText(text));
      },
      report(text, whileLoading) {
        script.report(luaError(asText(text)), whileLoading ? 'load' : 'uncaught');
      },
      schedule: (timer, delay) => {
        script.schedule(asNumber(delay) ?? 'frame', () => this.state.call('wake', timer));
      },
      subscribe(name) {
        subscriber.names.add(asText(name));
      },
      openToNetwork(name) {
        subscriber.netSafeNames.add(asText(name));
      },
      joaat: (text) => [joaat(asText(text))],
      rewrite: (source) => rewrite(asBytes(source)),
    };
  }
}

/** Returns the standard source, or nil with the line and reason of a syntax error. */
function rewrite(source: Uint8Array): HostValue[] {
  // Lua source is bytes, and Latin-1 brings any of them back unchanged.
  const encoding = isUtf8(source) ? 'utf8' : 'latin1';
  try {
    return [Buffer.from(toStandardLua(asBuffer(source).toString(encoding)), encoding)];
  } catch (error) {
    if (error instanceof LuaSyntaxError) return [null, error.line, error.reason];
    throw error;
  }
}
