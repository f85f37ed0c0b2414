import { appendFileSync, existsSync, readFileSync, truncateSync } from 'node:fs';
import { Command, InvalidArgumentError, Option } from 'commander';
import type { Outcome } from './record';
import { openRunner } from './runner';
import { SABOTAGES } from './sabotage';
import { describeStep, scheduleFor } from './schedule';
import { Summary } from './summary';

const MAX_SEEDS = 1_000_000;
const PROGRESS_EVERY = 100;

function seedRange(text: string): number[] {
  const [, first, last = first] = /^(\d{1,9})(?:-(\d{1,9}))?$/.exec(text) ?? [];
  const length = Number(last) - Number(first) + 1;
  if (length >= 1 && length <= MAX_SEEDS)
    return Array.from({ length }, (_, n) => Number(first) + n);
  throw new InvalidArgumentError('Use a seed, or a range of up to a million, such as 1-500.');
}

function workerCount(text: string): number {
  if (/^[1-9]\d?$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Use a whole number from 1 to 99.');
}

/** Takes away a last line that an interruption left unfinished. */
function earlierOutcomes(file: string | undefined): Outcome[] {
  if (!file || !existsSync(file)) return [];
  const lines = readFileSync(file, 'utf8').split(/(?<=\n)/);
  if (!lines[0].startsWith('{"seed":') && lines[0]) program.error(`${file} holds no results.`);
  const whole = lines.filter((line) => line.endsWith('\n'));
  truncateSync(file, Buffer.byteLength(whole.join('')));
  return whole.map((line) => JSON.parse(line));
}

const program = new Command('npm run faults --')
  .argument('<seeds>', 'a range such as 1-500, or one seed, whose schedule is printed', seedRange)
  .option('--workers <count>', 'how many processes run schedules', workerCount, 1)
  .option(
    '--results <file>',
    'adds each result to this file, and skips the seeds that passed in it',
  )
  .option('--trace', 'prints every step, message, fault and console line as it happens')
  .addOption(
    new Option('--break <what>', 'damages a copy of the agent, to show that the checks can fail')
      .choices(Object.keys(SABOTAGES))
      .conflicts('results'),
  )
  .parse();
const [seeds] = program.processedArgs;
const { workers, results, trace: isTraced, break: broken } = program.opts();

const summary = new Summary();
const due = new Set<number>(seeds);
for (const outcome of earlierOutcomes(results)) {
  if (outcome.problems.length === 0 && due.delete(outcome.seed)) summary.add(outcome);
}

if (seeds.length === 1) {
  const { servers, steps } = scheduleFor(seeds[0]);
  console.log([`Seed ${seeds[0]}, ${servers} servers`, ...steps.map(describeStep)].join('\n  '));
}

const runner = await openRunner();
await runner
  .run([...due], { workers, broken, isTraced }, (outcome) => {
    const { seed, problems, fingerprint } = outcome;
    if (results) appendFileSync(results, `${JSON.stringify(outcome)}\n`);
    summary.add(outcome);
    if (problems.length > 0) console.log([`Seed ${seed} failed`, ...problems].join('\n  '));
    if (seeds.length === 1) console.log(`Fingerprint: ${fingerprint}`);
    if (summary.schedules % PROGRESS_EVERY === 0) console.log(`${summary.schedules} done`);
  })
  .finally(runner.close);

console.log(summary.describe());
process.exitCode = summary.failed.length > 0 ? 1 : 0;
