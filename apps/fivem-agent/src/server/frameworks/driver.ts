import type { Need } from '@hotdrop/core/actions';
import type { Group, GroupType, Profile } from '@hotdrop/core/characters';
import type { SetupFeature, SetupStep } from '@hotdrop/core/protocol';
import type { StoredItem } from '../bridges/stored-items';
import type { Character, Tone } from '../ports/framework-port';
import type { Scope } from '../runtime/scope';
import type { Task } from '../runtime/task';
import type { Write } from '../storage/journal';

export type Loaded = { characterId: string; name: string; profile: Profile };

/** The one use callback that a framework keeps for each item. */
export type UseCallbacks = {
  has(name: string): boolean;
  set(name: string, onUse: (player: unknown, slot: unknown) => void): void;
};

/** What one framework can do. `Framework` holds the logic that they all share. */
export interface FrameworkDriver {
  /** How often to look for changes that raise no event. Absent if all go through Hotdrop. */
  pollMs?: number;
  read(source: number): Loaded | undefined;
  /** Gives what Hotdrop itself has to store of the change, or null if the framework refused. */
  changeMoney(who: Character, account: string, delta: number, why: string): Task<Write[] | null>;
  setGroup?(who: Character, type: GroupType, group: Group | null): Write[];
  changeNeed(who: Character, need: Need, delta: number): void;
  notify(source: number, text: string, tone: Tone): void;
  useCallbacks?: UseCallbacks;
  /** What the database holds, which a crash would bring back. */
  storedItems?(characterId: string): Task<StoredItem[]>;
  /** For a framework that stores the items itself. */
  save?(source: number): void;
  saveMoney?(source: number): void;
  features(): SetupFeature[];
  steps?(): SetupStep[];
}

/** Events are only hints of where to look, since their arguments differ between versions. */
export type DriverHost = {
  scope: Scope;
  loaded(source: unknown): void;
  unloading(source: unknown): void;
};
