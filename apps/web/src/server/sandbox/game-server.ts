import { join } from 'node:path';
import type { ServerOptions, SimulatedServer } from '@hotdrop/sim';
import { assets } from '../assets';
import { serverConfigLines } from '../servers/download';
import { copyFolder } from './copy-folder';

type Installation = { folder: string; url: string; token: string };

/** A simulated server that runs the built agent, set up with the lines that an owner would paste. */
export async function startGameServer(
  { folder, url, token }: Installation,
  options: ServerOptions,
): Promise<SimulatedServer> {
  // A copy, because the agent writes its image cache into its own folder.
  const agentFolder = join(folder, 'resources', 'hotdrop');
  copyFolder(assets.agent, agentFolder);

  const { SimulatedServer } = await import('@hotdrop/sim');
  const config = [options.config ?? '', serverConfigLines(url, token)].join('\n');
  const game = await SimulatedServer.create({ ...options, config });
  try {
    game.addResource(agentFolder);
    await game.until(() => game.resourceState('hotdrop') === 'started', 'the agent to start');
    return game;
  } catch (error) {
    await game.close();
    throw error;
  }
}

export function sandboxCharacterId(playerNumber: number): string {
  return `char${playerNumber}`;
}

/** Players stand in a row in Legion Square. */
export function joinPlayer(game: SimulatedServer, playerNumber: number) {
  return game.connectPlayer({
    name: `Player ${playerNumber}`,
    identifiers: [`license:${sandboxCharacterId(playerNumber)}`],
    position: { x: 195 + (playerNumber % 20), y: -934, z: 30.7 },
  });
}
