import type { ExportDeclaration, ResultType } from '../../shared/api/declaration';
import { toVector4 } from '../../shared/lua-vectors';
import type { Provider } from '../../shared/provide';
import { registerExport } from '../../shared/register-export';
import {
  ECHO_EXPORT,
  needsLuaWrapper,
  SERVER_EXPORTS,
  WRAPPED_CALL_EXPORT,
} from '../../shared/script-api';
import type { Agent } from '../agent';
import type { Character, FrameworkPort } from '../ports/framework-port';
import { log, messageOf } from '../runtime/log';
import { isTask, runTask, type Task } from '../runtime/task';
import { type ArgumentsOf, readArguments } from './arguments';

/** An export's "no". It is logged, and the caller gets false, nil, 0 or an empty list. */
export class Refusal {
  constructor(
    readonly message: string,
    readonly reason?: string,
  ) {}
}

export function refuse(message: string, reason?: string): Refusal {
  return new Refusal(message, reason);
}

/** Throws otherwise, which an export's caller gets as a refusal. */
export function loadedCharacter(framework: FrameworkPort, player: number): Character {
  const character = framework.bySource(player);
  if (!character) throw new Error(`Player ${player} has no character loaded`);
  return character;
}

const EMPTY_RESULTS = {
  boolean: false,
  number: 0,
  'string?': null,
  'string[]': [],
  'table?': null,
  'table[]?': null,
  'waited string?': null,
  'boolean, reason': false,
  'vector4?': null,
  any: null,
  nothing: null,
} satisfies Record<ResultType, unknown>;

type Vector4 = Parameters<typeof toVector4>[0];

type ResultOf = {
  boolean: boolean;
  number: number;
  'string?': string | null;
  'string[]': string[];
  'table?': object | null;
  'table[]?': object[] | null;
  'boolean, reason': true;
  'vector4?': Vector4 | null;
  any: unknown;
  nothing: null;
};

type NowOrLater<Result> = Result | Task<Result>;

type Declared = typeof SERVER_EXPORTS;

export type ExportName = keyof Declared;

/** Each export, for use in another resource's name. It gives every value that Lua would get. */
export type ExportCalls = Record<
  ExportName,
  (caller: string, ...given: unknown[]) => Task<unknown[]>
>;

/** `caller` is the name of the resource that called. */
export type Implementations = {
  [Name in keyof Declared]: (
    caller: string,
    ...args: ArgumentsOf<Declared[Name]['parameters']>
  ) => NowOrLater<ResultOf[Declared[Name]['returns']] | Refusal>;
};

type Implementation = (caller: string, ...args: never[]) => unknown;

/** Never throws. Returns each of the values that the caller is to get. */
function* call(
  name: string,
  declaration: ExportDeclaration,
  implementation: Implementation,
  caller: string,
  given: unknown[],
): Task<unknown[]> {
  const warn = (message: string) =>
    log.warn(`${name}, called by ${caller}: ${message}`.slice(0, 600));
  let result: unknown;
  try {
    // Checked against the same declaration that the implementation's parameters are typed from.
    const args = readArguments(declaration.parameters, given, warn) as never[];
    result = implementation(caller, ...args);
    if (isTask(result)) result = yield* result;
  } catch (error) {
    result = refuse(messageOf(error));
  }
  if (!(result instanceof Refusal)) {
    return [result && declaration.returns === 'vector4?' ? toVector4(result as Vector4) : result];
  }
  warn(result.message);
  const empty = EMPTY_RESULTS[declaration.returns];
  if (!needsLuaWrapper(declaration)) return [empty];
  return [empty, result.reason ?? declaration.invalidReason];
}

function* firstOf(values: Task<unknown[]>): Task<unknown> {
  return (yield* values)[0];
}

export function registerExports(
  { mainThread, exportUsage }: Agent,
  provider: Provider,
  implementations: Implementations,
): ExportCalls {
  const ownName = GetCurrentResourceName();
  const byName: Record<string, Implementation> = implementations;
  const wrapped = new Map<string, ExportCalls[ExportName]>();

  for (const [name, declaration] of Object.entries<ExportDeclaration>(SERVER_EXPORTS)) {
    const implementation = byName[name];
    if (!implementation) throw new Error(`The export ${name} is declared, but has no code`);
    const run = (caller: string, ...given: unknown[]) => {
      exportUsage.count(caller, name);
      return call(name, declaration, implementation, caller, given);
    };
    const direct = (...given: unknown[]) =>
      runTask(mainThread, firstOf(run(GetInvokingResource() ?? ownName, ...given)));

    const { aliases = [], standsInFor } = declaration;
    for (const alias of [name, ...aliases]) wrapped.set(alias, run);
    if (needsLuaWrapper(declaration)) continue;
    for (const alias of [name, ...aliases]) registerExport(alias, direct);
    if (!standsInFor) continue;
    for (const alias of [standsInFor.name, ...aliases]) {
      provider.answer(standsInFor.resource, alias, direct);
    }
  }

  // Only Hotdrop's own Lua may say who called, or any resource could sign as another.
  registerExport(WRAPPED_CALL_EXPORT, (name, claimedCaller, ...given) => {
    if (name === ECHO_EXPORT) return given;
    const invoker = GetInvokingResource() ?? ownName;
    const caller =
      invoker === ownName && typeof claimedCaller === 'string' ? claimedCaller : invoker;
    const values = wrapped.get(String(name))?.(caller, ...given);
    return values ? runTask(mainThread, values) : [];
  });
  return Object.fromEntries(wrapped) as ExportCalls;
}
