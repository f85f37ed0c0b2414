import type { PlayState } from '@hotdrop/core/protocol';
import type { SimulatedClient, SimulatedServer } from '@hotdrop/sim';

export const AGENT = 'hotdrop';

const FATAL_HEALTH = 100;
const OPAQUE = 255;

/** What can change in any frame. */
export function readMotion(client: SimulatedClient) {
  const { position, heading, nuiFocus } = client;
  return {
    player: { position, heading },
    focus: {
      keyboard: nuiFocus?.keyboard ?? false,
      cursor: nuiFocus?.cursor ?? false,
      keepsInput: client.nuiKeepsInput,
    },
  } satisfies Partial<PlayState>;
}

export function readSurroundings(client: SimulatedClient) {
  const { animation, scenario } = client.ped;
  return {
    peds: client.peds.map(({ position, heading, scenario, animation }) => ({
      position,
      heading,
      activity: animation?.name ?? scenario,
    })),
    objects: client.objects
      .filter(({ attachedTo }) => attachedTo === undefined)
      .map(({ position, collides, alpha }) => ({
        position,
        isSolid: collides,
        isGhost: alpha < OPAQUE,
      })),
    markers: client.markers.map(({ position, scale, colour: { r, g, b } }) => ({
      position,
      size: scale.x,
      colour: `rgb(${r} ${g} ${b})`,
    })),
    blips: client.blips.map(({ position, label }) => ({ position, label })),
    helpText: client.helpText ?? null,
    animation: animation ? `${animation.dictionary} ${animation.name}` : (scenario ?? null),
    keys: Object.entries(client.keyMappings).map(([command, key]) => ({
      command,
      key: key.toUpperCase(),
      isHeld: command.startsWith('+'),
    })),
  } satisfies Partial<PlayState>;
}

export function readCharacter(game: SimulatedServer, client: SimulatedClient) {
  const need = (name: string, usual: number) =>
    Math.round(Number(game.state(`player:${client.id}`, name) ?? usual));
  return {
    vitals: {
      health: Math.max(0, client.health - FATAL_HEALTH),
      armour: client.armour,
      hunger: need('hunger', 100),
      thirst: need('thirst', 100),
      stress: need('stress', 0),
    },
    profile: game.callExport<PlayState['profile']>(AGENT, 'GetCharacter', client.id),
    pockets: game.callExport<PlayState['pockets']>(AGENT, 'GetPlayerItems', client.id) || [],
  } satisfies Partial<PlayState>;
}
