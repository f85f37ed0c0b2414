import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** Faults to put into a copy of the built agent, to show that the checks can fail. */
export const SABOTAGES = {
  /** It forgets that it has run a command. */
  commands: [/const (earlier\d*) = operations\.outcomeOf\(\w+\);/, 'const $1 = undefined;'],
  /** Each sending of a journal entry looks new to the dashboard. */
  ledger: [/entries\.push\(\{ run: \w+\.run,/, 'entries.push({ run: randomId(),'],
  /** It takes only some of a release at once, and the rest a little later. */
  releases: [
    /this\.switchTo\(\[\.\.\.(own\d*)\.changed,/,
    'setTimeout(() => this.switchTo($1.changed), 100); this.switchTo([...$1.changed.slice(1),',
  ],
} as const;

export type Sabotage = keyof typeof SABOTAGES;

export function sabotage(agentCopy: string, name: Sabotage): void {
  const file = join(agentCopy, 'server.js');
  const source = readFileSync(file, 'utf8');
  const [pattern, replacement] = SABOTAGES[name];
  if (!pattern.test(source)) throw new Error(`The built agent no longer contains ${pattern}`);
  writeFileSync(file, source.replace(pattern, replacement));
}
