import { createServer, type RequestListener, type Server } from 'node:http';
import { AgentHub } from './agents/hub';
import type { App } from './app';
import { createAuth } from './auth/better-auth';
import { Sessions } from './auth/sessions';
import { OwnerSetup } from './auth/setup';
import { Backups } from './backups/backups';
import { resumeIfBackup } from './backups/resuming';
import { startChores } from './chores/chore';
import { CHORES } from './chores/chores';
import { CLUSTER_CHORES } from './cluster/chores';
import { Cluster } from './cluster/cluster';
import { shareChanges } from './cluster/signals';
import type { Config } from './config';
import { HealthChecker } from './health/checker';
import { createRequestHandler } from './http/handler';
import { securityHeaders } from './http/headers';
import { staticPages } from './http/pages';
import { Transfers } from './jobs/transfers';
import type { Log } from './log';
import { openMetrics } from './monitoring/opening';
import { servePlay } from './sandbox/play/socket';
import { Sandbox } from './sandbox/sandbox';
import { openServices } from './services';
import { serveBrowsers } from './sockets/browsers';
import { createSocketServer } from './sockets/socket-server';
import { SpeechServices } from './speech/speech';
import { listen } from './startup/listen';

export type Dashboard = App & {
  /** Where this machine reaches the dashboard. */
  url: string;
  http: Server;
  close(): Promise<void>;
};

export async function startDashboard(
  config: Config,
  log: Log,
  pages: RequestListener = staticPages(),
): Promise<Dashboard> {
  const services = await openServices(config);
  services.metrics = await openMetrics(config);
  const auth = await createAuth(services, config, log);
  const speech = await SpeechServices.open(services, log);
  const cluster = await Cluster.open(config.databaseUrl, log).catch(async (error) => {
    await services.db.close();
    throw error;
  });
  shareChanges(cluster, services.changes);
  const setup = await OwnerSetup.open(services, cluster);

  // Listening comes first: a second start must fail before it touches the first one's state.
  const http = createServer();
  const url = await listen(http, config).catch(async (error) => {
    await cluster.close();
    await services.db.close();
    throw error;
  });
  // Among several processes, a chore does this for the servers that none of them holds.
  if (!cluster.isShared) await services.db.characters.markAllOffline();
  await resumeIfBackup(services);
  const transfers = new Transfers(config, cluster, url);
  await transfers.clear();

  const sessions = new Sessions(auth, services);
  const agents = new AgentHub(services, cluster, speech, config, log);
  const sandbox = new Sandbox(
    { ...services, agents },
    { dataDir: config.dataDir, url, log, cluster },
  );
  const backups = new Backups(services, config);
  const health = new HealthChecker(services, config, cluster, log);
  const app: App = {
    ...services,
    config,
    log,
    cluster,
    auth,
    sessions,
    setup,
    agents,
    sandbox,
    transfers,
    backups,
    health,
    speech,
  };

  http.on('request', createRequestHandler(app, pages));
  const io = createSocketServer(http, config);
  http.prependListener('request', securityHeaders(config));
  services.metrics?.watch(http, io);
  agents.attach(io);
  const stopServingBrowsers = serveBrowsers(io, app);
  const stopServingPlay = servePlay(io, app);
  const stopChores = startChores(app, cluster.isShared ? [...CHORES, ...CLUSTER_CHORES] : CHORES);
  await sandbox.resume();

  async function close() {
    await stopChores();
    stopServingBrowsers();
    stopServingPlay();
    await sandbox.close();
    await transfers.clear();
    await health.close();
    await backups.close();
    speech.close();
    const closing = io.close();
    http.closeAllConnections();
    await closing;
    await agents.close();
    await cluster.close();
    await services.db.close();
  }

  return { ...app, url, http, close };
}
