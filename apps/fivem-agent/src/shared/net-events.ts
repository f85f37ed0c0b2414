export const NET_EVENTS = {
  /** Client to server: the client script runs and wants the content. */
  ready: 'hotdrop:ready',
  /** Client to server, with an image's hash. */
  wantImage: 'hotdrop:wantImage',
  /** Client to server: a script's form has a `select-player`. */
  wantPlayers: 'hotdrop:wantPlayers',
  /** Client to server, with a `Choice`. */
  choose: 'hotdrop:choose',
  /** Client to server, with the open screen's id and a `ScreenRequest`. */
  screen: 'hotdrop:screen',
  /** Client to server, with `command` or `hotkey` and its name: open what staff have put on it. */
  open: 'hotdrop:open',
  /** Client to server, with an `InventoryRequest`. */
  inventory: 'hotdrop:inventory',
  /** Client to server, with a grip's id, its attacks so far, and whether they take rounds. */
  attacks: 'hotdrop:attacks',
  /** Client to server, with the parachute's stack. */
  parachuteOpened: 'hotdrop:parachuteOpened',
  /** Client to server, with the server id of the player who has asked to search this one. */
  refuseSearch: 'hotdrop:refuseSearch',
  /** Client to server: the player has given up on the progress bar. */
  cancel: 'hotdrop:cancel',
  /** Client to server, with an NPC's key and `unknown` or `timeout`: its model did not load. */
  npcFailed: 'hotdrop:npcFailed',
  /** Client to server, with the key of an NPC whose traits a script wants rolled again. */
  rerollTraits: 'hotdrop:rerollTraits',
  /** Client to server, with a `LootboxRequest`. */
  lootbox: 'hotdrop:lootbox',
  /** Client to server, with a `PackRequest`. */
  pack: 'hotdrop:pack',
  /** Client to server and latent, with an id and a WebM file in base64. */
  recording: 'hotdrop:recording',
  /** Client to server, with an id, a sentence, and the score of scripts' best match or 0. */
  say: 'hotdrop:say',
  /** Client to server, with `{ id, text, timbre }`: a script wants a line's audio. */
  wantSpeech: 'hotdrop:wantSpeech',
  /** Client to server, with the key of audio that it was offered and does not have. */
  wantClip: 'hotdrop:wantClip',
  /** Client to server, with the id of a selftest's probe and a `ProbeAnswer`. */
  probed: 'hotdrop:probed',
  /** Server to client, with the next piece of its stream of audio. */
  clips: 'hotdrop:clips',
  /** Server to client, with the next piece of its stream. */
  feed: 'hotdrop:feed',
} as const;

/** The key in a player's state bag that lists `[slot, item]` for each prop that they show. */
export const PROPS_STATE = 'hotdropProps';

/** All that a client says of an interaction. The server works out the rest. */
export type Choice = {
  kind: 'npc' | 'zone' | 'target' | 'point' | 'gangLocation' | 'radial';
  key: string;
  /** From the document's view. A gang location has none. */
  revision?: number;
  /** A target option's or a radial entry's index at each level. Absent for a press of E. */
  option?: number[];
  /** The entity that was aimed at, if the server knows it. */
  netId?: number;
};
