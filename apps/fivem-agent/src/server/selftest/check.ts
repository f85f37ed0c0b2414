import type { Task } from '../runtime/task';

export type Outcome =
  { status: 'PASS' | 'SKIP'; detail: string } | { status: 'FAIL'; detail: string; advice: string };

export type Check = {
  name: string;
  /** What to do if it throws. */
  advice: string;
  /** Whatever it waits for gets `deadlineMs`. */
  run(deadlineMs: number): Outcome | Task<Outcome>;
};

export const REPORT_IT = 'Send this report to the developers of Hotdrop.';

export const passed = (detail: string): Outcome => ({ status: 'PASS', detail });

export const skipped = (detail: string): Outcome => ({ status: 'SKIP', detail });

export const failed = (detail: string, advice: string): Outcome => ({
  status: 'FAIL',
  detail,
  advice,
});
