import type { Bounds } from '@hotdrop/core/world';
import { useQuery } from '@tanstack/react-query';
import { useMemo } from 'react';
import { trpc } from '../api/client';
import { useForbidden } from '../session/member';
import type { Geometry } from './geometry';
import {
  fromLocation,
  fromPack,
  fromPlacement,
  fromPlayer,
  indexThings,
  type Layer,
  type Thing,
} from './things';
import { useWhereabouts } from './use-whereabouts';

type Filter = {
  hidden: Layer[];
  /** The one server whose gang locations, packs and players are shown. */
  server: string | null;
  /** Moves that are still being saved, by id. */
  unsaved: ReadonlyMap<string, Geometry>;
};

export type Things = ReturnType<typeof useThings>;

function ofServer<Row extends { serverId: string }>(server: string | null, rows: Row[] = []) {
  return rows.filter(({ serverId }) => !server || serverId === server);
}

export function useThings({ hidden, server, unsaved }: Filter) {
  const placements = useQuery(trpc.map.placements.queryOptions());
  const enabled = !useForbidden('players.view');
  const { data: locations } = useQuery(trpc.map.gangLocations.queryOptions(undefined, { enabled }));
  const { data: packs } = useQuery(trpc.map.packs.queryOptions(undefined, { enabled }));
  const whereabouts = useWhereabouts(!hidden.includes('player'));

  const fixed = useMemo(() => {
    const placed = (placements.data ?? [])
      .map(fromPlacement)
      .map((thing) => ({ ...thing, geometry: unsaved.get(thing.id) ?? thing.geometry }));
    const gangs = ofServer(server, locations).map(fromLocation);
    const all: Thing[] = [...placed, ...gangs, ...ofServer(server, packs).map(fromPack)];
    return { all, index: indexThings(all) };
  }, [placements.data, locations, packs, server, unsaved]);

  // Players move every second, so they have an index of their own.
  const things = useMemo(() => {
    const players = ofServer(server, whereabouts?.players).map(fromPlayer);
    return { all: [...fixed.all, ...players], indexes: [fixed.index, indexThings(players)] };
  }, [fixed, whereabouts, server]);

  return {
    all: things.all,
    placements,
    silentServers: whereabouts?.silent ?? [],
    /** What the layers show in an area. */
    within: (bounds: Bounds): Thing[] =>
      things.indexes
        .flatMap((index) => index.search(bounds))
        .map(({ value }) => value)
        .filter(({ kind }) => !hidden.includes(kind)),
  };
}
