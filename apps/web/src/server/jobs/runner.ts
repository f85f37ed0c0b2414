import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { assets } from '../assets';
import { UserError } from '../errors';
import type { Storage } from '../services';
import type { JobName, JobRequests, JobResults } from './jobs';
import type { Progress } from './progress';
import type { Order, Reply } from './worker';

const HEAP_MB = 2048;
/** With the wait for its turn. Less than a browser waits for an answer. */
export const JOB_DEADLINE_MS = 170_000;
const IDLE_MS = 60_000;

type Job = { id: string; name: JobName; progress: Progress; stop: AbortController };

const refusal = (message: string) => new UserError('refused', message);

/**
 * Runs jobs in turn in another process, so that none can stall the dashboard or use up its memory.
 * The process ends when it has been idle for a while.
 */
export class JobRunner {
  private readonly jobs = new Set<Job>();
  private line: Promise<unknown> = Promise.resolve();
  private worker: ChildProcess | undefined;
  private idleTimer: NodeJS.Timeout | undefined;

  constructor(private readonly storage: Storage) {}

  run<Name extends JobName>(
    id: string,
    name: Name,
    request: JobRequests[Name],
    deadlineMs = JOB_DEADLINE_MS,
  ) {
    const text = this.jobs.size > 0 ? 'Waiting for another import or export' : 'Starting';
    const job: Job = { id, name, progress: { text }, stop: new AbortController() };
    const late = `This was stopped after ${deadlineMs / 1000} seconds. Try it in smaller parts.`;
    const deadline = setTimeout(() => job.stop.abort(refusal(late)), deadlineMs);
    this.jobs.add(job);
    clearTimeout(this.idleTimer);

    const result = this.line
      .then(() => this.perform(job, { storage: this.storage, name, request }))
      .finally(() => {
        clearTimeout(deadline);
        this.jobs.delete(job);
        if (this.jobs.size > 0) return;
        this.idleTimer = setTimeout(() => this.endWorker(), IDLE_MS).unref();
      });
    this.line = result.catch(() => {});
    return result;
  }

  progressOf(id: string): Progress | null {
    return [...this.jobs].findLast((job) => job.id === id)?.progress ?? null;
  }

  cancel(id: string, name: JobName): void {
    for (const job of this.jobs) {
      if (job.id === id && job.name === name) job.stop.abort(refusal('This was cancelled.'));
    }
  }

  async close(): Promise<void> {
    for (const { stop } of this.jobs) stop.abort(refusal('Hotdrop is shutting down.'));
    await this.line;
    clearTimeout(this.idleTimer);
    await this.endWorker();
  }

  private async perform<Name extends JobName>(job: Job, order: Order<Name>) {
    const { signal } = job.stop;
    signal.throwIfAborted();
    const worker = this.startWorker();
    const end = () => worker.kill('SIGKILL');
    try {
      return await new Promise<JobResults[Name]>((resolve, reject) => {
        const crash = `This needed more memory than the ${HEAP_MB} MB that it may use, or crashed.`;
        signal.addEventListener('abort', end);
        worker.once('close', () => reject(signal.reason ?? refusal(crash)));
        worker.on('message', (reply: Reply<Name>) => {
          if ('progress' in reply) job.progress = reply.progress;
          else if ('result' in reply) resolve(reply.result);
          else if ('fault' in reply) reject(new Error(reply.fault));
          else
            reject(new UserError(reply.refusal.kind, reply.refusal.message, reply.refusal.details));
        });
        worker.send(order, (error) => error && reject(error));
      });
    } finally {
      signal.removeEventListener('abort', end);
      worker.removeAllListeners('message').removeAllListeners('close');
    }
  }

  private startWorker(): ChildProcess {
    if (this.worker?.connected && !this.worker.killed) return this.worker;
    const execArgv = [`--max-old-space-size=${HEAP_MB}`];
    const worker = fork(assets.worker, {
      execArgv,
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
    });
    // A failure to start also fails the order that is sent to it.
    worker.on('error', () => {});
    // It ignores signals, and a busy one would not notice that the dashboard had gone.
    const end = () => worker.kill('SIGKILL');
    process.once('exit', end);
    worker.once('exit', () => process.off('exit', end));
    this.worker = worker;
    return worker;
  }

  private async endWorker(): Promise<void> {
    const { worker } = this;
    this.worker = undefined;
    if (worker?.kill('SIGKILL')) await once(worker, 'exit');
  }
}
