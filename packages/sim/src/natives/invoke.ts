import { inspect, types } from 'node:util';
import type { FunctionRef } from '../engine/function-refs';
import type { Script } from '../engine/script';
import { Float } from '../msgpack/values';
import { textOf } from '../support/bytes';
import { joaat } from '../support/joaat';
import type { BoundNative, ParameterType } from './define';

/** How a language hands arguments to natives. Lua's floats arrive as `Float`, text as bytes. */
export interface CallingConvention {
  readonly script: Script;
  /** Plain Lua passes an integer's bits to a float parameter, and the other way round. */
  readonly keepsNumberTypes: boolean;
  toReference(value: unknown): FunctionRef | undefined;
}

const EXPECTED: Record<ParameterType, string> = {
  int: 'an integer',
  float: 'a float',
  bool: 'a boolean',
  string: 'a string',
  'string?': 'a string or nothing',
  hash: 'a hash or a name',
  player: 'a player id',
  function: 'a function',
  bytes: 'a string or bytes',
};

/** Calls a native, refusing the arguments that the game would misread. It changes `args`. */
export function invokeNative(
  native: BoundNative,
  args: unknown[],
  convention: CallingConvention,
): unknown {
  convention.script.assertCanCall(native.name);
  convention.script.machine.work.nativeCalls++;
  // In place and without a callback, since a full server makes a thousand calls in each tick.
  let index = 0;
  for (const type of native.parameters) {
    const value = convert(type, args[index], convention);
    if (value === undefined) {
      const problem = `must be ${EXPECTED[type]}, not ${describe(args[index])}`;
      throw new TypeError(`${native.name}: argument ${index + 1} ${problem}`);
    }
    args[index++] = value;
  }
  if (args.length > index) args.length = index;
  return native.run(args);
}

/** Returns undefined for a value that does not fit. */
function convert(type: ParameterType, value: unknown, convention: CallingConvention): unknown {
  switch (type) {
    case 'int':
      return toInteger(value, convention);
    case 'float':
      return toFloat(value, convention);
    case 'bool':
      return Boolean(value instanceof Float ? value.value : value);
    case 'string':
      return toText(value);
    case 'string?':
      return value === null || value === undefined ? null : toText(value);
    case 'hash':
      return isText(value) ? joaat(toText(value) ?? '') : toInteger(value, convention);
    case 'player':
      return toPlayerId(value);
    case 'function':
      return convention.toReference(value);
    case 'bytes':
      if (typeof value === 'string') return Buffer.from(value);
      return types.isUint8Array(value) ? value : undefined;
  }
}

function toInteger(value: unknown, convention: CallingConvention): number | undefined {
  if (value instanceof Float) {
    const misread = convention.keepsNumberTypes && value.value !== 0;
    return misread ? undefined : value.value | 0;
  }
  if (value === null || value === undefined || typeof value === 'boolean') return value ? 1 : 0;
  return typeof value === 'number' && Number.isInteger(value) ? value | 0 : undefined;
}

function toFloat(value: unknown, convention: CallingConvention): number | undefined {
  if (value instanceof Float) return value.value;
  // Zero has the same bits in every type.
  if (value === null || value === false || value === 0) return 0;
  if (typeof value !== 'number' || convention.keepsNumberTypes) return undefined;
  return Number.isNaN(value) ? undefined : value;
}

function toPlayerId(value: unknown): number | undefined {
  const text = toText(value);
  return text === undefined ? undefined : Number.parseInt(text, 10) || 0;
}

function isText(value: unknown): value is string | Uint8Array {
  return typeof value === 'string' || types.isUint8Array(value);
}

/** Natives take C strings, which end at the first NUL. */
function toText(value: unknown): string | undefined {
  if (value instanceof Float) return describeFloat(value);
  if (typeof value === 'number' || typeof value === 'boolean') return String(value);
  if (!isText(value)) return undefined;
  const text = typeof value === 'string' ? value : textOf(value);
  const end = text.indexOf('\0');
  return end < 0 ? text : text.slice(0, end);
}

function describe(value: unknown): string {
  if (value instanceof Float) return describeFloat(value);
  return inspect(types.isUint8Array(value) ? textOf(value) : value, { depth: 0 });
}

function describeFloat({ value }: Float): string {
  return Number.isInteger(value) ? value.toFixed(1) : String(value);
}
