import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { ConsoleLine, SimulatedServer } from '@hotdrop/sim';
import { CLI_ACTOR } from '../auth/actor';
import { type Dashboard, startDashboard } from '../dashboard';
import type { Batch } from '../imports/batch';
import { applyImport } from '../imports/planning';
import { createLog } from '../log';
import { addServer, listServers } from '../servers/servers';
import { joinPlayer, startGameServer } from './game-server';
import { resourcesFor } from './script-resource';

export const SCRIPT_DEADLINE_MS = 50_000;

export type ScriptRun = {
  script: string;
  imports: Batch;
  players: number;
  print(line: string): void;
  deadlineMs?: number;
};

export type RunEnding = { ok: true } | { ok: false; reason: string };

function format({ side, player, text }: ConsoleLine): string {
  return side === 'client' ? `[client ${player}] ${text}` : text;
}

async function waitUntilLive(dashboard: Dashboard, game: SimulatedServer): Promise<void> {
  let isLive = false;
  async function check() {
    const { servers } = await listServers(dashboard);
    isLive ||= servers.every(({ state }) => state === 'live');
  }
  const stopListening = dashboard.changes.listen(() => void check());
  await check();
  await game.until(() => isLive, 'the agent to apply the release', 30_000).finally(stopListening);
}

async function loadPlayers(game: SimulatedServer, { players, imports }: ScriptRun): Promise<void> {
  const clients = await Promise.all(
    Array.from({ length: players }, (_, index) => joinPlayer(game, index + 1)),
  );
  // A client switches to all of its content at once, so any one item tells that it has arrived.
  const item = imports.documents.find(({ kind }) => kind === 'item');
  for (const client of item ? clients : []) {
    const hasContent = () => client.callExport('hotdrop', 'GetItemDefinition', item?.key);
    await game.until(hasContent, `${client.name} to get the content`, SCRIPT_DEADLINE_MS);
  }
}

async function play(dashboard: Dashboard, run: ScriptRun, scratch: string): Promise<RunEnding> {
  const { deadlineMs = SCRIPT_DEADLINE_MS } = run;
  const resources = await resourcesFor(run.script, scratch);
  await applyImport(dashboard, CLI_ACTOR, run.imports, { publish: true });
  const settings = { name: 'Sandbox', mode: 'live', simulated: true } as const;
  const { token } = await addServer(dashboard, CLI_ACTOR, settings);

  let end: (ending: RunEnding) => void = () => {};
  const ending = new Promise<RunEnding>((resolve) => {
    end = resolve;
  });
  const game = await startGameServer(
    { folder: scratch, url: dashboard.url, token },
    {
      config: resources.map(({ name }) => `add_ace resource.${name} command allow`).join('\n'),
      scriptDeadlineMs: deadlineMs,
      onConsole: (line) => run.print(format(line)),
      onScriptError: ({ resource: name }) =>
        end({ ok: false, reason: `A script in ${name} failed.` }),
      onQuit: () => end({ ok: true }),
    },
  );
  const reason = `The script did not call ExecuteCommand('quit') in ${deadlineMs / 1000} seconds.`;
  const deadline = setTimeout(() => end({ ok: false, reason }), deadlineMs);
  try {
    await waitUntilLive(dashboard, game);
    await loadPlayers(game, run);
    for (const { name, folder } of resources) {
      game.addResource(folder, name);
      await game.startResource(name);
    }
    return await ending;
  } finally {
    clearTimeout(deadline);
    await game.close();
  }
}

/** Runs a script beside the agent, on a dashboard and a game server that are thrown away after. */
export async function runScript(run: ScriptRun): Promise<RunEnding> {
  const dataDir = await mkdtemp(join(tmpdir(), 'hotdrop-sandbox-'));
  const log = { ...createLog(console.error), info: () => {} };
  let dashboard: Dashboard | undefined;
  try {
    dashboard = await startDashboard(
      { dataDir, host: '127.0.0.1', port: 0, trustedProxies: 0 },
      log,
    );
    return await play(dashboard, run, dataDir);
  } finally {
    await dashboard?.close();
    await rm(dataDir, { recursive: true, force: true, maxRetries: 5 });
  }
}
