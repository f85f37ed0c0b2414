import * as z from 'zod';
import type { Permission } from '../access/permissions';
import { GROUP_TYPES, type Group, groupSchema } from '../characters/profile';
import type { Point, Position } from '../world/geometry';
import { pointSchema } from '../world/position';

/** A socket here drives its member's own sandbox player. */
export const PLAY_NAMESPACE = '/play';
/** For connecting, and so for every event. */
export const PLAY_PERMISSION: Permission = 'sandbox.play';
/** Where the resource's built page is served. */
export const PLAY_PAGE_PATH = '/api/play/';

/** Beside the page's own files: its English strings, for previews that have no client to send them. */
export const PLAY_STRINGS_FILE = 'strings.json';

const name = z.string().min(1).max(200);
const unit = z.number().min(-1).max(1);

export const playInputSchema = z.discriminatedUnion('type', [
  /** Holds until the next one. Zero for both stands still. */
  z.object({ type: z.literal('steer'), x: unit, y: unit, sprints: z.boolean() }),
  z.object({ type: z.enum(['walk', 'jump']), to: pointSchema }),
  /** A ped within `snap` metres is aimed at instead. */
  z.object({ type: z.literal('aim'), at: pointSchema, snap: z.number().min(0).max(50) }),
  /** By FiveM's name for the key. */
  z.object({ type: z.literal('key'), key: z.string().regex(/^\w{1,20}$/), down: z.boolean() }),
  z.object({ type: z.literal('command'), text: z.string().max(500) }),
  z.object({ type: z.literal('use'), item: name }),
  z.object({ type: z.literal('give'), item: name, count: z.int().min(1).max(10_000) }),
  z.object({ type: z.literal('setGroup'), as: z.enum(GROUP_TYPES), group: groupSchema.nullable() }),
  z.object({ type: z.literal('setMoney'), account: name, balance: z.int().min(0).max(1e12) }),
  z.object({ type: z.literal('callback'), name, data: z.unknown() }),
]);

export type PlayInput = z.output<typeof playInputSchema>;
export type PlayAnswer = { ok: true; result?: unknown } | { ok: false; error: string };

type Figure = { position: Position; heading: number };

/** What the simulated game has, as opposed to what the content says that it should have. */
export type PlayState = {
  player: Figure;
  aim: Point | null;
  focus: { keyboard: boolean; cursor: boolean; keepsInput: boolean };
  peds: Array<Figure & { activity?: string }>;
  /** Those that lie by themselves, such as dropped items. Only a solid one can be aimed at. */
  objects: Array<{ position: Position; isSolid: boolean; isGhost: boolean }>;
  markers: Array<{ position: Position; size: number; colour: string }>;
  blips: Array<{ position: Position; label?: string }>;
  helpText: string | null;
  animation: string | null;
  /** The keys that scripts have mapped, and whether they act for as long as they are held. */
  keys: Array<{ command: string; key: string; isHeld: boolean }>;
  /** From 0 to 100. */
  vitals: Record<'health' | 'armour' | 'hunger' | 'thirst' | 'stress', number>;
  profile: { job?: Group | null; gang?: Group | null; money: Record<string, number> };
  pockets: Array<{ id: string; name: string; count: number }>;
};

export type PlayEvents = {
  joined(who: { serverId: string; characterId: string }, state: PlayState): void;
  changed(changes: Partial<PlayState>): void;
  /** A message for the resource's page. */
  page(message: unknown): void;
  notification(text: string): void;
  left(reason: string): void;
};
