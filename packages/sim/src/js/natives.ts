import { encode } from '../msgpack/encode';
import type { Callable } from '../msgpack/values';
import type { ResultType, ResultValues } from '../natives/define';
import { type CallingConvention, invokeNative } from '../natives/invoke';
import { textOf } from '../support/bytes';
import type { Boundary } from './boundary';

export type CallNative = (name: string, ...args: unknown[]) => unknown;

/** The natives of the script's side, as the functions that JavaScript sees. */
export function createNativeGlobals(boundary: Boundary): Map<string, Callable> {
  const { script } = boundary;
  const convention: CallingConvention = {
    script,
    keepsNumberTypes: false,
    toReference: (value) =>
      typeof value === 'function' ? boundary.referenceTo(value as Callable) : undefined,
  };
  const globals = new Map<string, Callable>();
  for (const [name, native] of script.machine.nativesFor(script)) {
    globals.set(name, (...args) =>
      toJsResult(native.result, invokeNative(native, args, convention), boundary),
    );
  }
  return globals;
}

function toJsResult(type: ResultType, value: unknown, boundary: Boundary): unknown {
  switch (type) {
    case 'void':
      return undefined;
    case 'int':
      return Number(value) | 0;
    case 'float':
      return Math.fround(Number(value));
    case 'bool':
      return value ? 1 : false;
    case 'string':
      return value instanceof Uint8Array ? textOf(value) : (value ?? null);
    case 'vector': {
      const { x, y, z } = value as ResultValues['vector'];
      return listOf(boundary, Math.fround(x), Math.fround(y), Math.fround(z));
    }
    case 'object':
      return boundary.unpack(encode(value));
    case 'bool,float': {
      const [succeeded, output] = value as ResultValues['bool,float'];
      return listOf(boundary, succeeded ? 1 : false, Math.fround(output));
    }
    case 'outputs': {
      const outputs = (value as ResultValues['outputs']).map((output) => {
        if (typeof output === 'object') return toJsResult('vector', output, boundary);
        return toJsResult(typeof output === 'number' ? 'int' : 'bool', output, boundary);
      });
      return listOf(boundary, ...outputs);
    }
  }
}

export function listOf({ realm }: Boundary, ...values: unknown[]): unknown[] {
  return realm.array(...values);
}
