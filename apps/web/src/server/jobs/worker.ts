import { STOP_SIGNALS } from '../cli/ending';
import { type ErrorDetails, UserError, type UserErrorKind } from '../errors';
import { describeError } from '../log';
import { type Storage, withServices } from '../services';
import { JOBS, type JobName, type JobRequests, type JobResults } from './jobs';
import { type Progress, throttled } from './progress';

// The process that runs jobs, one at a time, with a connection of its own to the database.

const PROGRESS_INTERVAL_MS = 100;

export type Order<Name extends JobName = JobName> = {
  storage: Storage;
  name: Name;
  request: JobRequests[Name];
};

export type Reply<Name extends JobName = JobName> =
  | { progress: Progress }
  | { result: JobResults[Name] }
  | { refusal: { kind: UserErrorKind; message: string; details: ErrorDetails } }
  | { fault: string };

const reply = (message: Reply) => process.send?.(message);

async function run<Name extends JobName>({ storage, name, request }: Order<Name>): Promise<Reply> {
  const onProgress = throttled(PROGRESS_INTERVAL_MS, (progress) => reply({ progress }));
  try {
    const result = await withServices(storage, (services) =>
      JOBS[name]({ services, onProgress }, request),
    );
    return { result };
  } catch (error) {
    if (!(error instanceof UserError)) return { fault: describeError(error) };
    return { refusal: { kind: error.kind, message: error.message, details: error.details } };
  }
}

process.on('message', async (order: Order) => reply(await run(order)));
// Ctrl+C and systemd signal this process too. It is for the dashboard to say when a job ends.
for (const signal of STOP_SIGNALS) process.on(signal, () => {});
process.on('disconnect', () => process.exit());
