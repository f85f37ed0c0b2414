import { fileURLToPath } from 'node:url';
import type { SimulatedServer } from '@hotdrop/sim';

const pathOf = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));

export type ExampleOptions = {
  /** Added to `hotdrop_provide`. Their stubs are started. */
  provide?: string[];
};

export type Example = {
  game: SimulatedServer;
  /** What its client and server scripts have printed, oldest first. */
  printed(): string[];
  stop(): Promise<void>;
};

const provided = new WeakMap<SimulatedServer, string[]>();

/** Installs a resource of `examples` as an owner would, on a server that runs the agent. */
export async function installExample(
  game: SimulatedServer,
  name: string,
  { provide = [] }: ExampleOptions = {},
): Promise<Example> {
  if (provide.length > 0) {
    const names = [...(provided.get(game) ?? []), ...provide];
    provided.set(game, names);
    game.executeCommand(`setr hotdrop_provide "${names}"`);
  }
  for (const stub of provide) {
    game.addResource(pathOf(`../../../fivem-agent/dist/hotdrop/stubs/${stub}`));
    await game.startResource(stub);
  }
  game.addResource(pathOf(`../../../../examples/${name}`));
  await game.startResource(name);
  return {
    game,
    printed: () => game.console.filter(({ resource }) => resource === name).map(({ text }) => text),
    stop: () => game.stopResource(name),
  };
}
