import type { RequestListener } from 'node:http';
import { databaseName } from '@hotdrop/db';
import { type Config, loadConfig } from '../config';
import { type Dashboard, startDashboard } from '../dashboard';
import { trackRequests } from '../http/draining';
import { createLog, type Log } from '../log';
import { logAuditedEvents } from '../monitoring/audited-events';
import { checkBeforeStart } from '../startup/checks';
import { exitOnUncaughtError, stopOnSignal } from './ending';

const REQUEST_DEADLINE_MS = 5000;

function greet({ config, setup, url, log }: Dashboard): void {
  const isJson = config.log?.format === 'json';
  if (isJson) log.info('Started.', { url });
  // A program reads JSON lines, and the one-time code does not belong in what it stores.
  const print = isJson ? console.error : console.log;
  print(`\nHotdrop is running at ${config.publicUrl ?? url}`);
  const database = config.databaseUrl ? `${databaseName(config.databaseUrl)} and ` : '';
  print(`Its data is in ${database}${config.dataDir}\n`);
  if (setup.code) print(`Open it and create the owner with this one-time code: ${setup.code}\n`);
}

/** Gives a function that shuts it down. */
async function start(config: Config, log: Log, pages?: RequestListener) {
  const dashboard = await startDashboard(config, log, pages);
  const finishRequests = trackRequests(dashboard.http);
  const stopLoggingEvents = await logAuditedEvents(dashboard);
  greet(dashboard);

  return async () => {
    // Agents stay until then, since a request may be waiting for one.
    const requests = await finishRequests(REQUEST_DEADLINE_MS);
    if (requests > 0) log.warn(`Requests that were cut off: ${requests}.`, { requests });
    dashboard.agents.dismissOwn('The dashboard is shutting down.');
    await stopLoggingEvents();
    await dashboard.close();
  };
}

export async function startCommand(pages?: RequestListener): Promise<void> {
  const config = loadConfig();
  checkBeforeStart(config);
  const log = createLog(console.log, config.log);
  exitOnUncaughtError(log);
  const starting = start(config, log, pages);
  stopOnSignal(log, () => starting.then((shutDown) => shutDown()));
  await starting;
}
