import type { ActionOf, Progress } from '../actions/actions';
import type { Group } from '../characters/profile';
import type { JsonObject } from '../content/json';
import type { ToldLoadout } from '../equipment/loadout';
import type { FormChoice } from '../forms/model';
import type { GangLocation } from '../gangs/location';
import type { GroundView } from '../inventory/ground';
import type { InventoryPatch } from '../inventory/patches';
import type { InventoryScreen } from '../inventory/windows';
import type { LootboxMessage } from '../loot/views';
import type { PackMessage } from '../packs/views';
import type { OpenScreen } from '../screens/views';
import type { SpeechMessage } from '../speaking/lines';
import type { Heard } from '../voice/model';
import type { RecordingAnswer } from '../voice/recordings';

/** What a player's game is told of that player. */ import type { ProbeRequest } from './selftest';

export type OwnState = {
  /** Empty while no character is loaded. */
  characterId: string;
  job: Group | null;
  gang: Group | null;
  permissions: string[];
  bucket: number;
  /** Otherwise the inventory key and events belong to another resource. */
  usesBuiltInInventory: boolean;
  /** Their own gang's. */
  gangLocations: Array<Pick<GangLocation, 'id' | 'type' | 'position' | 'heading' | 'bucket'>>;
};

/** The actions that only a client can perform. */
export type ClientEffect =
  | ActionOf<'teleport' | 'clientEvent' | 'command' | 'export'>
  | { type: 'status'; status: 'health' | 'armour'; amount: number }
  /** The server has accepted an interaction. */
  | { type: 'npcUsed'; key: string }
  | { type: 'gangLocationUsed'; gangData: JsonObject; id: string; locationData: JsonObject };

/** What the server streams to a game client, one JSON message per line. */
export type FeedMessage =
  | [type: 'document', id: string, view: JsonObject | null]
  /** New values for some fields of a document that the client has. Null removes a field. */
  | [type: 'patch', id: string, fields: JsonObject]
  /** The documents so far make a whole state, which the client may now switch to. */
  | [type: 'current']
  | [type: 'image', hash: string, base64: string | null]
  | [type: 'notice', text: string]
  /** Part of `hotdrop selftest`. */
  | [type: 'probe', request: ProbeRequest]
  /** Only a client can ask ox_inventory to open a shop. */
  | [type: 'oxShop', id: string]
  /** The fields and the item counts that have changed. */
  | [type: 'own', state: Partial<OwnState>, counts: Record<string, number>]
  /** The server keeps the time. Null ends it, finished or not. */
  | [type: 'progress', progress: Progress | null]
  | [type: 'effect', effect: ClientEffect]
  | [type: 'screen', screen: OpenScreen | null]
  /** Null if the owner keeps the list from this player. */
  | [type: 'players', players: FormChoice[] | null]
  | [type: 'lootbox', message: LootboxMessage]
  | [type: 'transcript', id: number, answer: RecordingAnswer]
  | [type: 'heard', heard: Heard]
  | [type: 'speech', message: SpeechMessage]
  /** A line's audio, on a stream of its own. */
  | [type: 'clip', key: string, base64: string | null]
  | [type: 'packs', message: PackMessage]
  /** The fields that have changed. A quiet one raises no item events. */
  | [type: 'loadout', changes: Partial<ToldLoadout>, isQuiet: boolean]
  /** Sent after the inventories in its windows. With null, the client forgets those. */
  | [type: 'inventoryScreen', screen: InventoryScreen | null]
  /** Changes to what lies near the player. */
  | [type: 'ground', changes: { put: GroundView[]; removed: string[] }]
  /** Another player asks to search this one. Null withdraws it. */
  | [type: 'searchRequest', request: { requesterId: number; name: string; seconds: number } | null]
  /** A patch without `from` is a whole inventory. */
  | [type: 'inventory', patch: InventoryPatch]
  /** The server is done with a request, in order. `refusal` is in the player's language. */
  | [type: 'inventoryAnswer', refusal: string | null];
