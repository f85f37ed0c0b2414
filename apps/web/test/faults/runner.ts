import { fork } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { SHORT_LIVED_CODE } from '../../../../scripts/v8-flags.mjs';
import { bundleForNode } from '../../tools/bundle';
import type { Outcome } from './record';
import type { Sabotage } from './sabotage';

/** A worker is then replaced, so that memory stays flat whatever leaks. */
const SEEDS_PER_WORKER = 50;
const SCHEDULE_DEADLINE_MS = 120_000;
/** In memory where there is such a folder, since every commit waits for the disk. */
const SCRATCH = existsSync('/dev/shm') ? '/dev/shm' : tmpdir();

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));

export type Options = { workers?: number; broken?: Sabotage; isTraced?: boolean };
export type Batch = Options & { seeds: number[]; folder: string };
type Listener = (outcome: Outcome) => void;

/** Gives the seeds that it did not get to. One that kills or hangs its worker has failed. */
async function runBatch(program: string, batch: Batch, onOutcome: Listener): Promise<number[]> {
  const worker = fork(program, [JSON.stringify(batch)], { execArgv: SHORT_LIVED_CODE });
  const deadline = setTimeout(() => worker.kill('SIGKILL'), SCHEDULE_DEADLINE_MS);
  const left = [...batch.seeds];
  worker.on('message', (outcome: Outcome) => {
    deadline.refresh();
    left.shift();
    onOutcome(outcome);
  });
  const [code, signal] = await once(worker, 'close').finally(() => clearTimeout(deadline));
  if (signal === 'SIGINT') throw new Error('Interrupted');
  const seed = left.shift();
  if (seed !== undefined) {
    const problems = [`Its worker ended with ${signal ?? code}`];
    onOutcome({ seed, problems, counts: {}, fingerprint: '', processorMs: 0 });
  }
  return left;
}

/** Bundles the dashboard as it is now, so that a long run is not affected by later edits. */
export async function openRunner() {
  await mkdir(here('dist'), { recursive: true });
  const bundle = await mkdtemp(here('dist/run-'));
  await bundleForNode({ worker: here('worker.ts') }, bundle);

  async function run(seeds: number[], options: Options, onOutcome: Listener): Promise<void> {
    const { workers = 1 } = options;
    const queue = [...seeds];
    const size = Math.min(SEEDS_PER_WORKER, Math.ceil(seeds.length / workers));
    async function work() {
      while (queue.length > 0) {
        const next = queue.splice(0, size);
        const folder = await mkdtemp(join(SCRATCH, 'hotdrop-faults-'));
        try {
          const batch = { ...options, seeds: next, folder };
          queue.unshift(...(await runBatch(join(bundle, 'worker.mjs'), batch, onOutcome)));
        } finally {
          await rm(folder, { recursive: true, force: true });
        }
      }
    }
    await Promise.all(Array.from({ length: workers }, work));
  }

  return { run, close: () => rm(bundle, { recursive: true, force: true }) };
}
