import { createHash } from 'node:crypto';
import type { Clock } from './clock';

export type Outcome = {
  seed: number;
  problems: string[];
  /** How often each fault really struck, and how much work really got done. */
  counts: Record<string, number>;
  /** Of every step, message and fault, with its time. Equal for two runs that went alike. */
  fingerprint: string;
  processorMs: number;
};

/** What happened during one schedule. */
export class RunRecord {
  readonly problems = new Set<string>();
  readonly counts: Record<string, number> = {};
  private readonly hash = createHash('sha256');

  constructor(
    readonly clock: Clock,
    private readonly print?: (line: string) => void,
  ) {}

  /** For a console's line, which may name a port or a folder and so differ between runs. */
  remark(text: string): void {
    this.print?.(`${(this.clock.elapsedMs / 1000).toFixed(3).padStart(8)}  ${text}`);
  }

  note(text: string): void {
    this.clock.stir();
    this.hash.update(`${this.clock.elapsedMs} ${text}\n`);
    this.remark(text);
  }

  count(what: string, times = 1): void {
    this.counts[what] = (this.counts[what] ?? 0) + times;
  }

  fault(what: string, where: string): void {
    this.count(`Fault: ${what}`);
    this.note(`${where}: FAULT, ${what}`);
  }

  problem(text: string): void {
    this.problems.add(text);
    this.remark(`PROBLEM: ${text}`);
  }

  get fingerprint(): string {
    return this.hash.copy().digest('hex').slice(0, 12);
  }
}
