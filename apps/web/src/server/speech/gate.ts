import { MAX_OPEN_SPEECH_REQUESTS } from '@hotdrop/core/protocol';
import pLimit from 'p-limit';
import { RateLimit } from '../api-v1/rate-limit';
import { SpeechProblem } from './problem';

export const AT_ONCE = 4;
export const PER_MINUTE = 120;

/** Shares one service between the game servers, and ends every request by its deadline. */
export class Gate {
  private readonly queue = pLimit(AT_ONCE);
  private readonly rate = new RateLimit(PER_MINUTE);
  private readonly open = new Map<AbortController, string>();

  constructor(private readonly deadlineMs: number) {}

  async pass<Result>(asker: string, work: (signal: AbortSignal) => Promise<Result>) {
    this.admit(asker);
    const request = new AbortController();
    const { signal } = request;
    const message = `The service took over ${this.deadlineMs / 1000} seconds.`;
    const giveUp = () => request.abort(new SpeechProblem('timeout', message));
    const deadline = setTimeout(giveUp, this.deadlineMs);
    this.open.set(request, asker);
    try {
      // Those ahead in the queue have earlier deadlines, so the turn comes in time to give up.
      return await this.queue(() => work(signal));
    } catch (error) {
      throw signal.aborted ? signal.reason : error;
    } finally {
      clearTimeout(deadline);
      this.open.delete(request);
    }
  }

  close(): void {
    for (const request of this.open.keys()) {
      request.abort(new SpeechProblem('offline', 'The dashboard is stopping.'));
    }
  }

  private admit(asker: string): void {
    const waiting = [...this.open.values()].filter((each) => each === asker).length;
    if (waiting >= MAX_OPEN_SPEECH_REQUESTS) {
      throw new SpeechProblem('busy', `A game server has ${waiting} requests waiting already.`);
    }
    if (this.rate.take(asker, Date.now()) > 0) {
      throw new SpeechProblem('busy', `A game server asked over ${PER_MINUTE} times in a minute.`);
    }
  }
}
