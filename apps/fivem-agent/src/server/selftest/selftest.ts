import type { Agent } from '../agent';
import type { DashboardLink } from '../link/dashboard-link';
import { log, messageOf } from '../runtime/log';
import { isTask, spawn, type Task } from '../runtime/task';
import { AdminGame } from './admin-game';
import { frameworkCheck, inventoryCheck, setupCheck } from './bridge-checks';
import { type Check, failed, type Outcome } from './check';
import { gameChecks } from './game-checks';
import { documentStoreCheck, folderCheck, kvpCheck, luaCheck, oneSyncCheck } from './host-checks';
import { linkCheck } from './link-check';
import { type Result, reportLines, tally } from './report';
import { hideSecrets } from './secrets';

const DEADLINE = { convar: 'hotdrop_selftest_seconds', usual: 10, longest: 60 };

function deadlineMs(): number {
  const seconds = Number(GetConvar(DEADLINE.convar, ''));
  return 1000 * (seconds > 0 ? Math.min(seconds, DEADLINE.longest) : DEADLINE.usual);
}

/** `hotdrop selftest`: tries on a real server what the simulator can only assume. */
export class Selftest {
  private isRunning = false;
  private readonly game: AdminGame;
  private readonly checks: Check[];

  constructor(
    private readonly agent: Agent,
    link: DashboardLink,
  ) {
    this.game = new AdminGame(agent.clients);
    this.checks = [
      linkCheck(link, (text) => hideSecrets(agent.framework, text)),
      kvpCheck,
      folderCheck,
      oneSyncCheck,
      luaCheck,
      documentStoreCheck(agent.documents),
      frameworkCheck(agent),
      inventoryCheck(agent),
      setupCheck(agent),
      ...gameChecks(this.game),
    ];
  }

  /** `caller` is 0 for the console. Gives what to tell them now. */
  start(caller: number): string {
    if (this.isRunning) return 'A selftest is already running.';
    this.isRunning = true;
    this.game.choose(caller);
    const { mainThread } = this.agent;
    mainThread.run(() => spawn(mainThread, 'The selftest', this.run()));
    return "Running the selftest. Its report goes to the server's console.";
  }

  private *run(): Task<void> {
    try {
      const results: Result[] = [];
      for (const check of this.checks) {
        results.push({ name: check.name, ...(yield* this.attempt(check)) });
      }
      // All at once, so that no other line gets into what the owner copies.
      for (const line of reportLines(this.agent.bridges, results)) log.info(line);
      this.game.notify(`Hotdrop's selftest: ${tally(results)}.`);
    } finally {
      this.isRunning = false;
    }
  }

  private *attempt(check: Check): Task<Outcome> {
    try {
      const outcome = check.run(deadlineMs());
      return isTask(outcome) ? yield* outcome : outcome;
    } catch (error) {
      return failed(hideSecrets(this.agent.framework, messageOf(error)), check.advice);
    }
  }
}
