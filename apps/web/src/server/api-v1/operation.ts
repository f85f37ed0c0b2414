import type { Permission } from '@hotdrop/core/access';
import { describeProblems } from '@hotdrop/core/content';
import * as z from 'zod';
import type { App } from '../app';
import { ApiError } from './errors';
import type { KeyActor } from './key-actors';

export const API_PATH = '/api/v1';

/** The parts of a request that an operation reads. Header names are in lower case. */
type Parts = { path?: z.ZodObject; query?: z.ZodObject; header?: z.ZodObject; body?: z.ZodType };
export type RawInput = Record<keyof Parts, unknown>;

type Description = {
  id: string;
  method: 'GET' | 'POST' | 'PUT';
  /** `{name}` is one segment. */
  path: string;
  summary: string;
  description?: string;
  /** One of them is enough to get in. The service then checks the kind or the server. */
  needs: [Permission, ...Permission[]];
};

type Declaration<Input extends Parts, Result extends z.ZodType> = Description & {
  input: Input;
  /** What it does not name is left out of the answer. */
  result: Result;
  run(app: App, actor: KeyActor, input: InputOf<Input>): Promise<z.input<Result>>;
  /** The path to poll, if the request waits for approval. The status is then 202. */
  pollAt?(result: z.output<Result>): string | undefined;
};

type InputOf<Input> = { [Part in keyof Input]: z.output<Input[Part]> };

export type Operation = Description & {
  input: Parts;
  result: z.ZodType;
  mayWait: boolean;
  call(app: App, actor: KeyActor, raw: RawInput): Promise<{ body: object; pollAt?: string }>;
};

function parseInput<Input extends Parts>(parts: Input, raw: RawInput): InputOf<Input> {
  const parsed = z.object(parts as Record<string, z.ZodType>).safeParse(raw);
  if (parsed.success) return parsed.data as InputOf<Input>;
  const problems = parsed.error.issues.slice(0, 100).map(({ path: [part, ...path], message }) => ({
    path: path.join('.') || String(part),
    message,
  }));
  throw new ApiError('invalid', describeProblems(problems.slice(0, 5)), problems);
}

/** One declaration gives both the checks of a request and its part of the OpenAPI document. */
export function operation<Input extends Parts, Result extends z.ZodType<object>>({
  run,
  pollAt,
  ...declared
}: Declaration<Input, Result>): Operation {
  return {
    ...declared,
    mayWait: pollAt !== undefined,
    async call(app, actor, raw) {
      const body = declared.result.parse(await run(app, actor, parseInput(declared.input, raw)));
      return { body, pollAt: pollAt?.(body) };
    },
  };
}
