import type { Log } from '../log';

/** On Windows, SIGBREAK is Ctrl+Break, and SIGHUP comes when the console's window is closed. */
export const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGBREAK'] as const;

/** Docker kills a container after ten seconds. */
const STOP_DEADLINE_MS = 9000;
/** Under `npm start` one Ctrl+C arrives twice: from the terminal, and passed on by npm. */
const ECHO_MS = 250;

/** Nothing is closed first, since the state is unknown. What was committed is on disk already. */
export function exitOnUncaughtError(log: Log): void {
  process.on('uncaughtException', (error) => {
    log.error('Hotdrop has to stop after an unexpected error', error);
    process.exit(1);
  });
}

export function stopOnSignal(log: Log, stop: () => Promise<void>): void {
  let firstAt: number | undefined;

  function giveUp(why: string) {
    log.warn(`Stopping at once: ${why}.`);
    process.exit(1);
  }

  async function onSignal(signal: string) {
    if (firstAt !== undefined) {
      if (performance.now() - firstAt > ECHO_MS) giveUp('a second signal came');
      return;
    }
    firstAt = performance.now();
    log.info(`Stopping (${signal}). A second signal stops Hotdrop at once.`, { signal });
    setTimeout(giveUp, STOP_DEADLINE_MS, `${STOP_DEADLINE_MS / 1000} seconds have passed`);
    await stop();
    log.info('Stopped.');
    process.exit(0);
  }

  for (const signal of STOP_SIGNALS) process.on(signal, onSignal);
}
