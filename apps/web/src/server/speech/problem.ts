import type { SpeechError } from '@hotdrop/core/protocol';

/** The game gets only the name. The message is for staff, and holds no key. */
export class SpeechProblem extends Error {
  constructor(
    readonly error: SpeechError,
    message: string,
  ) {
    super(message);
  }
}

/** The service works but will not take this request, so a different one may succeed. */
export class RefusedRequest extends SpeechProblem {
  constructor(message: string) {
    super('failed', message);
  }
}
