import { join } from 'node:path';
import type { SimulatedClient, SimulatedServer } from '@hotdrop/sim';
import { type Installation, newGameServer, unzipAgent } from './game';

export type PlatformName = 'qbcore' | 'qbox';

/** `granted` is whether server.cfg has the permissions that the server's page asks for. */
export type PlatformOptions = { platform: PlatformName; granted?: boolean };

type Held = { name: string; count: number; label: string };

/** The part of the integration tests' platforms that browser tests use. They have no types. */
type Platform = {
  config: string;
  inventory: string;
  folderOf(resource: string): string;
  attach(game: SimulatedServer): void;
  start(): Promise<void>;
  seed(id: string, character: { firstName: string; lastName: string; items?: object[] }): void;
  connect(id: string): Promise<SimulatedClient>;
  login(client: SimulatedClient, id: string): Promise<void>;
  logout(client: SimulatedClient): Promise<void>;
  held(client: SimulatedClient): Promise<Held[]>;
  definition(item: string): Promise<Record<string, unknown> | undefined>;
};

type Platforms = { createPlatform(name: PlatformName, folder: string): Promise<Platform> };
type Steps = { GRANTS: string; installCompanion(agent: string, ox: string): Promise<void> };

export type BridgedServer = Awaited<ReturnType<typeof installOnPlatform>>;

export function load<Module>(path: string): Promise<Module> {
  return import(new URL(`../../apps/web/test/${path}`, import.meta.url).href);
}

/** Installs the download beside a framework and its inventory, with ox's companion. */
export async function installOnPlatform(
  resources: string,
  { zip, config }: Installation,
  { platform: name, granted = true }: PlatformOptions,
) {
  const { createPlatform } = await load<Platforms>('platforms/index.ts');
  const { GRANTS, installCompanion } = await load<Steps>('bridges/installation.ts');
  const platform = await createPlatform(name, resources);
  const agent = join(resources, 'hotdrop');
  await unzipAgent(resources, zip);
  if (platform.inventory === 'ox_inventory') {
    await installCompanion(agent, platform.folderOf('ox_inventory'));
  }

  const game = await newGameServer([platform.config, granted ? GRANTS : '', config].join('\n'));
  platform.attach(game);
  game.addResource(agent);
  await platform.start();

  /** Loads a character called "Player <lastName>". */
  async function play(lastName: string, items: object[] = []): Promise<SimulatedClient> {
    const id = lastName.toLowerCase();
    platform.seed(id, { firstName: 'Player', lastName, items });
    const client = await platform.connect(id);
    await platform.login(client, id);
    return client;
  }
  return { game, platform, play };
}
