import { type ErrorDetails, messageOf, UserError, type UserErrorKind } from '../errors';

type Outcome =
  | { result: unknown }
  | { refusal: { kind: UserErrorKind; message: string; details: ErrorDetails } }
  | { fault: string };

export type CallMessage =
  | { type: 'call'; to: string; id: number; name: string; input: unknown }
  | { type: 'answer'; to: string; id: number; outcome: Outcome };

type Waiting = { to: string; settle(outcome: Outcome): void };

const unanswered = (why: string): Outcome => ({
  refusal: {
    kind: 'refused',
    message: `The dashboard process that was handling this ${why}. It may or may not have been done.`,
    details: {},
  },
});

/** Requests to one other process. None is sent twice, so each runs at most once. */
export class Calls {
  private readonly handlers = new Map<string, (input: never) => unknown>();
  private readonly waiting = new Map<number, Waiting>();
  private lastId = 0;

  constructor(private readonly send: (message: CallMessage) => void) {}

  serve(name: string, handler: (input: never) => unknown): void {
    this.handlers.set(name, handler);
  }

  async call(to: string, name: string, input: unknown, deadlineMs: number): Promise<unknown> {
    this.lastId += 1;
    const id = this.lastId;
    const giveUp = () => this.waiting.get(id)?.settle(unanswered('did not answer in time'));
    const deadline = setTimeout(giveUp, deadlineMs);
    const outcome = await new Promise<Outcome>((settle) => {
      this.waiting.set(id, { to, settle });
      this.send({ type: 'call', to, id, name, input });
    });
    clearTimeout(deadline);
    this.waiting.delete(id);

    if ('fault' in outcome) throw new Error(outcome.fault);
    if (!('refusal' in outcome)) return outcome.result;
    throw new UserError(outcome.refusal.kind, outcome.refusal.message, outcome.refusal.details);
  }

  async hear(from: string, message: CallMessage): Promise<void> {
    if (message.type === 'answer') return this.waiting.get(message.id)?.settle(message.outcome);
    const outcome = await this.run(message.name, message.input);
    this.send({ type: 'answer', to: from, id: message.id, outcome });
  }

  /** Fails the calls to a process that has gone. */
  abandon(processId: string): void {
    for (const { to, settle } of this.waiting.values()) {
      if (to === processId) settle(unanswered('has stopped'));
    }
  }

  private async run(name: string, input: unknown): Promise<Outcome> {
    try {
      const handler = this.handlers.get(name);
      if (!handler) return { fault: `The other dashboard process does not know "${name}".` };
      return { result: await handler(input as never) };
    } catch (error) {
      if (!(error instanceof UserError)) return { fault: messageOf(error) };
      return { refusal: { kind: error.kind, message: error.message, details: error.details } };
    }
  }
}
