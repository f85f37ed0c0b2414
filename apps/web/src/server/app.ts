import type { AgentHub } from './agents/hub';
import type { Auth } from './auth/better-auth';
import type { Sessions } from './auth/sessions';
import type { OwnerSetup } from './auth/setup';
import type { Backups } from './backups/backups';
import type { Cluster } from './cluster/cluster';
import type { Config } from './config';
import type { HealthChecker } from './health/checker';
import type { Transfers } from './jobs/transfers';
import type { Log } from './log';
import type { Sandbox } from './sandbox/sandbox';
import type { Services } from './services';
import type { SpeechServices } from './speech/speech';

/** The parts of a running dashboard. */
export type App = Services & {
  config: Config;
  log: Log;
  cluster: Cluster;
  auth: Auth;
  sessions: Sessions;
  setup: OwnerSetup;
  agents: AgentHub;
  sandbox: Sandbox;
  transfers: Transfers;
  backups: Backups;
  health: HealthChecker;
  speech: SpeechServices;
};
