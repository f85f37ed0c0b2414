import * as z from 'zod';
import { UserError } from '../errors';

export const ERROR_STATUSES = {
  invalid: 400,
  unauthorized: 401,
  forbidden: 403,
  not_found: 404,
  method_not_allowed: 405,
  conflict: 409,
  idempotency_key_reused: 409,
  too_large: 413,
  refused: 422,
  rate_limited: 429,
  internal: 500,
};

type ErrorCode = keyof typeof ERROR_STATUSES;

export const errorSchema = z.object({
  error: z.object({
    code: z.enum(Object.keys(ERROR_STATUSES) as ErrorCode[]),
    message: z.string().describe('For people. Its wording may change.'),
    details: z
      .array(z.object({ path: z.string().optional(), message: z.string() }))
      .describe('Each cause, with the field that it concerns.'),
  }),
});

type Details = z.output<typeof errorSchema>['error']['details'];

export class ApiError extends Error {
  constructor(
    readonly code: ErrorCode,
    message: string,
    readonly details: Details = [],
  ) {
    super(message);
  }
}

/** Undefined for an error that was not written for the caller. */
export function apiErrorOf(error: unknown): ApiError | undefined {
  if (error instanceof ApiError) return error;
  if (!(error instanceof UserError)) return undefined;
  const { fields = [], causes = [] } = error.details;
  const details = [...fields, ...causes.map((message) => ({ message }))];
  return new ApiError(error.kind, error.message.replace('Your role may', 'This key may'), details);
}
