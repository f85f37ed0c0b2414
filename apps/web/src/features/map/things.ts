import { type Bounds, SpatialIndex } from '@hotdrop/core/world';
import type { Outputs } from '../api/client';
import { extentOf, type Geometry } from './geometry';
import { packThingId } from './map-href';
import type { LivePlayer } from './use-whereabouts';

export type Placement = Outputs['map']['placements'][number];
export type PlacedKind = Placement['kind'];
export type StoredLocation = Outputs['map']['gangLocations'][number];
export type StoredPack = Outputs['map']['packs'][number];

export const LAYERS = ['npc', 'point', 'zone', 'gang', 'pack', 'player'] as const;
export type Layer = (typeof LAYERS)[number];

export const LAYER_NAMES: Record<Layer, { singular: string; plural: string }> = {
  npc: { singular: 'NPC', plural: 'NPCs' },
  point: { singular: 'Point', plural: 'Points' },
  zone: { singular: 'Zone', plural: 'Zones' },
  gang: { singular: 'Gang location', plural: 'Gang locations' },
  pack: { singular: 'Placed pack', plural: 'Placed packs' },
  player: { singular: 'Player', plural: 'Players' },
};

type Drawn = { id: string; title: string; detail: string; geometry: Geometry };

export type PlacedThing = Drawn & Placement;

/** Anything on the map that can be found and selected. */
export type Thing =
  | PlacedThing
  | (Drawn & { kind: 'gang' } & StoredLocation)
  | (Drawn & { kind: 'pack' } & StoredPack)
  | (Drawn & { kind: 'player'; player: LivePlayer });

export const idOf = ({ kind, key }: { kind: string; key: string }) => `${kind}:${key}`;

export function isPlaced(thing: Thing): thing is PlacedThing {
  return 'key' in thing;
}

export function fromPlacement(placement: Placement): PlacedThing {
  return { ...placement, id: idOf(placement), detail: placement.key };
}

export function fromLocation(stored: StoredLocation): Thing {
  const { id, gang, type, position, heading } = stored.location;
  return {
    ...stored,
    kind: 'gang',
    id: `gang:${stored.serverId}:${id}`,
    title: `${gang}: ${type}`,
    detail: stored.serverName,
    geometry: { position, heading },
  };
}

export function fromPack(stored: StoredPack): Thing {
  const { id, item, placedBy, position } = stored.pack;
  return {
    ...stored,
    kind: 'pack',
    id: packThingId(stored.serverId, id),
    title: stored.label,
    detail: `${item} ${placedBy} ${stored.serverName}`,
    geometry: { position },
  };
}

export function fromPlayer(player: LivePlayer): Thing {
  const { serverId, serverName, characterId, name, position, heading } = player;
  return {
    kind: 'player',
    id: `player:${serverId}:${characterId}`,
    title: name,
    detail: serverName,
    geometry: { position, heading },
    player,
  };
}

/** A draft is in view also when only its ghost is. */
function reachOf(thing: Thing): Bounds {
  const own = extentOf(thing.geometry);
  if (!isPlaced(thing) || !thing.live) return own;
  const ghost = extentOf(thing.live);
  return {
    minX: Math.min(own.minX, ghost.minX),
    minY: Math.min(own.minY, ghost.minY),
    maxX: Math.max(own.maxX, ghost.maxX),
    maxY: Math.max(own.maxY, ghost.maxY),
  };
}

export function indexThings(things: Thing[]): SpatialIndex<Thing> {
  const index = new SpatialIndex<Thing>();
  for (const thing of things) index.set(thing.id, reachOf(thing), thing);
  return index;
}
