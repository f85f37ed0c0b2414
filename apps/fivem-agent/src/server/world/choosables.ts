import { grantsAnything, type Interaction } from '@hotdrop/core/actions';
import { documentId, revisionOf } from '@hotdrop/core/content';
import { chooseInMainWheel, mainWheelRevision, radialKind } from '@hotdrop/core/menus';
import {
  BUILT_IN_POINT_TYPES,
  chooseOption,
  distanceToShape,
  isInBucket,
  NPC_INTERACT_RANGE,
  npcKind,
  npcRevision,
  pointInteraction,
  pointKind,
  pointRevision,
  pointTypeKind,
  targetKind,
  zoneKind,
} from '@hotdrop/core/world';
import type { Choice } from '../../shared/net-events';
import type { ContentStore } from '../content/content-store';
import { isNear, reachesEntity, SLACK_METRES } from './reach';
import type { Body } from './whereabouts';

/** What a choice refers to in the content as it is now. */
export type Choosable = Interaction & {
  revision?: number;
  /** Its name, if it can also be reached in another way. */
  subject?: string;
  /** It is on many things, such as all props of a model. */
  isOnEntity?: boolean;
  /** The server has only the client's word that the player is at it. */
  isDistrusted?: boolean;
  isWithinReach(body: Body): boolean;
};

type Finder = (content: ContentStore, choice: Choice) => Choosable | undefined;

const npc: Finder = (content, { key, option }) => {
  const found = content.get(npcKind, key)?.data;
  if (!found?.enabled) return undefined;
  const { interaction, options } = found;
  const greeting =
    interaction && !interaction.disable
      ? { ...interaction, distance: NPC_INTERACT_RANGE }
      : undefined;
  const chosen = option ? chooseOption(options, option, `npc/${key}`) : greeting;
  if (!chosen) return undefined;
  // AUTO can move a ped this far from where it was placed.
  const range = chosen.distance + (found.scenario === 'AUTO' ? 2.5 : 0);
  return {
    ...chosen,
    revision: npcRevision(found),
    isWithinReach: (body) => isNear(body, found, range),
  };
};

const zone: Finder = (content, { key, option = [] }) => {
  const found = content.get(zoneKind, key)?.data;
  const chosen = found && chooseOption(found.options, option, `zone/${key}`);
  if (!found || !chosen) return undefined;
  const isWithinReach = ({ position, bucket }: Body) =>
    isInBucket(found, bucket) &&
    distanceToShape(found.shape, position) <= chosen.distance + SLACK_METRES;
  return { ...chosen, revision: revisionOf(found.options), isWithinReach };
};

const target: Finder = (content, { key, option = [], netId }) => {
  const found = content.get(targetKind, key)?.data;
  const chosen = found && chooseOption(found.options, option, `target/${key}`);
  if (!found || !chosen) return undefined;

  function isWithinReach(body: Body): boolean {
    if (!found || !chosen || found.on === 'anywhere') return true;
    if (netId !== undefined) return reachesEntity(body, found, netId, chosen.distance);
    // A map object or a local ped, of which the server knows nothing.
    return found.on !== 'player' && (found.trustsClients || !grantsAnything(chosen.actions));
  }
  const isOnEntity = found.on !== 'anywhere';
  const isDistrusted = isOnEntity && netId === undefined && !found.trustsClients;
  const revision = revisionOf(found.options);
  return { ...chosen, revision, isOnEntity, isDistrusted, isWithinReach };
};

const point: Finder = (content, { key }) => {
  const found = content.get(pointKind, key)?.data;
  if (!found?.enabled) return undefined;
  const { type = found.use.type } = found;
  const look = content.get(pointTypeKind, type)?.data ?? BUILT_IN_POINT_TYPES[found.use.type];
  return {
    ...pointInteraction(key, found),
    revision: pointRevision(found),
    isWithinReach: (body) => isNear(body, found, look.interactDistance),
  };
};

const radial: Finder = (content, { key, option = [] }) => {
  const owner = documentId({ kind: radialKind.name, key });
  const found = content.get(radialKind, key)?.data;
  const chosen = found && chooseInMainWheel(found, option, owner);
  if (!found || !chosen) return undefined;
  const subject = [owner, ...chosen.path].join('/');
  return { ...chosen, subject, revision: mainWheelRevision(found), isWithinReach: () => true };
};

export const CHOOSABLES = { npc, zone, target, point, radial };
